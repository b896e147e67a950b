import { InputError } from "@shockwise/core";
import type { Matrix } from "@shockwise/linalg";
import { choleskyOfSums, type WeightedSum } from "@shockwise/linalg/internal";
import { StructuralEquation } from "@shockwise/structural";
import { logRowConstant, logTwoPi } from "../model/densities";
import type { Model } from "../model/model";
import type { Moments } from "./moments";

/** One equation given the regimes and variances. Its factor serves equations 16 and 17. */
export class Equation extends StructuralEquation implements WeightedSum {
  /** The weight on each of the moments' products. */
  readonly weights: Float64Array;
  private readonly logConstant: number;

  constructor(model: Model, index: number) {
    super(model, index);
    this.weights = new Float64Array(model.regimes);
    this.logConstant = logRowConstant(model, index);
  }

  /** This equation's factor of likelihood times normal prior, with the coefficients integrated out. */
  collapsedLogDensity(rows: Matrix, variances: Matrix, counts: Float64Array, scratch: Float64Array): number {
    const { regressors } = this;
    let sum = this.logConstant + (regressors * logTwoPi) / 2 - this.logDeterminant(0, regressors);
    this.whiten(rows, this.index, regressors, scratch);
    for (let i = 0; i < this.freeCount; i++) sum -= scratch[i] ** 2 / 2;
    for (let m = 1; m < counts.length; m++) {
      sum -= (counts[m] * Math.log(variances.data[m * variances.cols + this.index])) / 2;
    }
    return sum;
  }
}

export function factorEquations(
  equations: readonly Equation[],
  { products, implied }: Moments,
  variances: Matrix,
): void {
  for (const { weights, index } of equations) {
    for (let m = 0; m < weights.length; m++) weights[m] = 1 / variances.data[m * variances.cols + index];
    for (let m = 0; m < weights.length && implied >= 0; m++) if (m !== implied) weights[m] -= weights[implied];
  }
  if (choleskyOfSums(products, equations)) return;
  throw new InputError(
    "The sampler lost all precision: within a regime, some series are almost exact functions of the others and the lags.",
    "Use fewer regimes or lags, or leave out a stretch in which a series does not move.",
  );
}
