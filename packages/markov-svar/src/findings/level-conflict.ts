import type { Findings } from "@shockwise/core";
import { block, cholesky, choleskyInverse, dot, gram, leastSquares, solveLower, transpose } from "@shockwise/linalg";
import { observationsOf } from "@shockwise/structural";
import type { Specification } from "../specify/specification";

/** Well above a chi-squared quantile, since least squares takes random walks for stationary. Under 1% of them pass it. */
const largestGap = (size: number): number => 9 + 5 * size;

/**
 * A stationary series far from zero needs a large constant. The prior forbids one, and a false unit root stands in for
 * it. The posterior then shows no strain, so the least-squares constants are set against their prior predictive spread.
 */
export function levelConflictFindings({ model, sample }: Specification): Findings {
  const { size, regressors, data, precision } = model;
  const constant = sample.regressorNames.indexOf("const");
  if (constant < 0) return {};
  const fit = leastSquares(block(data, 0, data.rows, 0, regressors), block(data, 0, data.rows, regressors, data.cols));
  const factor = fit && cholesky(gram(fit.residuals));
  if (!fit || !factor) return {};
  const sampling = choleskyInverse(transpose(fit.factor)).data[constant * (regressors + 1)];
  const constants = block(fit.coefficients, constant, constant + 1, 0, size).data.map(
    (value, i) => value / Math.sqrt(sampling + 1 / precision.data[i * precision.cols + constant]),
  );
  const white = solveLower(factor, { rows: size, cols: 1, data: constants }).data;
  const gap = (observationsOf(model) - regressors) * dot(white, white);
  if (gap < largestGap(size)) return {};
  const warning = {
    code: "prior-conflict",
    message:
      "The data want far larger constants than the prior allows, which distorts the lag coefficients and can fake a unit root.",
    remedy: `Subtract each series' mean or first value, or raise "hyperparameters.exogenousTightness".`,
    value: gap,
  };
  return { warnings: [warning] };
}
