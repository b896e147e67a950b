import { crossProduct, dot, fromColumns, type Matrix, multiplyVector } from "@shockwise/linalg";
import { unitBasis } from "@shockwise/linalg/internal";

/**
 * Equations 8 and 9 in coordinates that are free of units. Both series are OLS residuals with unit variance, so the
 * effect is measured from the OLS estimate, and an effect of tan(angle) makes the errors' correlation -sin(angle).
 */
export interface System {
  rows: number;
  /** An orthogonal basis of the exogenous columns. */
  basis: Matrix;
  /** y1 less its fit on the exogenous columns and y2. */
  outcome: Float64Array;
  /** y2 less its fit on the exogenous columns. */
  regressor: Float64Array;
  units: {
    toOriginal: Matrix;
    /** The coefficients of y1 and of y2 on the basis alone. */
    outcomeFit: Float64Array;
    regressorFit: Float64Array;
    olsEffect: number;
    outcomeScale: number;
    regressorScale: number;
  };
}

function project(basis: Matrix, y: Float64Array): { fit: Float64Array; residuals: Float64Array } {
  const fit = crossProduct(basis, fromColumns([y])).data.map((sum) => sum / y.length);
  return { fit, residuals: multiplyVector(basis, fit).map((fitted, t) => y[t] - fitted) };
}

/** The columns of `exogenous`, with `y2` and `y1`, must have full rank. */
export function standardise(y1: Float64Array, y2: Float64Array, exogenous: Matrix): System {
  const rows = y1.length;
  const { basis, toOriginal } = unitBasis(exogenous);
  const [first, second] = [project(basis, y1), project(basis, y2)];
  const olsEffect = dot(first.residuals, second.residuals) / dot(second.residuals, second.residuals);
  const errors = first.residuals.map((value, t) => value - olsEffect * second.residuals[t]);
  const [outcomeScale, regressorScale] = [errors, second.residuals].map((e) => Math.sqrt(dot(e, e) / rows));
  return {
    rows,
    basis,
    outcome: errors.map((value) => value / outcomeScale),
    regressor: second.residuals.map((value) => value / regressorScale),
    units: { toOriginal, outcomeFit: first.fit, regressorFit: second.fit, olsEffect, outcomeScale, regressorScale },
  };
}

/** Every parameter vector ends with the two reduced forms' coefficients on the basis, from index `first` on. */
export function fillErrors(system: System, x: Float64Array, first: number, r1: Float64Array, e2: Float64Array): void {
  const { cols, data } = system.basis;
  for (let t = 0; t < system.rows; t++) {
    let outcome = system.outcome[t];
    let regressor = system.regressor[t];
    for (let j = 0; j < cols; j++) {
      outcome -= data[t * cols + j] * x[first + j];
      regressor -= data[t * cols + j] * x[first + cols + j];
    }
    r1[t] = outcome;
    e2[t] = regressor;
  }
}

/** Adds row t's part of the gradient, given the derivatives with respect to the two errors of `fillErrors`. */
export function addErrorSlopes(
  { cols, data }: Matrix,
  t: number,
  byOutcome: number,
  byRegressor: number,
  gradient: Float64Array,
  first: number,
): void {
  for (let j = 0; j < cols; j++) {
    gradient[first + j] -= byOutcome * data[t * cols + j];
    gradient[first + cols + j] -= byRegressor * data[t * cols + j];
  }
}

export function effectInUnits({ units }: Pick<System, "units">, effect: number): number {
  return units.olsEffect + (effect * units.outcomeScale) / units.regressorScale;
}

/** beta1, beta2 and delta in the data's units, from the effect and the coefficients that `fillErrors` reads. */
export function coefficientsInUnits(system: System, effect: number, reduced: Float64Array): number[] {
  const { toOriginal, outcomeFit, regressorFit, outcomeScale, regressorScale } = system.units;
  const count = outcomeFit.length;
  const beta2 = effectInUnits(system, effect);
  const first = outcomeFit.map(
    (fit, j) => fit - beta2 * regressorFit[j] + outcomeScale * (reduced[j] - effect * reduced[count + j]),
  );
  const second = regressorFit.map((fit, j) => fit + regressorScale * reduced[count + j]);
  return [...multiplyVector(toOriginal, first), beta2, ...multiplyVector(toOriginal, second)];
}
