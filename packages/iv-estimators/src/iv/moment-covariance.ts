import { add, gram, joinColumns, longRunCovariance, type Matrix, multiply, scale, zeros } from "@shockwise/linalg";
import { type Combination, inner, type System } from "./system";

/** What the errors may do: nothing, vary in size, or be correlated over time or within clusters. */
export type ErrorModel =
  | { kind: "classical" | "hc0" | "hc1" }
  | { kind: "hac"; lags: number }
  | { kind: "cluster"; codes: Float64Array; count: number };

const chunkRows = 512;

/** The covariance of the sums of each residual times each instrument, with the instrument running fastest. */
export function momentCovariance(
  system: System,
  errors: ErrorModel,
  instruments: Combination,
  residuals: Combination,
): Matrix {
  const { rows } = system.data;
  const size = instruments.cols * residuals.cols;
  const visit = (use: (scores: Matrix, firstRow: number) => void) => visitScores(system, instruments, residuals, use);
  switch (errors.kind) {
    case "classical":
      return kronecker(scale(inner(system, residuals, residuals), 1 / rows), inner(system, instruments, instruments));
    case "hac": {
      const all = zeros(rows, size);
      visit((scores, firstRow) => all.data.set(scores.data, firstRow * size));
      return scale(longRunCovariance(all, errors.lags), rows);
    }
    case "cluster": {
      const sums = zeros(errors.count, size);
      visit((scores, firstRow) => {
        for (let i = 0; i < scores.rows; i++) {
          const at = errors.codes[firstRow + i] * size;
          for (let j = 0; j < size; j++) sums.data[at + j] += scores.data[i * size + j];
        }
      });
      return gram(sums);
    }
    default: {
      const sum = zeros(size, size);
      const part = zeros(size, size);
      visit((scores) => add(sum, gram(scores, undefined, part), sum));
      return sum;
    }
  }
}

/** The factor by which a covariance is scaled after fitting `coefficients`, and the degrees of freedom left. */
export function smallSample(errors: ErrorModel, rows: number, coefficients: number): { factor: number; df: number } {
  const df = rows - coefficients;
  if (errors.kind === "cluster") {
    return { factor: (errors.count / (errors.count - 1)) * ((rows - 1) / df), df: errors.count - 1 };
  }
  return { factor: errors.kind === "classical" || errors.kind === "hc1" ? rows / df : 1, df };
}

/** Whether there are enough clusters for the covariance of so many moments to be inverted. */
export function canWeigh(errors: ErrorModel, moments: number): boolean {
  return errors.kind !== "cluster" || errors.count > moments;
}

/** Passes over the data in chunks that stay in the cache. The scores are overwritten after each call of `use`. */
function visitScores(
  { data }: System,
  instruments: Combination,
  residuals: Combination,
  use: (scores: Matrix, firstRow: number) => void,
): void {
  const weights = joinColumns(instruments, residuals);
  const count = instruments.cols;
  const width = weights.cols;
  let values = zeros(0, width);
  let scores = values;
  for (let first = 0; first < data.rows; first += chunkRows) {
    const rows = Math.min(chunkRows, data.rows - first);
    if (rows !== values.rows) [values, scores] = [zeros(rows, width), zeros(rows, count * residuals.cols)];
    const chunk = data.data.subarray(first * data.cols, (first + rows) * data.cols);
    const from = multiply({ rows, cols: data.cols, data: chunk }, weights, values).data;
    const to = scores.data;
    for (let row = 0, next = 0; row < rows * width; row += width) {
      for (let r = count; r < width; r++) {
        const residual = from[row + r];
        for (let j = 0; j < count; j++) to[next++] = from[row + j] * residual;
      }
    }
    use(scores, first);
  }
}

function kronecker(a: Matrix, b: Matrix): Matrix {
  const result = zeros(a.rows * b.rows, a.cols * b.cols);
  for (let i = 0; i < result.rows; i++) {
    for (let j = 0; j < result.cols; j++) {
      const left = a.data[Math.floor(i / b.rows) * a.cols + Math.floor(j / b.cols)];
      result.data[i * result.cols + j] = left * b.data[(i % b.rows) * b.cols + (j % b.cols)];
    }
  }
  return result;
}
