import type { FlatArray } from "./flat-array";

/** A null end beside a value becomes infinite, in an array that says that it is unbounded there. */
export function withOpenEnds<Banded extends Pick<FlatArray, "values" | "bands">>(banded: Banded): Banded {
  const { values, bands } = banded;
  const open = (ends: Float64Array, to: number) =>
    ends.map((end, i) => (Number.isNaN(end) && !Number.isNaN(values[i]) ? to : end));
  return {
    ...banded,
    bands: bands.map(({ level, lower, upper }) => ({
      level,
      lower: open(lower, -Infinity),
      upper: open(upper, Infinity),
    })),
  };
}
