import { isDated } from "../calendar";
import type { Trace } from "./chart";
import type { Plan } from "./plan";

/** A path that changes at fewer dates than this share holds a level in each of a few regimes. */
const mostChanges = 0.1;

/** Whether values hold from one label to the next, so that a sloping line would show levels that never were. */
export function isStepwise({ x, series }: Plan, values: Float64Array): boolean {
  if (x.name === "regime") return true;
  if (!isDated(x.labels)) return false;
  if (series?.name === "regime") return true;
  const isFirst = (i: number) => Math.floor(i / x.stride) % x.labels.length === 0;
  const changes = values.reduce(
    (sum, value, i) => sum + Number(!isFirst(i) && Math.abs(value - values[i - x.stride]) > 0),
    0,
  );
  return changes > 0 && changes <= mostChanges * values.length;
}

/** Each value twice, for the start and the end of its step. */
export function doubled(values: Float64Array): Float64Array {
  return Float64Array.from({ length: 2 * values.length }, (_, i) => values[i >> 1]);
}

export function doubledTrace({ values, bands }: Trace): Trace {
  return {
    values: doubled(values),
    bands: bands.map(({ level, lower, upper }) => ({ level, lower: doubled(lower), upper: doubled(upper) })),
  };
}

/** Where each step starts and ends: from its date to the next, or around its label if it has a slot. */
export function stepEnds(positions: readonly number[], slot = 0): number[] {
  return positions.flatMap((at, i) => (slot ? [at - slot / 2, at + slot / 2] : [at, positions[i + 1] ?? at]));
}
