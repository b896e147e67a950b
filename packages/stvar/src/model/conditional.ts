import { drawChiSquared, fillNormal, type Random } from "@shockwise/distributions";
import { cholesky, gram, joinColumns, type Matrix, solveLowerTransposed, zeros } from "@shockwise/linalg";
import type { Draw } from "./draw";
import { highWeight, type Model, priorDegrees, type Transition, varianceFactor } from "./model";

/** The inverse Wishart's scale is d - N - 1 times its mean. */
const priorScale = 2;

/**
 * The conjugate regression at one transition (Appendix A). One Cholesky factor, of the cross-products of
 * [(1 - g) x, g x, y] with the prior added, holds both the marginal likelihood and all that a draw needs.
 */
export class Conditional {
  readonly #model: Model;
  /** The regressors, then the outcomes less their prior mean. */
  readonly #data: Matrix;
  readonly #total: Matrix;
  /** For the products low-low, low-high and high-high. */
  readonly #weights: Float64Array[];
  readonly #products: Matrix[];
  readonly #factor: Matrix;
  readonly #solution: Matrix;
  readonly #noise: Float64Array;

  constructor(model: Model) {
    const { regressors, outcomes, prior } = model;
    const data = joinColumns(regressors, outcomes);
    for (let row = 0; row < data.data.length; row += data.cols) {
      for (let i = 0; i < outcomes.cols; i++) {
        data.data[row + regressors.cols + i] -= prior.ownLag[i] * data.data[row + i];
      }
    }
    const order = regressors.cols + data.cols;
    this.#model = model;
    this.#data = data;
    this.#total = gram(data);
    this.#weights = [0, 1, 2].map(() => new Float64Array(data.rows));
    this.#products = [0, 1, 2].map(() => zeros(data.cols, data.cols));
    this.#factor = zeros(order, order);
    this.#solution = zeros(order, outcomes.cols);
    this.#noise = new Float64Array(outcomes.cols);
  }

