import { crossProduct, type Matrix, multiply } from "@shockwise/linalg";
import { orthonormalise } from "@shockwise/linalg/internal";
import type { Instruments } from "./asset-regressions";
import { type CentredPanel, dateCounts } from "./panel";

/**
 * Portfolios of the other assets, with a column of `weights` each. They are the portfolios of all assets less one
 * rank-one term, which keeps the cost linear in the number of assets. Each date's are divided by its number of assets,
 * so that crowded dates of an unbalanced panel do not outweigh the rest.
 */
export function otherAssetPortfolios(panel: CentredPanel, weights: Matrix): Instruments {
  const { cols: dates, data: returns } = panel.returns;
  const size = weights.cols;
  const whole = crossProduct(panel.returns, weights).data;
  const shares = dateCounts(panel).map((count) => (count > 1 ? 1 / count : 0));
  return (asset, { cols, data }) => {
    for (let j = 0; j < size; j++) {
      const weight = weights.data[asset * size + j];
      for (let t = 0; t < dates; t++) {
        data[t * cols + j] = (whole[t * size + j] - returns[asset * dates + t] * weight) * shares[t];
      }
    }
  };
}

/** Z Z'X of equation 8. */
export function oliveInstruments(panel: CentredPanel): Instruments {
  return otherAssetPortfolios(panel, multiply(panel.returns, orthonormalise(panel.factors)));
}

/** The same instruments for every asset. */
export function fixedInstruments({ rows, cols, data }: Matrix): Instruments {
  return (_, out) => {
    for (let t = 0; t < rows; t++) for (let j = 0; j < cols; j++) out.data[t * out.cols + j] = data[t * cols + j];
  };
}
