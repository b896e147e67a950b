import { type LabelledArray, labelledArray } from "@shockwise/core";
import { drawAt } from "@shockwise/mcmc";
import { summariseDraws } from "@shockwise/structural";
import { range } from "../model";
import { logVarianceOf, rowsOf } from "../sampler/layout";
import type { Specification } from "../specification";
import type { Ordered } from "./order";

const mostDraws = 2000;

/** Each shock's variance by date, with its medians in logs as well, by date and shock. */
export function variancePaths(
  { model, sample, shocks }: Specification,
  { raw, orders }: Ordered,
  levels: readonly number[],
): { array: LabelledArray; logMedians: Float64Array } {
  const { size, data, dfScale } = model;
  const count = Math.min(mostDraws, orders.length);
  const chosen = range(count)
    .map((i) => Math.floor((i * orders.length) / count))
    .map((index) => ({ rows: rowsOf(model, drawAt(raw, index)), order: orders[index] }));
  const values = new Float64Array(count);
  const { median, bands } = summariseDraws(data.rows * size, levels, (cell) => {
    const [t, shock] = [Math.floor(cell / size), cell % size];
    for (let i = 0; i < count; i++) values[i] = logVarianceOf(model, chosen[i].rows, chosen[i].order[shock], t);
    return values;
  });
  const array = labelledArray({ date: sample.timeline.labels, shock: shocks }, median.map(Math.exp), {
    title: "Variance paths",
    description: `Each shock's variance over its geometric mean in the sample.${dfScale === undefined ? "" : " Single outliers go to the tails, and do not show here."}`,
    prominence: "headline",
    bands: bands.map(({ level, lower, upper }) => ({ level, lower: lower.map(Math.exp), upper: upper.map(Math.exp) })),
    figure: { kind: "line", x: "date", reference: 1, unit: "multiple of the typical variance" },
  });
  return { array, logMedians: median };
}
