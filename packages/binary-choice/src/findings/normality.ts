import { chiSquaredTest, describePValue, type Findings } from "@shockwise/core";
import { mean } from "@shockwise/distributions";

/** Jarque and Bera's test on the standardised first-stage errors, on whose normality the Hessian's errors rest. */
export function normalityFindings(
  errors: Float64Array,
  weights: Float64Array | undefined,
  isSandwich: boolean,
): Findings {
  const cubes = errors.map((e, i) => (weights ? weights[i] : 1) * e * e * e);
  const [skewness, kurtosis] = [mean(cubes), mean(cubes.map((cube, i) => cube * errors[i]))];
  const effectiveRows = errors.length / (weights ? mean(weights.map((weight) => weight * weight)) : 1);
  const statistic = effectiveRows * (skewness ** 2 / 6 + (kurtosis - 3) ** 2 / 24);
  const test = chiSquaredTest(
    { name: "normality", hypothesis: "The regressor's standardised error is normal" },
    statistic,
    2,
  );
  const warning = {
    code: "non-normal",
    message: `The regressor's error is far from normal (${describePValue(test.pValue)}), so the Hessian's standard errors may mislead.`,
    remedy: 'Set "covariance" to "sandwich", or transform the regressor.',
  };
  return { tests: [test], warnings: test.pValue < 0.001 && !isSandwich ? [warning] : [] };
}
