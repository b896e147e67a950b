import { countOf, type Findings, quote, quoteList } from "@shockwise/core";
import type { ErrorModel } from "@shockwise/regression";
import { fewClustersWarnings, isClustered } from "@shockwise/regression";

/** Says how the standard errors were made. `withheld` names the coefficients whose variance came out negative. */
export function errorFindings(errors: ErrorModel, df: number, withheld: readonly string[]): Findings {
  const note = (kind: string): string[] => [
    `Standard errors are ${kind}. Intervals use t with ${countOf(df, "degree")} of freedom.`,
  ];
  if (errors.kind === "hac") {
    return {
      notes: note(`Newey-West, with ${countOf(errors.lags, "lag")}`),
      resolvedOptions: { hacLags: errors.lags },
    };
  }
  if (!isClustered(errors)) {
    const robust = `robust to heteroskedasticity (${errors.kind.toUpperCase()})`;
    return { notes: note(errors.kind === "classical" ? "classical" : robust) };
  }
  const ways = errors.ways.map(({ name, count }) => `${quote(name)} (${countOf(count, "cluster")})`).join(" and by ");
  const negative = {
    code: "negative-variance",
    message: `Clustering gives no positive variance for ${quoteList(withheld)}, so no standard error is given.`,
    remedy: 'Cluster in one way, or take out dummies with "absorb".',
  };
  return {
    notes: note(`clustered by ${ways}${errors.kind === "jackknife" ? ", from the jackknife" : ""}`),
    statistics: { clusters: errors.ways[0].count },
    warnings: [...fewClustersWarnings(errors), ...(withheld.length > 0 ? [negative] : [])],
  };
}
