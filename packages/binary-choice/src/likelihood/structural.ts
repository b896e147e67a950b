import { multiplyVector } from "@shockwise/linalg";
import { firstStageInUnits } from "../design";
import type { Deviance } from "./deviance";

/** alpha1 on the constant and the variance regressors. The search centres log sigma1^2, so the constant is not zero. */
export function choiceLogVariance({ design, at }: Deviance, x: Float64Array): Float64Array {
  const slopes = new Float64Array(design.variance.basis.cols);
  slopes.set(x.subarray(at.alpha1), 1);
  return multiplyVector(design.variance.toOriginal, slopes);
}

/** What the index's coefficients are divided by: q, and sigma1 where the variance regressors are zero (section 2.3). */
export function indexScale(deviance: Deviance, x: Float64Array): number {
  return Math.hypot(1, x[deviance.at.control]) * Math.exp(choiceLogVariance(deviance, x)[0] / 2);
}

/** beta1, gamma1, rho, beta2, alpha2, and alpha1 if it is used, in the data's units. */
export function structuralValues(deviance: Deviance, x: Float64Array): number[] {
  const { design, at } = deviance;
  const divisor = indexScale(deviance, x);
  return [
    ...multiplyVector(design.mean.toOriginal, x.subarray(0, at.control)).map((value) => value / divisor),
    x[at.control] / Math.hypot(1, x[at.control]),
    ...firstStageInUnits(design, x.subarray(at.delta, at.alpha2), x.subarray(at.alpha2, at.alpha1)),
    ...(at.end > at.alpha1 ? choiceLogVariance(deviance, x).subarray(1) : []),
  ];
}
