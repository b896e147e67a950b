import { type Frame, resolveColumn } from "@shockwise/core";

/** Powers of two, which change the units and round nothing. */
const factors = [1024, 1 / 256, 8, 1 / 16, 128];

export const factorAt = (position: number): number => factors[position % factors.length];

/** The same data, with each named column in other units. */
export function inOtherUnits(frame: Frame, names: readonly string[]): Frame {
  const columns = new Map(frame.columns);
  for (const [position, given] of names.entries()) {
    const name = resolveColumn(frame, given);
    const scaled = frame.columns.get(name)?.map((value) => value * factorAt(position));
    if (scaled) columns.set(name, scaled);
  }
  return { ...frame, columns };
}
