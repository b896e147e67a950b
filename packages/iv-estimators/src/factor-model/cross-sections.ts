import {
  block,
  cholesky,
  choleskySolve,
  crossProduct,
  gram,
  type Matrix,
  outerProduct,
  transpose,
  zeros,
} from "@shockwise/linalg";
import { dateCounts, type Panel, rowOf } from "./panel";

export interface CrossSections {
  /** The dates that have enough assets for the regression. */
  dates: number[];
  /** A row for each of `dates`. */
  slopes: Matrix;
}

/** A pivot this small, against its column's length, means that the columns before it reproduce that column. */
const leastPivot = 1e-6;

export function independentRoot(products: Matrix): Matrix | null {
  const root = cholesky(products);
  const step = products.cols + 1;
  return root?.data.every((value, at) => at % step !== 0 || value > leastPivot * Math.sqrt(products.data[at]))
    ? root
    : null;
}

/** The products of each row's entries with one another, flattened. */
function rowProducts({ rows, cols, data }: Matrix): Matrix {
  const result = zeros(rows, cols * cols);
  for (let i = 0, at = 0; i < rows; i++) {
    for (let j = 0; j < cols; j++)
      for (let k = 0; k < cols; k++) result.data[at++] = data[i * cols + j] * data[i * cols + k];
  }
  return result;
}

/**
 * Regresses each date's returns on `design`, which has a row for each asset, over the assets present then. It solves the
 * normal equations, since `leastSquares` would factor every date's returns too, in time that grows with their square.
 */
export function regressDates(panel: Panel, design: Matrix): CrossSections {
  const { returns, present } = panel;
  const size = design.cols;
  if (!present) {
    const root = independentRoot(gram(design));
    if (!root) return { dates: [], slopes: zeros(0, size) };
    const slopes = transpose(choleskySolve(root, crossProduct(design, returns)));
    return { dates: Array.from({ length: returns.cols }, (_, t) => t), slopes };
  }
  const right = crossProduct(returns, design);
  const products = crossProduct(present, rowProducts(design));
  const slopes = zeros(returns.cols, size);
  const dates: number[] = [];
  dateCounts(panel).forEach((count, t) => {
    const root = count > size && independentRoot({ rows: size, cols: size, data: rowOf(products, t) });
    if (!root) return;
    slopes.data.set(choleskySolve(root, { rows: size, cols: 1, data: rowOf(right, t) }).data, dates.length * size);
    dates.push(t);
  });
  return { dates, slopes: block(slopes, 0, dates.length, 0, size) };
}

/** The mean and variance of each asset's residuals in those regressions. NaN for an asset in none of them. */
export function residualMoments(
  { returns, present }: Panel,
  design: Matrix,
  { dates, slopes }: CrossSections,
): { means: Float64Array; variances: Float64Array } {
  const fitted = outerProduct(design, slopes).data;
  const means = new Float64Array(returns.rows);
  const variances = new Float64Array(returns.rows);
  for (let i = 0; i < returns.rows; i++) {
    let count = 0;
    let total = 0;
    let squares = 0;
    for (let k = 0; k < dates.length; k++) {
      const at = i * returns.cols + dates[k];
      if (present && present.data[at] === 0) continue;
      const residual = returns.data[at] - fitted[i * dates.length + k];
      count++;
      total += residual;
      squares += residual * residual;
    }
    means[i] = total / count;
    variances[i] = (squares - total * means[i]) / (count - 1);
  }
  return { means, variances };
}
