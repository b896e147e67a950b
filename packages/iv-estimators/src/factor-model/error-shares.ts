import { correlation, standardDeviation } from "@shockwise/distributions";
import { column } from "@shockwise/linalg";
import type { FirstPass } from "./asset-regressions";
import { regressDates } from "./cross-sections";
import { type Panel, shiftedReturns } from "./panel";

/**
 * The share of each observed factor's variance that is measurement error: one less the slope of the estimated true
 * factor on the observed one. Their variances would not do, since the estimate carries noise of its own.
 */
export function errorShares(panel: Panel, { betas, alphas }: FirstPass): Float64Array {
  // In a balanced panel the alphas only shift the estimated factors.
  const returns = panel.present ? shiftedReturns(panel, alphas) : panel.returns;
  const { dates, slopes } = regressDates({ ...panel, returns }, betas);
  return new Float64Array(betas.cols).map((_, j) => {
    const observed = dates.map((t) => panel.factors.data[t * betas.cols + j]);
    const estimated = column(slopes, j);
    return 1 - (correlation(observed, estimated) * standardDeviation(estimated)) / standardDeviation(observed);
  });
}