  /** Moves to a transition, and gives the log marginal likelihood there, less a constant of the sample's size. */
  moveTo(transition: Transition): number {
    const { outcomes, regressors } = this.#model;
    const logVariances = this.#weigh(transition);
    this.#assemble();
    const logPriorVariances = this.#addPrior(transition.gamma);
    if (!cholesky(this.#factor, this.#factor)) return -Infinity;
    const { rows: order, data } = this.#factor;
    const size = outcomes.cols;
    let sum = (-size / 2) * (logVariances + logPriorVariances);
    for (let i = 0; i < order; i++) {
      const power = i < 2 * regressors.cols ? size : priorDegrees(size) + outcomes.rows;
      sum -= power * Math.log(data[i * order + i]);
    }
    return sum;
  }

  /** Gives the sum of log h. */
  #weigh(transition: Transition): number {
    const { z } = this.#model;
    const [lowWeights, mixedWeights, highWeights] = this.#weights;
    const [low, mixed, high] = this.#products;
    const isConstant = transition.psi === 0;
    const lowVariance = Math.exp(transition.psi);
    let logVariances = 0;
    for (let t = 0; t < z.length; t++) {
      const g = highWeight(z[t], transition);
      const h = isConstant ? 1 : varianceFactor(g, lowVariance);
      if (!isConstant) logVariances += Math.log(h);
      lowWeights[t] = ((1 - g) * (1 - g)) / h;
      mixedWeights[t] = (g * (1 - g)) / h;
      highWeights[t] = (g * g) / h;
    }
    gram(this.#data, lowWeights, low);
    gram(this.#data, highWeights, high);
    if (isConstant) {
      const total = this.#total.data;
      for (let i = 0; i < total.length; i++) mixed.data[i] = (total[i] - low.data[i] - high.data[i]) / 2;
    } else gram(this.#data, mixedWeights, mixed);
    return logVariances;
  }

  /** Writes the lower triangle. */
  #assemble(): void {
    const width = this.#model.regressors.cols;
    const { cols } = this.#data;
    const { rows: order, data: out } = this.#factor;
    const [low, mixed, high] = this.#products.map(({ data }) => data);
    for (let i = 0; i < width; i++) {
      const from = i * cols;
      const to = (width + i) * order;
      for (let j = 0; j <= i; j++) {
        out[i * order + j] = low[from + j];
        out[to + width + j] = high[from + j];
      }
      for (let j = 0; j < width; j++) out[to + j] = mixed[from + j];
    }
    for (let i = width; i < cols; i++) {
      const from = i * cols;
      const to = (width + i) * order;
      for (let j = 0; j < width; j++) {
        out[to + j] = low[from + j] + mixed[from + j];
        out[to + width + j] = mixed[from + j] + high[from + j];
      }
      for (let j = width; j <= i; j++) out[to + width + j] = low[from + j] + 2 * mixed[from + j] + high[from + j];
    }
  }

  /** Gives log |V|, without its dependence on gamma if the kernel is the printed one. */
  #addPrior(gamma: number): number {
    const { prior, kernel, lags, outcomes } = this.#model;
    const { rows: order, data } = this.#factor;
    const width = prior.variances.length;
    const shrink = prior.shrinksWithGamma ? 1 / (1 + Math.exp(-2 * (gamma - 1))) : 1;
    // The regimes' average has variance V / 2, and their gap 2 V times the square of `gapTightness`.
    const own = (1 + prior.gapTightness ** -2) / 2;
    let logDeterminant = 0;
    for (let j = 0; j < width; j++) {
      const variance = prior.variances[j] * (j < lags * outcomes.cols ? shrink : 1);
      data[j * (order + 1)] += own / variance;
      data[(width + j) * (order + 1)] += own / variance;
      data[(width + j) * order + j] += (1 - own) / variance;
      logDeterminant += 2 * Math.log(prior.gapTightness * (kernel === "printed" ? prior.variances[j] : variance));
    }
    for (let i = 2 * width; i < order; i++) data[i * (order + 1)] += priorScale;
    return logDeterminant;
  }

  /** Equation 5c. The factor is L B^-1, where L L' = S* and B'B is a standard Wishart draw with B lower triangular. */
  #drawCovariance(random: Random, { rows: size, data: out }: Matrix): void {
    const { rows: order, data: factor } = this.#factor;
    const corner = (order - size) * (order + 1);
    const degrees = priorDegrees(size) + this.#data.rows;
    out.fill(0);
    for (let j = size - 1; j >= 0; j--) {
      const column = fillNormal(random, this.#noise);
      const pivot = Math.sqrt(drawChiSquared(random, degrees - size + 1 + j));
      for (let i = j; i < size; i++) {
        let sum = factor[corner + i * order + j];
        for (let m = j + 1; m <= i; m++) sum -= out[i * size + m] * column[m];
        out[i * size + j] = sum / pivot;
      }
    }
  }

  /** Fills the covariance and coefficients of `draw`, given the last transition moved to. */
  draw(random: Random, { coefficients, factor }: Draw): void {
    this.#drawCovariance(random, factor);
    const size = factor.rows;
    const width = coefficients.cols;
    const { rows: order, data: joint } = this.#factor;
    const solution = this.#solution.data;
    for (let row = 0; row < 2 * width; row++) {
      const noise = fillNormal(random, this.#noise);
      for (let i = 0; i < size; i++) {
        let sum = 0;
        for (let j = 0; j <= i; j++) sum += factor.data[i * size + j] * noise[j];
        solution[row * size + i] = sum;
      }
    }
    // These rows solve to -I, which adds the posterior mean to the rows above.
    for (let row = 2 * width; row < order; row++) {
      for (let i = 0; i < size; i++) solution[row * size + i] = -joint[(2 * width + i) * order + row];
    }
    solveLowerTransposed(this.#factor, this.#solution, this.#solution);
    for (let regime = 0; regime < 2; regime++) {
      for (let i = 0; i < size; i++) {
        const to = (regime * size + i) * width;
        for (let j = 0; j < width; j++) coefficients.data[to + j] = solution[(regime * width + j) * size + i];
        coefficients.data[to + i] += this.#model.prior.ownLag[i];
      }
    }
  }
}
