import type { Random } from "@shockwise/distributions";
import { type Matrix, multiply } from "@shockwise/linalg";
import { residualsOf } from "../dynamics/residuals";
import { impulseResponses } from "../dynamics/responses";
import { shockWeights } from "../dynamics/shocks";
import { excludedPositions } from "../sample/exclusion";
import type { VarSample } from "../sample/sample";
import type { StructuralDraw } from "./draws";

/** The observed data, as far as a draw needs them. */
export type DrawSample = Pick<VarSample, "variables" | "lags" | "outcomes" | "regressors" | "fitted">;

/** A draw as an analysis sees it. Responses and shocks are computed once, whichever analyses ask. Read them only. */
export class AnalysedDraw {
  readonly model: StructuralDraw;
  readonly sample: DrawSample;
  readonly #random: Random;
  #responses: Float64Array = new Float64Array(0);
  #shocks?: Matrix;

  constructor(model: StructuralDraw, sample: DrawSample, random: Random) {
    this.model = model;
    this.sample = sample;
    this.#random = random;
  }

  /** The responses to shocks of one standard deviation, flat in the order [horizon from 0, variable, shock]. */
  responses(horizon: number): Float64Array {
    const { coefficients, impact } = this.model;
    const length = (horizon + 1) * impact.data.length;
    if (this.#responses.length < length) {
      this.#responses = impulseResponses({ coefficients, lags: this.sample.lags }, impact, horizon);
    }
    return this.#responses.length === length ? this.#responses : this.#responses.subarray(0, length);
  }

  /** The response of one variable to one shock, both given by position. */
  responseAt(horizon: number, variable: number, shock: number): number {
    const { rows, cols } = this.model.impact;
    const cell = (horizon * rows + variable) * cols + shock;
    // Doubling keeps a loop over the horizons from computing them again at each.
    if (cell >= this.#responses.length) this.responses(2 * horizon + 1);
    return this.#responses[cell];
  }

  /** T x S: the shocks of the observed data under this draw's parameters, so they keep their dates. Excluded ones are zero. */
  shocks(): Matrix {
    if (this.#shocks) return this.#shocks;
    const shocks = multiply(residualsOf(this.sample, this.model.coefficients), shockWeights(this.model));
    for (const t of excludedPositions(this.sample)) shocks.data.fill(0, t * shocks.cols, (t + 1) * shocks.cols);
    this.#shocks = shocks;
    return shocks;
  }

  /** A random stream of this draw's own. The same key gives the same numbers, whatever else has been drawn. */
  stream(key: string): Random {
    return this.#random.split(key);
  }
}
