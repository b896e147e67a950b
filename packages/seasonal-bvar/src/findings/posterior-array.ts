import { type ArrayDetails, type Label, type LabelledArray, labelledArray } from "@shockwise/core";
import { DrawTable, summariseDraws } from "@shockwise/structural";

/** The medians and bands of a function of the draws, whose values are flat in the order of `labels`. */
export function posteriorArray<Draw>(
  draws: readonly Draw[],
  levels: readonly number[],
  labels: Record<string, readonly Label[]>,
  valuesOf: (draw: Draw) => ArrayLike<number>,
  details: ArrayDetails,
): LabelledArray {
  const cells = Object.values(labels).reduce((product, { length }) => product * length, 1);
  const table = new DrawTable(cells, draws.length, "draws");
  for (const draw of draws) table.add(valuesOf(draw));
  const { median, bands } = summariseDraws(cells, levels, (cell) => table.cell(cell));
  return labelledArray(labels, median, { ...details, bands });
}
