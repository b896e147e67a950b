import { cholesky, choleskyLogDeterminant, copy, type Matrix, outerProduct, zeros } from "@shockwise/linalg";
import { logWeight, type Model, precisionShapes } from "../model/model";
import { priorLogKernel } from "../model/priors";
import { structuralMatrix } from "../model/structure";
import { Moments, precisionRate } from "./moments";

/** The factors of equation 56, the posterior with lambda and Phi integrated out. Each is a log, less a constant. */
export class MarginalPosterior {
  readonly model: Model;
  readonly moments: Moments;
  readonly shapes: { prior: number; posterior: number };
  /** The structural matrix at the last eta that was set or tried. */
  readonly psi: Matrix;
  readonly #scaled: Matrix;
  readonly #square: Matrix;

  constructor(model: Model) {
    this.model = model;
    this.moments = new Moments(model);
    this.shapes = precisionShapes(model);
    this.psi = copy(model.structure.fixed);
    this.#scaled = zeros(model.size, model.size);
    this.#square = zeros(model.size, model.size);
  }

  setStructure(eta: Float64Array): void {
    structuralMatrix(this.model.structure, eta, this.psi);
  }

  /** Equation 102, the kernel of eta. */
  ofStructure(eta: Float64Array): number {
    const { model, moments, shapes, psi } = this;
    let sum = 0;
    for (let j = 0; j < eta.length; j++) sum += priorLogKernel(model.structure.priors[j], eta[j]);
    if (sum === -Infinity) return sum;
    this.setStructure(eta);
    for (let k = 0; k < model.size; k++) {
      sum += shapes.prior * Math.log(precisionRate(moments.priorFactor, psi, k));
      sum -= shapes.posterior * Math.log(precisionRate(moments.sums[k].factor, psi, k));
    }
    return sum + model.observations * this.#logDeterminant();
  }

  /** Equation 103, the kernel of one shock's rho, whose weights gave `factor`. */
  ofVariances(shock: number, rho: Float64Array, factor: Matrix): number {
    return this.ofWeights(rho, factor) - this.shapes.posterior * Math.log(precisionRate(factor, this.psi, shock));
  }

  /** The part of equation 103 that equation 102 lacks. */
  ofWeights(rho: Float64Array, { cols, data }: Matrix): number {
    const { model } = this;
    let sum = 0;
    for (let j = 0; j < rho.length; j++) sum -= rho[j] ** 2 / (2 * model.variancePrior[j]);
    for (let c = 0; c < model.cells.length; c++) sum += (model.cells[c].count * logWeight(model, rho, c)) / 2;
    for (let i = 0; i < cols - model.size; i++) sum -= Math.log(data[i * cols + i]);
    return sum;
  }

  /** That part for every shock, at the rho that the moments were last updated to. */
  ofAllWeights(rho: readonly Float64Array[]): number {
    return rho.reduce((sum, values, k) => sum + this.ofWeights(values, this.moments.sums[k].factor), 0);
  }

  /** By a Cholesky factor, which allocates nothing. The columns are first freed of their units. */
  #logDeterminant(): number {
    const { size, scales } = this.model;
    const scaled = this.#scaled;
    for (let cell = 0; cell < size * size; cell++) scaled.data[cell] = this.psi.data[cell] * scales[cell % size];
    const factor = cholesky(outerProduct(scaled, scaled, this.#square), this.#square);
    return factor ? choleskyLogDeterminant(factor) / 2 : -Infinity;
  }
}
