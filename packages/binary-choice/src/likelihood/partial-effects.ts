import { column, dot, type Matrix, multiplyVector } from "@shockwise/linalg";
import type { Deviance } from "./deviance";
import { choiceLogVariance } from "./structural";

/** For each column, the continuous column of which it is a multiple of the square, or -1. */
export function squareRoots(regressors: Matrix): number[] {
  const columns = Array.from({ length: regressors.cols }, (_, j) => column(regressors, j));
  const squares = columns.map((values) => values.map((value) => value * value));
  const isAlong = (a: Float64Array, b: Float64Array): boolean => dot(a, b) ** 2 > (1 - 1e-10) * dot(a, a) * dot(b, b);
  const roots = columns.map((values, j) =>
    squares.findIndex((square, k) => j > 0 && k > 0 && k !== j && isAlong(values, square)),
  );
  // A fourth power stays a regressor of its own.
  return roots.map((root) => (root >= 0 && roots[root] < 0 ? root : -1));
}

/**
 * The average effect on the probability of each regressor after the constant, with each row's standardised first-stage
 * error held fixed. For a 0/1 column it is the change from 0 to 1. `inVariance` gives each regressor's place among the
 * variance regressors, or -1, since it may also act through sigma1. `roots` are from `squareRoots`: a column also acts
 * through its square, which has no effect of its own.
 */
export function averagePartialEffects(
  deviance: Deviance,
  regressors: Matrix,
  inVariance: readonly number[],
  roots: readonly number[],
): (x: Float64Array) => number[] {
  const { at, link, index, errors, precision1 } = deviance;
  const { rows } = regressors;
  const columns = Array.from({ length: regressors.cols }, (_, j) => column(regressors, j));
  const isDummy = columns.map((values) => values.every((value) => value === 0 || value === 1));

  const squareRates = columns.map((values, j) =>
    roots[j] < 0 ? values : columns[roots[j]].map((root, i) => root && (2 * values[i]) / root),
  );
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
    const densities = index.map((value, i) => link.density(value + x[at.control] * errors[i]) / rows);
    const bySlope = densities.map((density, i) => density * precision1[i]);
    const byVariance = densities.map((density, i) => (-density * index[i]) / 2);
    const onVariance = (j: number): number => (inVariance[j] < 0 ? 0 : logVariance[inVariance[j]]);
    /** The effect through column j, which moves at these rates. */
    const through = (j: number, rates: Float64Array): number =>
      dot(bySlope, rates) * slopes[j] + (onVariance(j) && dot(byVariance, rates) * onVariance(j));
    const effectOf = (j: number): number => {
      if (isDummy[j]) return switchEffect(columns[j], slopes[j], onVariance(j), x[at.control]);
      const square = roots.indexOf(j);
      return through(j, columns[0]) + (square < 0 ? 0 : through(square, squareRates[square]));
    };
    return columns.flatMap((_, j) => (j > 0 && roots[j] < 0 ? [effectOf(j)] : []));
  };
}
