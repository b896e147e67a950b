import { correlation } from "@shockwise/distributions";
import { fromRows } from "@shockwise/linalg";
import type { Label, LabelledArray, Result } from "../result/schema";
import { bestAssignment } from "./assignment";
import { reindexArray, valuesAlong } from "./reshape";

/** The baseline's shock `name` is matched by `sign` times the other fit's shock `own`. */
export interface ShockMatch {
  name: Label;
  own: Label;
  sign: number;
  /** Of the two series of shocks over the dates that they share, after the sign. Null if there are too few. */
  correlation: number | null;
}

/** What matching reads of a fit: its arrays `shocks` and `impact`, and how they were identified. */
export type Matchable = Pick<Result, "arrays" | "options" | "verdict">;

const fewestDates = 10;

/** A result without what matching does not read, to be sent to other threads. */
export function forMatching({ arrays, options, verdict }: Result): Matchable {
  const needed = Object.entries(arrays).filter(([key]) => ["shocks", "impact", "irf"].includes(key));
  return { arrays: Object.fromEntries(needed), options, verdict };
}

export function shockLabels({ arrays }: Matchable): Label[] {
  return (
    (arrays.shocks ?? arrays.irf ?? Object.values(arrays).find(({ dims }) => dims.includes("shock")))?.labels.shock ??
    []
  );
}

/** A value for each pair of shocks, from one array of both fits on the labels of `dim` that they share. */
function compare(
  [a, b]: readonly (LabelledArray | undefined)[],
  dim: string,
  least: number,
  measure: (x: Float64Array, y: Float64Array) => number,
): number[][] | undefined {
  if (!a || !b || [a, b].some(({ dims }) => dims.join() !== `${dim},shock`)) return undefined;
  const inBoth = new Set(b.labels[dim]);
  const shared = a.labels[dim].filter((label) => inBoth.has(label));
  if (shared.length < least) return undefined;
  const [xs, ys] = [a, b].map((array) => {
    const cut = reindexArray(array, { [dim]: shared });
    return cut.labels.shock.map((_, shock) => valuesAlong(cut, cut.values, dim, { shock }));
  });
  return xs.map((x) =>
    ys.map((y) => {
      const known = (_: number, i: number): boolean => !Number.isNaN(x[i] + y[i]);
      return measure(Float64Array.from(x.filter(known)), Float64Array.from(y.filter(known))) || 0;
    }),
  );
}

/** The cosine between impacts, with each variable's row scaled to length one so that its units do not count. */
function impactCosines(results: readonly Matchable[]): number[][] | undefined {
  const standardised = results.map(({ arrays: { impact } }) => {
    if (impact?.dims.length !== 2) return undefined;
    return {
      ...impact,
      values: (impact.values as number[][]).map((row) => row.map((value) => value / Math.hypot(...row))),
    };
  });
  return compare(
    standardised,
    "variable",
    1,
    (x, y) => x.reduce((sum, value, i) => sum + value * y[i], 0) / Math.hypot(...x) / Math.hypot(...y),
  );
}

/** Restrictions say which shock is which, so under the same ones a name means the same, however the estimate moves. */
function sharesRestrictions(baseline: Matchable, other: Matchable): boolean {
  const agree = (key: string): boolean => JSON.stringify(baseline.options[key]) === JSON.stringify(other.options[key]);
  const assumed = [baseline, other].every(({ verdict }) => verdict?.status === "assumed");
  return assumed && agree("identify") && (agree("variables") || !other.options.shockNames);
}

/**
 * Pairs the shocks of another fit with the baseline's, so that their series are as correlated as they can be. Fits
 * that share too few dates are paired by their impacts, and failing that by name. A shock keeps its name and sign
 * where the same restrictions define it in both.
 */
export function matchShocks(baseline: Matchable, other: Matchable): ShockMatch[] {
  const [names, own] = [baseline, other].map(shockLabels);
  const correlations = compare([baseline.arrays.shocks, other.arrays.shocks], "date", fewestDates, correlation);
  const likeness = correlations ?? impactCosines([baseline, other]);
  const fixed = !likeness || sharesRestrictions(baseline, other) ? own.filter((name) => names.includes(name)) : [];
  const pairs = fixed.map((name) => [names.indexOf(name), own.indexOf(name)]);

  const [rows, columns] = [names, own].map((list) => [...list.keys()].filter((i) => !fixed.includes(list[i])));
  if (likeness && rows.length > 0 && columns.length > 0) {
    const assign = (from: number[], to: number[], score: (i: number, j: number) => number): number[][] =>
      bestAssignment(fromRows(from.map((i) => to.map((j) => score(i, j) ** 2)))).map((j, i) => [from[i], to[j]]);
    pairs.push(
      ...(rows.length <= columns.length
        ? assign(rows, columns, (i, j) => likeness[i][j])
        : assign(columns, rows, (j, i) => likeness[i][j]).map((pair) => pair.reverse())),
    );
  }
  return pairs
    .sort(([a], [b]) => a - b)
    .map(([i, j]) => {
      const sign = fixed.includes(own[j]) || !likeness || likeness[i][j] >= 0 ? 1 : -1;
      return { name: names[i], own: own[j], sign, correlation: correlations ? sign * correlations[i][j] : null };
    });
}
