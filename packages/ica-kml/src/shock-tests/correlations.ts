import { columnOption, InputError, type LabelledArray, labelledArray, quote } from "@shockwise/core";
import { correlation } from "@shockwise/distributions";
import { type Matrix, toColumns } from "@shockwise/linalg";
import * as z from "zod";

export const outsideOption = z
  .array(columnOption())
  .default([])
  .describe(
    "Columns to correlate with the shocks and their variances, such as a narrative shock or an uncertainty index",
  );

const fewestRows = 10;

function overlapCorrelation(name: string, outside: Float64Array, series: Float64Array): number {
  const isPresent = (_: number, t: number): boolean => !Number.isNaN(outside[t]);
  const present = outside.filter(isPresent);
  if (present.length >= fewestRows && present.some((value) => value !== present[0]))
    return correlation(present, series.filter(isPresent));
  const problem = `Column ${quote(name)} is constant in the sample, or has fewer than ${fewestRows} values there.`;
  throw new InputError(problem, `Leave it out of "identify.outside".`, { column: name, option: "identify.outside" });
}

/** Correlations of the shocks and of their variance paths, with each other and with outside series. */
export function correlationArrays(
  shock: readonly string[],
  shocks: Matrix,
  variances: Matrix,
  outside: { names: readonly string[]; columns: readonly Float64Array[] },
): Record<string, LabelledArray> {
  const kinds = [shocks, variances].map(toColumns);
  const mutual = (series: Float64Array[], title: string): LabelledArray =>
    labelledArray(
      { shock, with: shock },
      series.flatMap((a) => series.map((b) => correlation(a, b))),
      { title, prominence: "detail" },
    );
  const arrays = {
    shockCorrelation: mutual(kinds[0], "Correlations of the shocks"),
    variancePathCorrelation: mutual(kinds[1], "Correlations of the shocks' variance paths"),
  };
  if (outside.names.length === 0) return arrays;
  const values = outside.names.flatMap((name, k) =>
    kinds.flat().map((series) => overlapCorrelation(name, outside.columns[k], series)),
  );
  const outsideCorrelation = labelledArray({ series: outside.names, with: ["shock", "variance path"], shock }, values, {
    title: "Correlations with outside series",
    description: "On the rows that each series has.",
    prominence: "headline",
  });
  return { ...arrays, outsideCorrelation };
}
