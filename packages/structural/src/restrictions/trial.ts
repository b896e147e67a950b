import { column as columnOf, identity, type Matrix, solve, solveLower, toColumns, zeros } from "@shockwise/linalg";
import type { DrawSample } from "../draws/analysed-draw";
import { longRunResponses } from "../dynamics/long-run";
import { impulseResponses } from "../dynamics/responses";
import { type Condition, type ConditionOf, datesOf, type ResponseCell } from "./conditions";

/** The observed data that conditions read. */
export type TrialSample = Pick<DrawSample, "lags" | "outcomes" | "regressors">;

/** By how much one contribution, of all shocks' in absolute value, has its rank. */
export function rankSlack(sizes: Float64Array, own: number, rank: ConditionOf<"contribution">["rank"]): number {
  let others = rank === "least" ? Infinity : 0;
  for (let k = 0; k < sizes.length; k++) {
    if (k === own) continue;
    if (rank === "overwhelming") others += sizes[k];
    else others = rank === "most" ? Math.max(others, sizes[k]) : Math.min(others, sizes[k]);
  }
  return rank === "least" ? others - sizes[own] : sizes[own] - others;
}

/**
 * Judges conditions in one model after another. A model is a square `base` matrix of impacts, its coefficients, and
 * `directions`: shock j's impact is the base times direction j. The directions start as the identity, so that the shocks
 * are the base's own columns. Changing them costs nothing, and the memory is reused.
 */
export class Trial {
  readonly directions: Float64Array[];
  /** The base's responses, [horizon, variable, column]. */
  readonly responses: Float64Array;
  /** Its responses summed over all horizons, if a condition reads them. */
  readonly longRun: Float64Array;
  readonly #sums: Float64Array;
  readonly #sample: TrialSample;
  readonly #n: number;
  readonly #horizon: number;
  readonly #dates: number[];
  readonly #slots: Int32Array;
  /** [variable, date]: the residuals, and then the base's shocks. */
  readonly #shocks: Matrix;
  readonly #sizes: Float64Array;

  constructor(conditions: readonly Condition[], sample: TrialSample) {
    const n = sample.outcomes.cols;
    const reads = (sum: ResponseCell["sum"]): boolean => conditions.some((c) => "cell" in c && c.cell.sum === sum);
    const reach = (c: Condition): number => ("cell" in c ? c.cell.horizon : datesOf(c).length - 1);
    this.#sample = sample;
    this.#n = n;
    this.#horizon = conditions.reduce((most, c) => Math.max(most, reach(c)), 0);
    this.#dates = [...new Set(conditions.flatMap(datesOf))];
    this.#slots = new Int32Array(this.#dates.length > 0 ? sample.outcomes.rows : 0);
    for (const [slot, date] of this.#dates.entries()) this.#slots[date] = slot;
    this.#shocks = zeros(n, this.#dates.length);
    this.#sizes = new Float64Array(n);
    this.directions = toColumns(identity(n));
    this.responses = new Float64Array((this.#horizon + 1) * n * n);
    this.#sums = new Float64Array(reads("cumulative") ? this.responses.length : 0);
    this.longRun = new Float64Array(reads("long-run") ? n * n : 0);
  }

  /** Enough for conditions on impact. */
  loadImpact(base: Matrix): void {
    this.responses.set(base.data);
  }

  /** Takes a model. What cannot be computed, such as the long run under a unit root, meets no condition. */
  load(base: Matrix, coefficients: Matrix, isTriangular = false): void {
    const dynamics = { coefficients, lags: this.#sample.lags };
    const { responses, longRun } = this;
    if (this.#horizon === 0) this.loadImpact(base);
    else impulseResponses(dynamics, base, this.#horizon, responses);
    const [sums, size] = [this.#sums, base.data.length];
    for (let i = 0; i < sums.length; i++) sums[i] = responses[i] + (i < size ? 0 : sums[i - size]);
    if (longRun.length > 0) longRun.set(longRunResponses(dynamics, base)?.data ?? longRun.fill(Number.NaN));
    if (this.#dates.length === 0) return;
    const shocks = this.#fillResiduals(coefficients);
    if (isTriangular) solveLower(base, shocks, shocks);
    else shocks.data.set(solve(base, shocks)?.data ?? shocks.data.fill(Number.NaN));
  }

  #fillResiduals({ rows: n, cols: k, data }: Matrix): Matrix {
    const [outcomes, regressors, dates] = [this.#sample.outcomes.data, this.#sample.regressors.data, this.#dates];
    for (let slot = 0; slot < dates.length; slot++) {
      const t = dates[slot];
      for (let i = 0; i < n; i++) {
        let residual = outcomes[t * n + i];
        for (let j = 0; j < k; j++) residual -= data[i * k + j] * regressors[t * k + j];
        this.#shocks.data[i * dates.length + slot] = residual;
      }
    }
    return this.#shocks;
  }

  #along(values: Float64Array, first: number, stride: number, direction: Float64Array): number {
    let sum = 0;
    for (let i = 0; i < direction.length; i++) sum += values[first + i * stride] * direction[i];
    return sum;
  }

  #tableOf(sum: ResponseCell["sum"]): Float64Array {
    return sum === "plain" ? this.responses : sum === "cumulative" ? this.#sums : this.longRun;
  }

  /** A view of the responses of one cell to each column of the base. */
  loadings({ sum, horizon, variable }: ResponseCell): Float64Array {
    const first = (horizon * this.#n + variable) * this.#n;
    return this.#tableOf(sum).subarray(first, first + this.#n);
  }

  /** The base's shocks at the date of some event. */
  shockLoadings(date: number): Float64Array {
    return columnOf(this.#shocks, this.#slots[date]);
  }

  /** The response of one cell to the shock in `column`. */
  response({ sum, horizon, variable }: ResponseCell, column: number): number {
    return this.#along(this.#tableOf(sum), (horizon * this.#n + variable) * this.#n, 1, this.directions[column]);
  }

  /** The shock in `column` at the date of some event. */
  shock(date: number, column: number): number {
    return this.#along(this.#shocks.data, this.#slots[date], this.#dates.length, this.directions[column]);
  }

  /** What the shock in `column` added, from `first` to `last`, to the surprise in a variable at `last`. */
  contribution({ first, last, variable }: ConditionOf<"contribution">, column: number): number {
    const n = this.#n;
    let sum = 0;
    for (let t = first; t <= last; t++) {
      const response = this.#along(this.responses, ((last - t) * n + variable) * n, 1, this.directions[column]);
      sum += response * this.shock(t, column);
    }
    return sum;
  }

  /**
   * Positive if the shock in `column` meets the condition. Reversing the shock reverses the slack of a condition that
   * `isSigned`, and leaves the others'. For a zero it is the response itself.
   */
  slack(condition: Condition, column: number = condition.shock): number {
    switch (condition.kind) {
      case "sign":
        return condition.sign * this.response(condition.cell, column);
      case "zero":
        return this.response(condition.cell, column);
      case "ratio": {
        const below = this.response(condition.denominator, column);
        return condition.sign * Math.sign(below) * (this.response(condition.cell, column) - condition.bound * below);
      }
      case "shock-sign":
        return condition.sign * this.shock(condition.date, column);
      case "contribution":
        for (let k = 0; k < this.#n; k++) this.#sizes[k] = Math.abs(this.contribution(condition, k));
        return rankSlack(this.#sizes, column, condition.rank);
    }
  }
}
