import type { ReducedForm } from "@shockwise/core";
import type { Random } from "@shockwise/distributions";
import type { Matrix } from "@shockwise/linalg";
import { covarianceFactor } from "../../dynamics/shocks";

/** A reduced form that is drawn together with its rotation. Its matrices are overwritten by each draw or move. */
export interface ReducedForms {
  /** The lower Cholesky factor of the residual covariance. */
  readonly factor: Matrix;
  readonly coefficients: Matrix;
  /** Absent where the reduced form is fixed. */
  readonly posterior?: {
    /** Starts a fresh draw, and sets `factor`. */
    drawCovariance(random: Random): void;
    /** Finishes it, and sets `coefficients`. */
    drawCoefficients(random: Random): void;
    /** Moves that keep the posterior cut down to where `holds`. They end with a call of it that is true. */
    move(random: Random, holds: () => boolean): void;
    save(): Float64Array;
    restore(state: Float64Array): void;
    /** The standard deviation of the shocks in a row of the sample. */
    volatility(row: number): number;
  };
}

/** One reduced form, of which only the rotation is drawn. */
export function fixedForm(model: Pick<ReducedForm, "coefficients" | "covariance">): ReducedForms {
  return { factor: covarianceFactor(model), coefficients: model.coefficients };
}
