import { InputError } from "@shockwise/core";
import { cholesky, type Matrix, multiply, zeros } from "@shockwise/linalg";
import { choleskyOfSums, type WeightedSum } from "@shockwise/linalg/internal";
import { logWeight, type Model, range, rowWidth, seasonOfBlock, squareMatrices } from "../model/model";

export function precisionLost(): InputError {
  return new InputError(
    "The lags predict the data so closely that their cross products lose all precision.",
    `Difference series that trend, use fewer lags, or move "meanPrior" nearer to the data.`,
  );
}

/**
 * The cross products of (X, Y) in equations 49 and 50, built from the cells, so that nothing here grows with the
 * sample. A shock's Cholesky factor L holds all of Proposition 3: its leading block is the factor of X'X, and its
 * trailing block that of the residuals' cross products.
 */
export class Moments {
  /** For each cell, the average of z less the model's mean. */
  readonly gaps: Float64Array[];
  /** The lower triangles of each cell's cross products about the model's mean, and then the dummies'. */
  readonly terms: Matrix[];
  /** For each shock, the weights of the terms and their sum's factor. */
  readonly sums: WeightedSum[];
  /** The factor of the dummies alone. */
  readonly priorFactor: Matrix;
  readonly #model: Model;
  readonly #levels: Matrix;
  readonly #trial: WeightedSum[];

  constructor(model: Model) {
    const { cells, size, seasons, dummies } = model;
    const width = rowWidth(model);
    const priorFactor = cholesky(dummies.moments);
    if (!priorFactor) throw precisionLost();
    const createSum = (): WeightedSum => ({
      weights: new Float64Array(cells.length + 1).fill(1),
      columns: Int32Array.from(range(width)),
      diagonal: new Float64Array(width),
      factor: zeros(width, width),
    });
    this.gaps = cells.map(() => new Float64Array(width));
    this.terms = [...squareMatrices(cells.length, width), dummies.moments];
    this.sums = range(size).map(createSum);
    this.priorFactor = priorFactor;
    this.#model = model;
    this.#levels = zeros(seasons, size);
    this.#trial = [createSum()];
  }

  /** Brings everything up to date. False when a sum is not positive definite. */
  update(g: Float64Array, rho: readonly Float64Array[]): boolean {
    this.#centre(g);
    for (let k = 0; k < rho.length; k++) this.#weigh(this.sums[k], rho[k]);
    return choleskyOfSums(this.terms, this.sums);
  }

  /** The factor for another rho, which `keepTrial` may then give to a shock. */
  tryWeights(rho: Float64Array): Matrix | undefined {
    this.#weigh(this.#trial[0], rho);
    return choleskyOfSums(this.terms, this.#trial) ? this.#trial[0].factor : undefined;
  }

  keepTrial(shock: number): void {
    const former = this.sums[shock];
    this.sums[shock] = this.#trial[0];
    this.#trial[0] = former;
  }

  #weigh({ weights }: WeightedSum, rho: Float64Array): void {
    for (let c = 0; c < weights.length - 1; c++) weights[c] = Math.exp(logWeight(this.#model, rho, c));
  }

  #centre(g: Float64Array): void {
    const model = this.#model;
    const { cells, size, lags, seasons, meanTerms } = model;
    const levels = multiply(meanTerms, { rows: meanTerms.cols, cols: size, data: g }, this.#levels).data;
    for (let c = 0; c < cells.length; c++) {
      const { count, mean, scatter } = cells[c];
      const gap = this.gaps[c];
      for (let block = 0; block <= lags; block++) {
        const level = seasonOfBlock(model, c % seasons, block) * size;
        for (let i = 0; i < size; i++) gap[block * size + i] = mean[block * size + i] - levels[level + i];
      }
      addOuterProduct(scatter.data, count, gap, this.terms[c].data);
    }
  }
}

function addOuterProduct(base: Float64Array, weight: number, vector: Float64Array, out: Float64Array): void {
  const width = vector.length;
  for (let i = 0; i < width; i++) {
    const scaled = weight * vector[i];
    const row = i * width;
    for (let j = 0; j <= i; j++) out[row + j] = base[row + j] + scaled * vector[j];
  }
}

/** x'Ax, from the lower triangle of A. */
export function quadraticForm({ cols, data }: Matrix, x: Float64Array): number {
  let total = 0;
  for (let i = 0; i < cols; i++) {
    const row = i * cols;
    let sum = 0;
    for (let j = 0; j < i; j++) sum += data[row + j] * x[j];
    total += x[i] * (2 * sum + data[row + i] * x[i]);
  }
  return total;
}

/** Beta of equations 31 and 55 for one row of Psi: half its residual sum of squares. */
export function precisionRate({ cols: width, data }: Matrix, psi: Matrix, shock: number): number {
  const size = psi.cols;
  const first = width - size;
  let total = 0;
  for (let j = 0; j < size; j++) {
    let sum = 0;
    for (let i = j; i < size; i++) sum += data[(first + i) * width + first + j] * psi.data[shock * size + i];
    total += sum * sum;
  }
  return total / 2;
}
