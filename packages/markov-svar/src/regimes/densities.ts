import { type Matrix, multiply, zeros } from "@shockwise/linalg";

/** The log density of each date's shocks in each regime, less its constant in 2 pi, as one matrix product. */
export class RegimeDensities {
  /** T x (N + 1): the squared shocks, and a one. A skipped date has only zeros. */
  private readonly squares: Matrix;
  /** (N + 1) x M: minus half of each precision, and of the log determinant. */
  private readonly weights: Matrix;

  constructor(dates: number, regimes: number, shocks: number, skipped: readonly number[] = []) {
    this.squares = zeros(dates, shocks + 1);
    this.squares.data.fill(1);
    for (const t of skipped) this.squares.data[t * (shocks + 1) + shocks] = 0;
    this.weights = zeros(shocks + 1, regimes);
  }

  fill({ rows, cols, data }: Matrix, variances: Matrix, out: Float64Array): void {
    const regimes = variances.rows;
    const squares = this.squares.data;
    const weights = this.weights.data;
    for (let t = 0, cell = 0; t < rows; t++) {
      for (let n = 0; n < cols; n++, cell++) squares[cell + t] = data[cell] * data[cell];
    }
    for (let m = 0; m < regimes; m++) {
      let logDeterminant = 0;
      for (let n = 0; n < cols; n++) {
        weights[n * regimes + m] = -0.5 / variances.data[m * cols + n];
        logDeterminant += Math.log(variances.data[m * cols + n]);
      }
      weights[cols * regimes + m] = -0.5 * logDeterminant;
    }
    multiply(this.squares, this.weights, { rows, cols: regimes, data: out });
  }
}
