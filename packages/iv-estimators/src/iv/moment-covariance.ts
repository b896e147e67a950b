import { gram, longRunCovariance, type Matrix, scale, zeros } from "@shockwise/linalg";
import { gramOfScores, visitScores } from "@shockwise/linalg/internal";
import { type Combination, inner, type System } from "./system";

/** What the errors may do: nothing, vary in size, or be correlated over time or within clusters. */
export type ErrorModel =
  | { kind: "classical" | "hc0" | "hc1" }
  | { kind: "hac"; lags: number }
  | { kind: "cluster"; codes: Float64Array; count: number };

/** The covariance of the sums of each residual times each instrument, with the instrument running fastest. */
export function momentCovariance(
  system: System,
  errors: ErrorModel,
  instruments: Combination,
  residuals: Combination,
): Matrix {
  const { rows, columns } = system;
  const size = instruments.cols * residuals.cols;
  const scores = { columns, instruments, residuals };
  switch (errors.kind) {
    case "classical":
      return kronecker(scale(inner(system, residuals, residuals), 1 / rows), inner(system, instruments, instruments));
    case "hac": {
      const all = zeros(rows, size);
      visitScores(scores, ({ data }, firstRow) => all.data.set(data, firstRow * size));
      return scale(longRunCovariance(all, errors.lags), rows);
    }
    case "cluster": {
      const sums = zeros(errors.count, size);
      visitScores(scores, (chunk, firstRow) => {
        for (let i = 0; i < chunk.rows; i++) {
          const at = errors.codes[firstRow + i] * size;
          for (let j = 0; j < size; j++) sums.data[at + j] += chunk.data[i * size + j];
        }
      });
      return gram(sums);
    }
    default:
      return gramOfScores(scores);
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
