import type { Fault } from "./check";

const entriesOf = (node: object): Map<unknown, unknown> => (node instanceof Map ? node : new Map(Object.entries(node)));

/** The first place where two plain values differ. The tolerance is absolute below 1 and relative above. */
export function firstDifference(before: unknown, after: unknown, path: string, tolerance = 0): Fault {
  if (Object.is(before, after)) return undefined;
  if (typeof before === "number" && typeof after === "number") {
    if (Math.abs(after - before) <= tolerance * Math.max(1, Math.abs(before))) return undefined;
  }
  if (typeof before !== "object" || typeof after !== "object" || before === null || after === null) {
    return `${path} went from ${String(before)} to ${String(after)}.`;
  }
  if (before instanceof Float64Array && after instanceof Float64Array && before.length === after.length) {
    if (before.every((value, i) => Object.is(value, after[i]))) return undefined;
  }
  const [first, second] = [entriesOf(before), entriesOf(after)];
  for (const key of new Set([...first.keys(), ...second.keys()])) {
    const found = firstDifference(first.get(key), second.get(key), `${path}.${String(key)}`, tolerance);
    if (found) return found;
  }
  return undefined;
}

/** Returns a function that says how the value has changed since this call. */
export function watch(value: unknown, path: string): () => Fault {
  const before = structuredClone(value);
  return () => firstDifference(before, value, path);
}
