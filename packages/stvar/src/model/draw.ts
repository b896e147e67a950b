import type { Matrix } from "@shockwise/linalg";
import { companionRootsWithin } from "@shockwise/linalg/internal";
import { rootModuli } from "@shockwise/structural";
import type { Model, Transition } from "./model";

export interface Draw extends Transition {
  /** 2N x K: the low regime's equations, then the high regime's. */
  coefficients: Matrix;
  /** The lower Cholesky factor of the covariance, which is the high regime's if the two differ. */
  factor: Matrix;
}

/** Where each part of a stored draw begins. */
export const slots = { gamma: 0, c: 1, psi: 2, coefficients: 3 } as const;

export function drawWidth({ outcomes, regressors }: Model): number {
  return slots.coefficients + outcomes.cols * (2 * regressors.cols + outcomes.cols);
}

/** The matrices are views of `stored`. */
export function readDraw({ outcomes, regressors }: Model, stored: Float64Array): Draw {
  const size = outcomes.cols;
  const end = slots.coefficients + 2 * size * regressors.cols;
  return {
    gamma: stored[slots.gamma],
    c: stored[slots.c],
    psi: stored[slots.psi],
    coefficients: { rows: 2 * size, cols: regressors.cols, data: stored.subarray(slots.coefficients, end) },
    factor: { rows: size, cols: size, data: stored.subarray(end) },
  };
}

/** A view of the low (0) or high (1) regime's equations. */
export function regimeCoefficients({ coefficients: { rows, cols, data } }: Draw, regime: number): Matrix {
  const length = (rows / 2) * cols;
  return { rows: rows / 2, cols, data: data.subarray(regime * length, (regime + 1) * length) };
}

export function meetsBound({ lags, bound }: Pick<Model, "lags" | "bound">, draw: Draw): boolean {
  if (bound === false) return true;
  return [0, 1].every((regime) => {
    const coefficients = regimeCoefficients(draw, regime);
    return companionRootsWithin(coefficients, lags, bound) ?? rootModuli({ coefficients, lags })[0] < bound;
  });
}
