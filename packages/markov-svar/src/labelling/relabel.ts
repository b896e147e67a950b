import { zeros } from "@shockwise/linalg";
import type { Arrangement } from "@shockwise/structural";
import type { Parameters } from "../model/model";

/** New equation n is old equation `order[n]` times `signs[n]`, and new regime m is old regime `regimes[m]`. */
export interface Labels extends Arrangement {
  regimes: number[];
}

/** The same model under other labels. The new regime 1 gets unit variances, which rescales the equations. */
export function relabel(
  { rows, variances, transition }: Parameters,
  { order, signs, regimes }: Labels,
  out?: Parameters,
): Parameters {
  const size = order.length;
  const count = regimes.length;
  const result = out ?? {
    rows: zeros(size, rows.cols),
    variances: zeros(count, size),
    transition: zeros(count, count),
  };
  order.forEach((old, n) => {
    const base = variances.data[regimes[0] * size + old];
    const factor = signs[n] / Math.sqrt(base);
    for (let j = 0; j < rows.cols; j++) result.rows.data[n * rows.cols + j] = factor * rows.data[old * rows.cols + j];
    for (let m = 0; m < count; m++)
      result.variances.data[m * size + n] = variances.data[regimes[m] * size + old] / base;
  });
  for (let i = 0; i < count; i++) {
    for (let j = 0; j < count; j++)
      result.transition.data[i * count + j] = transition.data[regimes[i] * count + regimes[j]];
  }
  return result;
}
