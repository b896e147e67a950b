import {
  countOf,
  type Estimator,
  type Findings,
  InputError,
  mergeFindings,
  quote,
  quoteList,
  type Warning,
} from "@shockwise/core";
import { defaultLongRunLags, toColumns } from "@shockwise/linalg";
import { outlierWarnings } from "@shockwise/regression";
import { kClassTitles, manyInstrumentsWarnings } from "../common/k-class";
import type { FirstPass } from "./asset-regressions";
import { bootstrapPremia } from "./bootstrap";
import { doubtfulAssetWarnings } from "./doubtful-assets";
import { pricedFactors } from "./factors";
import { failedAssets, firstPass } from "./first-pass";
import { firstPassFindings } from "./first-pass-findings";
import { jointAlphaFindings } from "./joint-alphas";
import { type FactorModelSettings, factorModelSchema } from "./options";
import { centre, dateCounts, dateTotals, type Panel } from "./panel";
import { judgeProjection } from "./projection-faults";
import { requireCoherentOptions, requireEstimable } from "./requirements";
import { type FactorSample, selectFactorSample } from "./sample";
import { secondPass } from "./second-pass";
import { secondPassFindings } from "./second-pass-findings";
import { factorVerdict } from "./verdict";

const titles = { ...kClassTitles, ols: "OLS", olive: "OLIVE", gmm: "two-step GMM", "joint-gmm": "joint GMM" };
const usualReplications = 500;
const largePanel = 100_000;

function defaultReplications({ returns }: Panel, { method }: FactorModelSettings): number {
  return method === "joint-gmm" || returns.data.length > largePanel ? 0 : usualReplications;
}

function requireBetas(pass: FirstPass, assets: string[]): void {
  const failed = failedAssets(pass).map((i) => assets[i]);
  if (failed.length === 0) return;
  throw new InputError(
    `The betas of ${quoteList(failed)} cannot be estimated: on their dates, the factors or the other assets are collinear.`,
    'Leave out those assets or a factor, or raise "minObservations".',
    { column: failed[0] },
  );
}

function bootstrapFindings({ bootstrap }: FactorModelSettings, replications: number, succeeded: number): Findings {
  const failures = replications - succeeded;
  const warning = {
    code: "replications-failed",
    message: `${failures} of ${countOf(replications, "bootstrap replication")} gave no premia, and are left out.`,
    remedy: 'A resample repeats dates, and so has fewer distinct ones. The method "olive" needs the fewest.',
    value: failures,
  };
  const skipped = replications === 0 && bootstrap.replications === undefined;
  return {
    resolvedOptions: { bootstrap: { ...bootstrap, replications } },
    warnings: failures > 0 ? [warning] : [],
    notes: skipped ? ['The bootstrap is slow for this model, and runs only if "bootstrap.replications" is set.'] : [],
  };
}

function conditioningNotes({ conditioning, conditioningLag }: FactorModelSettings): string[] {
  if (conditioning === undefined) return [];
  return [
    `The conditioning variable ${quote(conditioning)} is demeaned, and lagged by ${countOf(conditioningLag, "period")}.`,
  ];
}

function sampleWarnings(sample: FactorSample, settings: FactorModelSettings): Warning[] {
  const { assets, factors, dates } = sample;
  const panel = centre(sample.panel, true);
  const counts = dateCounts(panel);
  const series = [
    ...toColumns(panel.factors).map((values, j) => ({ name: factors[j], values })),
    { name: "the average return", values: dateTotals(panel.returns).map((total, t) => total / counts[t]) },
  ];
  return [
    ...sample.warnings,
    ...(settings.assets.includes("*") ? doubtfulAssetWarnings(sample) : []),
    ...outlierWarnings(series, (t) => dates[t]),
    ...manyInstrumentsWarnings(settings.method, assets.length - 1, dates.length),
  ];
}

export const factorModelEstimator: Estimator<FactorModelSettings> = {
  name: "factor-model",
  summary: "Betas and Fama-MacBeth risk premia when the factors are measured with error",
  options: factorModelSchema,
  async fit(frame, settings, context) {
    requireCoherentOptions(settings);
    const sample = selectFactorSample(frame, settings);
    requireEstimable(sample, settings);
    const { method, fuller, intercept, zeroBetaRate, bootstrap, hacLags, level } = settings;
    const { panel, assets, factors, dates } = sample;
    const pricing = {
      priced: pricedFactors(factors, settings.unpriced),
      zeroBetaRate,
      isGls: settings.secondPass === "gls",
    };

    const centred = centre(panel, intercept);
    const first = firstPass(centred, settings);
    requireBetas(first, assets);
    const second = secondPass(panel, first.betas, pricing);
    if (!second) {
      const problem = "The premia cannot be estimated: the betas are collinear, or too few assets share a date.";
      throw new InputError(problem, "Add assets, or leave out a factor.");
    }

    const replications = bootstrap.replications ?? defaultReplications(panel, settings);
    const input = { panel, method, fuller, intercept, blockLength: bootstrap.blockLength, ...pricing };
    const draws = await bootstrapPremia(input, replications, settings.seed, context);
    return mergeFindings(
      factorVerdict(centred, factors, pricing, judgeProjection(centred, method, first)),
      {
        title: `Factor model, with betas by ${titles[method]}`,
        sample: { from: dates[0], to: dates[dates.length - 1], observations: dates.length },
        warnings: sampleWarnings(sample, settings),
        notes: conditioningNotes(settings),
      },
      secondPassFindings(sample, second, pricing, draws, { level, lags: hacLags ?? defaultLongRunLags(dates.length) }),
      intercept ? jointAlphaFindings(panel, hacLags ?? 0) : {},
      firstPassFindings(sample, first, settings),
      bootstrapFindings(settings, replications, draws.rows),
    );
  },
};
