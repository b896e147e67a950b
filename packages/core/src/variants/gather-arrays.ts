import type { LabelledArray } from "../result/schema";
import { reindexArray, stackArrays } from "./reshape";

/** In all arrays together, bands included. More would make a result that cannot be saved and read again. */
const mostNumbers = 12e6;

type Arrays = Readonly<Record<string, LabelledArray>>;

function numbersIn({ dims, labels, bands = [], stdErrors }: LabelledArray): number {
  return dims.reduce((size, dim) => size * labels[dim].length, 1 + 2 * bands.length + (stdErrors ? 1 : 0));
}

/** Each array of the baseline for all the fits that have it, and the keys of those that had to be left out. */
export function gatherArrays(
  fits: readonly { name: string; arrays: Arrays }[],
  baseline: { name: string; arrays: Arrays },
  main: string | undefined,
): { arrays: Record<string, LabelledArray>; leftOut: string[] } {
  const keys = Object.keys(baseline.arrays);
  const cost = (key: string): number => (key === main ? 0 : numbersIn(baseline.arrays[key]));
  let room = mostNumbers / fits.length;
  const leftOut = keys
    .toSorted((a, b) => cost(a) - cost(b))
    .filter((key) => {
      room -= numbersIn(baseline.arrays[key]);
      return room < 0 && key !== main;
    });

  const gather = (key: string): LabelledArray => {
    const own = baseline.arrays[key];
    const alike = fits.filter(
      ({ arrays }) => Object.hasOwn(arrays, key) && arrays[key].dims.join() === own.dims.join(),
    );
    // The baseline goes first to set the order of the labels, and then takes its place.
    const withBaselineFirst = stackArrays("variant", [
      ["", own],
      ...alike.map(({ name, arrays }) => [name, arrays[key]] as const),
    ]);
    const stacked = reindexArray(withBaselineFirst, { variant: alike.map(({ name }) => name) });
    const isOneLine = own.figure?.kind === "line" && !own.figure.series;
    return {
      ...stacked,
      prominence: key === main ? "headline" : "detail",
      ...(own.figure && isOneLine && { figure: { ...own.figure, series: "variant", baseline: baseline.name } }),
    };
  };
  return {
    arrays: Object.fromEntries(keys.filter((key) => !leftOut.includes(key)).map((key) => [key, gather(key)])),
    leftOut,
  };
}
