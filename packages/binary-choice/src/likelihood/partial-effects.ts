import { column, type Matrix, multiplyVector } from "@shockwise/linalg";
import type { Deviance } from "./deviance";
import { choiceLogVariance } from "./structural";

/**
 * The average effect on the probability of each regressor after the constant, with each row's standardised first-stage
 * error held fixed. For a 0/1 column it is the change from 0 to 1. `inVariance` gives each regressor's place among the
 * variance regressors, or -1, since it may also act through sigma1.
 */
export function averagePartialEffects(
  deviance: Deviance,
  regressors: Matrix,
  inVariance: readonly number[],
): (x: Float64Array) => number[] {
  const { at, link, index, errors, precision1 } = deviance;
  const { rows } = regressors;
  const columns = Array.from({ length: regressors.cols }, (_, j) => column(regressors, j));
  const isDummy = columns.map((values) => values.every((value) => value === 0 || value === 1));

  const switchEffect = (values: Float64Array, slope: number, onVariance: number, control: number): number => {
    let sum = 0;
    for (let i = 0; i < rows; i++) {
      const change = 1 - 2 * values[i];
      const switched = (index[i] + change * slope * precision1[i]) * Math.exp((-change * onVariance) / 2);
      sum += change * (link.cdf(switched + control * errors[i]) - link.cdf(index[i] + control * errors[i]));
    }
    return sum / rows;
  };

  return (x) => {
    deviance.place(x);
    const slopes = multiplyVector(deviance.design.mean.toOriginal, x.subarray(0, at.control));
    const logVariance = choiceLogVariance(deviance, x);
    let bySlope = 0;
    let byVariance = 0;
    for (let i = 0; i < rows; i++) {
      const density = link.density(index[i] + x[at.control] * errors[i]) / rows;
      bySlope += density * precision1[i];
      byVariance -= (density * index[i]) / 2;
    }
    const effectOf = (j: number): number => {
      const onVariance = inVariance[j] < 0 ? 0 : logVariance[inVariance[j]];
      if (isDummy[j]) return switchEffect(columns[j], slopes[j], onVariance, x[at.control]);
      return bySlope * slopes[j] + byVariance * onVariance;
    };
    return columns.slice(1).map((_, j) => effectOf(j + 1));
  };
}
