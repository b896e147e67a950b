import { fillNormal, type Random } from "@shockwise/distributions";
import { type Matrix, outerProduct, zeros } from "@shockwise/linalg";
import type { Draw } from "../model/draw";
import { highWeight, type Model, varianceFactor } from "../model/model";
import type { ResponsePlan } from "./plan";

/**
 * Simulates a batch of paths side by side, so that a period is one matrix product. Each path has a row without a
 * shock and then a row for each shock, and all its rows share their random numbers.
 */
export class PathBatch {
  readonly #model: Model;
  readonly #plan: ResponsePlan;
  readonly #branches: number;
  readonly #regressors: Matrix;
  /** Each row's prediction by the low regime, then by the high. */
  readonly #predictions: Matrix;
  /** Each row's values of the variable that drives the transition, oldest first. */
  readonly #drivers: Matrix;
  readonly #normals: Float64Array;
  readonly #errors: Float64Array;

  constructor(model: Model, plan: ResponsePlan, paths: number) {
    const size = model.outcomes.cols;
    this.#model = model;
    this.#plan = plan;
    this.#branches = 1 + plan.shocks.length;
    const rows = paths * this.#branches;
    this.#regressors = zeros(rows, model.regressors.cols);
    this.#predictions = zeros(rows, 2 * size);
    this.#drivers = zeros(rows, plan.feedback ? plan.feedback.weights.length + plan.horizon + 1 : 0);
    this.#normals = new Float64Array(size);
    this.#errors = new Float64Array(size);
  }

  /** Adds each path's gaps between its shocked and unshocked rows to `sums`, by horizon, variable and shock. */
  simulate(draw: Draw, starts: Int32Array, multiples: readonly number[], random: Random, sums: Float64Array): void {
    this.#load(starts);
    for (let h = 0; h <= this.#plan.horizon; h++) {
      this.#setExogenous(starts, h, multiples, random);
      outerProduct(this.#regressors, draw.coefficients, this.#predictions);
      for (let path = 0; path < starts.length; path++) {
        this.#drawErrors(draw.factor, random);
        this.#advance(draw, path, starts[path], h, multiples, sums);
      }
    }
  }

  #load(starts: Int32Array): void {
    const { cols, data } = (this.#plan.whole ?? this.#model).regressors;
    const { feedback } = this.#plan;
    for (let row = 0; row < starts.length * this.#branches; row++) {
      const start = starts[Math.floor(row / this.#branches)];
      this.#regressors.data.set(data.subarray(start * cols, (start + 1) * cols), row * cols);
      if (!feedback) continue;
      this.#drivers.data.set(feedback.past.subarray(start, start + feedback.weights.length), row * this.#drivers.cols);
    }
  }

  /** Instruments are shocks, and are drawn from the sample. Controls follow their observed path. */
  #setExogenous(starts: Int32Array, h: number, multiples: readonly number[], random: Random): void {
    const { rows, cols, data: fitted } = this.#model.regressors;
    const observed = (this.#plan.whole ?? this.#model).regressors;
    const { instruments, shocks } = this.#plan;
    const first = this.#model.lags * this.#errors.length;
    const { data } = this.#regressors;
    for (let path = 0; path < starts.length; path++) {
      const drawn = instruments > 0 ? random.integer(rows) * cols : 0;
      const dated = Math.min(observed.rows - 1, starts[path] + h) * cols;
      for (let branch = 0; branch < this.#branches; branch++) {
        const to = (path * this.#branches + branch) * cols;
        for (let j = first; j < cols - 1; j++)
          data[to + j] = j < first + instruments ? fitted[drawn + j] : observed.data[dated + j];
        if (h === 0 && branch > 0 && instruments > 0) data[to + first + shocks[branch - 1]] += multiples[branch - 1];
      }
    }
  }

  #drawErrors({ rows: size, data }: Matrix, random: Random): void {
    const normals = fillNormal(random, this.#normals);
    for (let i = 0; i < size; i++) {
      let sum = 0;
      for (let j = 0; j <= i; j++) sum += data[i * size + j] * normals[j];
      this.#errors[i] = sum;
    }
  }

  #transitionAt(row: number, start: number, h: number): number {
    const { feedback, future } = this.#plan;
    const { z } = this.#plan.whole ?? this.#model;
    if (!feedback) return z[future === "held" ? start : Math.min(z.length - 1, start + h)];
    const { weights } = feedback;
    const { cols, data } = this.#drivers;
    const latest = row * cols + weights.length + h - 1;
    let sum = feedback.offset;
    for (let lag = 0; lag < weights.length; lag++) sum += weights[lag] * data[latest - lag];
    return sum;
  }

  #advance(draw: Draw, path: number, start: number, h: number, multiples: readonly number[], sums: Float64Array): void {
    const { feedback, instruments, shocks } = this.#plan;
    const errors = this.#errors;
    const size = errors.length;
    const { cols, data } = this.#regressors;
    const predictions = this.#predictions.data;
    const baseline = path * this.#branches * cols;
    for (let branch = 0; branch < this.#branches; branch++) {
      const row = path * this.#branches + branch;
      const at = row * cols;
      const g = highWeight(this.#transitionAt(row, start, h), draw);
      const spread = draw.psi === 0 ? 1 : Math.sqrt(varianceFactor(g, Math.exp(draw.psi)));
      const isStruck = h === 0 && branch > 0 && instruments === 0;
      data.copyWithin(at + size, at, at + size * (this.#model.lags - 1));
      for (let i = 0; i < size; i++) {
        const shock = isStruck ? multiples[branch - 1] * draw.factor.data[i * size + shocks[branch - 1]] : 0;
        const low = predictions[2 * size * row + i];
        data[at + i] = low + g * (predictions[2 * size * row + size + i] - low) + spread * (errors[i] + shock);
        if (branch > 0) sums[(h * size + i) * shocks.length + branch - 1] += data[at + i] - data[baseline + i];
      }
      if (!feedback) continue;
      this.#drivers.data[row * this.#drivers.cols + feedback.weights.length + h] = data[at + feedback.variable];
    }
  }
}
