import { add, gram, longRunCovariance, type Matrix, scale, zeros } from "@shockwise/linalg";
import { gramOfScores, visitScores } from "@shockwise/linalg/internal";
import type { Groups } from "../fit/groups";
import { type Combination, inner, type System } from "../fit/system";
import { type ErrorModel, isClustered } from "./error-model";

/**
 * The covariance of the sums of each residual times each instrument, with the instrument running fastest. It makes no
 * allowance for leverage or degrees of freedom.
 */
export function momentCovariance(
  system: System,
  errors: ErrorModel,
  instruments: Combination,
  residuals: Combination,
): Matrix {
  const { rows, columns } = system;
  const size = instruments.cols * residuals.cols;
  const scores = { columns, instruments, residuals };
  const summed = ({ codes, count }: Groups): Matrix => {
    const sums = zeros(count, size);
    visitScores(scores, (chunk, firstRow) => addToGroups(sums, chunk, codes, firstRow));
    return sums;
  };
  if (isClustered(errors)) {
    return errors.terms.map(({ groups, weight }) => scale(gram(summed(groups)), weight)).reduce((a, b) => add(a, b));
  }
  if (errors.kind === "hac") {
    const codes = errors.periods ?? new Int32Array(rows).map((_, t) => t);
    const count = codes[rows - 1] + 1;
    return scale(longRunCovariance(summed({ codes, count }), errors.lags), count);
  }
  if (errors.kind !== "classical") return gramOfScores(scores);
  return kronecker(scale(inner(system, residuals, residuals), 1 / rows), inner(system, instruments, instruments));
}

/** Adds each row of `chunk`, which starts at the data's `firstRow`, to its group's row of `sums`. */
export function addToGroups(sums: Matrix, { rows, cols, data }: Matrix, codes: Int32Array, firstRow = 0): void {
  for (let i = 0; i < rows; i++) {
    const at = codes[firstRow + i] * cols;
    for (let j = 0; j < cols; j++) sums.data[at + j] += data[i * cols + j];
  }
}

export function kronecker(a: Matrix, b: Matrix): Matrix {
  const result = zeros(a.rows * b.rows, a.cols * b.cols);
  for (let i = 0; i < result.rows; i++) {
    for (let j = 0; j < result.cols; j++) {
      const left = a.data[Math.floor(i / b.rows) * a.cols + Math.floor(j / b.cols)];
      result.data[i * result.cols + j] = left * b.data[(i % b.rows) * b.cols + (j % b.cols)];
    }
  }
  return result;
}
