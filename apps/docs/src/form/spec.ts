import type { Spec } from "../catalogue/catalogue";

const deepestNesting = 32;

export function isGroup(value: unknown): value is Spec {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function valueAt(spec: Spec, path: readonly string[]): unknown {
  return path.reduce<unknown>((group, key) => (isGroup(group) ? group[key] : undefined), spec);
}

/** A copy with one value set, or removed if it is undefined. A group that is left empty goes too. */
export function withValue(spec: Spec, [key, ...rest]: readonly string[], value: unknown): Spec {
  const { [key]: old, ...others } = spec;
  if (rest.length === 0) return value === undefined ? others : { ...spec, [key]: value };
  if (value === undefined && !isGroup(old)) return spec;
  const group = withValue(isGroup(old) ? old : {}, rest, value);
  return Object.keys(group).length === 0 ? others : { ...spec, [key]: group };
}

function isDeeperThan(value: unknown, levels: number): boolean {
  if (typeof value !== "object" || value === null) return false;
  return levels === 0 || Object.values(value).some((inner) => isDeeperThan(inner, levels - 1));
}

/** Undefined for what is not JSON, or is nested beyond any real use. */
export function parseJson(text: string): unknown {
  try {
    const value: unknown = JSON.parse(text);
    return isDeeperThan(value, deepestNesting) ? undefined : value;
  } catch {
    return undefined;
  }
}
