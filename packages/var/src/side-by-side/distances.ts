import { type LabelledArray, labelledArray, type StructuralForm } from "@shockwise/core";
import { correlation } from "@shockwise/distributions";
import { column, type Matrix, solve, toRows, transpose } from "@shockwise/linalg";

/** Amari's distance over 2N: zero when two impact matrices have the same columns up to order, sign and common scale. */
export function amariDistance(a: Matrix, b: Matrix): number {
  const ratio = solve(a, b);
  if (!ratio) return Number.NaN;
  const spread = (matrix: Matrix): number =>
    toRows(matrix)
      .map((row) => row.map(Math.abs))
      .reduce((total, row) => total + row.reduce((x, y) => x + y) / Math.max(...row) - 1, 0);
  return (spread(ratio) + spread(transpose(ratio))) / (2 * a.rows);
}

export interface Compared extends Pick<StructuralForm, "impact" | "shocks" | "shockNames"> {
  label: string;
}

/** How far apart the schemes are. The first of `compared` is the reference. */
export function distanceArrays(compared: readonly Compared[]): Record<string, LabelledArray> {
  const [reference, ...others] = compared;
  const correlations = others.flatMap(({ shocks, shockNames }) =>
    reference.shockNames.map((name, j) => {
      const own = shockNames.indexOf(name);
      return own < 0 ? Number.NaN : correlation(column(shocks, own), column(reference.shocks, j));
    }),
  );
  const complete = compared.filter(({ impact }) => impact.cols === impact.rows);
  const names = complete.map(({ label }) => label);
  const distances = complete.flatMap((a) =>
    complete.map((b) => (a === b ? 0 : (amariDistance(a.impact, b.impact) + amariDistance(b.impact, a.impact)) / 2)),
  );
  const distance = labelledArray({ scheme: names, with: names }, distances, {
    title: "Distances between the schemes",
    description:
      "Amari's distance between the impact matrices, averaged over both directions: 0 for the same shocks, and at most one less than the number of variables.",
    prominence: "headline",
  });
  return {
    ...((complete[0] === reference || complete.length > 1) && { distance }),
    shockCorrelation: labelledArray(
      { scheme: others.map(({ label }) => label), shock: reference.shockNames },
      correlations,
      {
        title: `Correlation of each shock with its match under ${reference.label}`,
        prominence: "headline",
      },
    ),
  };
}
