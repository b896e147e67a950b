import { countOf, type Findings, labelledArray, numberLabels } from "@shockwise/core";
import { block, gram, joinColumns, logAbsDeterminant, scale } from "@shockwise/linalg";
import { triangularFactor } from "@shockwise/linalg/internal";
import * as z from "zod";
import { fittedPart } from "./exclusion";
import { lagSample, mostLags, requireRowsForLags, type VarSample, type VarSeries } from "./sample";

const criteria = ["aic", "hq", "bic", "fpe"] as const;

/** The options `lags` and `maxLags`, which `chooseLags` reads. */
export const lagOptions = {
  lags: z.union([z.int().min(0), z.enum(criteria)]).describe("The number of lags, or the criterion that chooses it"),
  maxLags: z
    .int()
    .min(1)
    .optional()
    .describe("The most lags that a criterion tries; by default 8, or 13 for monthly data, if the rows allow"),
};

/** [lags from 1, criterion], all on the rows that the longest model leaves, as in R's vars. */
function criteriaByLag(data: VarSeries, maxLags: number): number[][] {
  const { regressors, outcomes } = fittedPart(lagSample(data, maxLags));
  const { rows, cols: n } = outcomes;
  const columns = (first: number, end: number) => block(regressors, 0, rows, first, end);
  // With the lags last and in order, one QR holds the residuals of every shorter model.
  const factor = triangularFactor(
    joinColumns(columns(n * maxLags, regressors.cols), columns(0, n * maxLags), outcomes),
  );
  return numberLabels(1, maxLags).map((lags) => {
    const k = n * lags + data.fixed.length;
    const unexplained = block(factor, k, factor.rows, regressors.cols, factor.cols);
    const fit = logAbsDeterminant(scale(gram(unexplained), 1 / rows));
    const penalties = [2, 2 * Math.log(Math.log(rows)), Math.log(rows)];
    return [...penalties.map((penalty) => fit + (penalty * n * k) / rows), fit + n * Math.log((rows + k) / (rows - k))];
  });
}

function defaultMaxLags(data: VarSeries): number {
  // Criteria go astray when the longest model nearly fits exactly, so it gets at most half of what fits.
  return Math.max(1, Math.min(data.timeline.dates?.frequency === "monthly" ? 13 : 8, Math.floor(mostLags(data) / 2)));
}

/** The regression at the lags that the user gave or that a criterion chooses. */
export function chooseLags(
  data: VarSeries,
  options: z.output<z.ZodObject<typeof lagOptions>>,
): { sample: VarSample; findings: Findings } {
  if (typeof options.lags === "number") return { sample: lagSample(data, options.lags), findings: {} };
  const maxLags = options.maxLags ?? defaultMaxLags(data);
  requireRowsForLags(data, maxLags, "maxLags");
  const table = criteriaByLag(data, maxLags);
  const choices = criteria.map((_, c) => 1 + table.reduce((best, row, i) => (row[c] < table[best][c] ? i : best), 0));
  const lags = choices[criteria.indexOf(options.lags)];

  const values = table.flatMap(([aic, hq, bic, logFpe]) => [aic, hq, bic, Math.exp(logFpe)]);
  const lagCriteria = labelledArray({ lags: numberLabels(1, maxLags), criterion: criteria }, values, {
    title: "Lag choice",
    description: `Smaller is better. ${criteria.map((name, c) => `${name.toUpperCase()} chooses ${choices[c]}`).join(", ")}.`,
    prominence: "headline",
  });
  const atLimit = {
    code: "lags-at-limit",
    message: `${options.lags.toUpperCase()} chose ${countOf(lags, "lag")}, the most that it was allowed to try.`,
    remedy: `Raise "maxLags".`,
  };
  return {
    sample: lagSample(data, lags),
    findings: { arrays: { lagCriteria }, warnings: lags === maxLags ? [atLimit] : [], resolvedOptions: { maxLags } },
  };
}
