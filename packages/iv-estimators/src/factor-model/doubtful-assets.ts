import { quote, quoteList, type Warning } from "@shockwise/core";
import { correlation, quantiles, standardDeviation } from "@shockwise/distributions";
import { rowOf } from "./panel";
import type { FactorSample } from "./sample";

/** Even smoothed returns, such as those of property funds, stay below this autocorrelation. */
const MOST_PERSISTENT = 0.85;
const MOST_SPREAD_RATIO = 10;
const riskFreeName = /^(r_?f|risk[ _-]?free.*)$/i;

/** For assets that were taken by default: a rate, a price or a year among them moves every premium. */
export function doubtfulAssetWarnings({ panel, assets }: FactorSample): Warning[] {
  const series = assets.map((_, i) => {
    const mask = panel.present && rowOf(panel.present, i);
    return mask ? rowOf(panel.returns, i).filter((_, t) => mask[t] !== 0) : rowOf(panel.returns, i);
  });
  const spreads = Float64Array.from(series, standardDeviation);
  const [typical] = quantiles(spreads.slice(), [0.5]);
  const faultOf = (values: Float64Array, i: number): string | undefined => {
    const persistence = correlation(values.subarray(1), values.subarray(0, -1));
    if (persistence > MOST_PERSISTENT) return `has an autocorrelation of ${persistence.toFixed(2)}`;
    const ratio = Math.max(spreads[i] / typical, typical / spreads[i]);
    if (ratio > MOST_SPREAD_RATIO)
      return `varies ${ratio.toFixed(0)} times ${spreads[i] > typical ? "more" : "less"} than the typical asset`;
    return riskFreeName.test(assets[i].trim()) ? "is named like the risk-free rate" : undefined;
  };
  const faults = series.map(faultOf);
  const doubtful = assets.filter((_, i) => faults[i]);
  if (doubtful.length === 0) return [];
  const subject = doubtful.length > 1 ? "were taken as assets, but do not" : "was taken as an asset, but does not";
  return [
    {
      code: "doubtful-assets",
      message: `${quoteList(doubtful)} ${subject} look like returns: ${quote(doubtful[0])} ${faults.find(Boolean)}. One such column can reverse the sign of a premium.`,
      remedy: 'Name a risk-free rate in "riskFree", and list the returns in "assets".',
      value: doubtful.length,
    },
  ];
}
