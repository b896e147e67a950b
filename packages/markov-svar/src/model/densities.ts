import { logGamma } from "@shockwise/distributions";
import { logAbsDeterminant, type Matrix } from "@shockwise/linalg";
import { observationsOf, structuralMatrix } from "@shockwise/structural";
import type { Model, Parameters } from "./model";

export const logTwoPi = Math.log(2 * Math.PI);

/** The factor of the likelihood that comes from the change of variables, with its constant. */
export function logJacobian(model: Model, parameters: Parameters): number {
  return observationsOf(model) * (logAbsDeterminant(structuralMatrix(model, parameters)) - (model.size * logTwoPi) / 2);
}

export function logInverseGamma2(value: number, df: number, scale: number): number {
  return (df / 2) * Math.log(scale / 2) - logGamma(df / 2) - (df / 2 + 1) * Math.log(value) - scale / (2 * value);
}

export function logVariancePrior({ size, variancePrior }: Model, { variances }: Parameters): number {
  const { df, scale } = variancePrior;
  return variances.data.subarray(size).reduce((sum, value) => sum + logInverseGamma2(value, df, scale), 0);
}

/** The log of the normal prior's constant for one equation. */
export function logRowConstant({ regressors, free, precision }: Model, equation: number): number {
  const term = (j: number): number => (Math.log(precision.data[equation * precision.cols + j]) - logTwoPi) / 2;
  let sum = 0;
  for (let j = 0; j < regressors; j++) sum += term(j);
  for (const variable of free[equation]) sum += term(regressors + variable);
  return sum;
}

/** Independent Dirichlet densities of the first `rows` rows, over the cells with a positive concentration. */
export function logDirichlet({ cols, data }: Matrix, concentration: Float64Array, rows: number): number {
  let sum = 0;
  for (let i = 0; i < rows; i++) {
    let total = 0;
    for (let cell = i * cols; cell < (i + 1) * cols; cell++) {
      if (concentration[cell] === 0) continue;
      total += concentration[cell];
      sum += (concentration[cell] - 1) * Math.log(data[cell]) - logGamma(concentration[cell]);
    }
    sum += logGamma(total);
  }
  return sum;
}

/** How many rows of the transition matrix are parameters of their own. */
export function transitionRows({ process, regimes }: Model): number {
  if (process.kind === "known") return 0;
  return process.kind === "mixture" ? 1 : regimes;
}

export function logTransitionPrior(model: Model, { transition }: Parameters): number {
  const { process } = model;
  return process.kind === "known" ? 0 : logDirichlet(transition, process.concentration.data, transitionRows(model));
}
