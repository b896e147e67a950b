import { countOf, type Estimator, mergeFindings, type Warning } from "@shockwise/core";
import {
  analyse,
  chooseLags,
  type DrawCounts,
  planAnalyses,
  requireValidPairing,
  selectVarSeries,
} from "@shockwise/structural";
import { identifyByRestrictions } from "./draws/by-restrictions";
import { identifyByScheme } from "./draws/by-scheme";
import { type BvarSettings, bvarSchema } from "./options";
import { posteriorFindings } from "./posterior/findings";
import { fitPosterior } from "./posterior/posterior";

/** Weights have collapsed when they leave under this share of the draws, or halve them to under this number. */
const [leastShare, fewestEffective] = [0.1, 200];

function drawWarnings({ kept, effective, rejections }: DrawCounts, draws: number, efficiency: number): Warning[] {
  const warnings: Warning[] = [];
  if (kept < draws) {
    warnings.push({
      code: "draws-rejected",
      message: `${draws - kept} of ${countOf(draws, "draw")} have no model and are left out. The commonest cause: ${rejections[0][0]}`,
      value: draws - kept,
    });
  }
  const worth = effective * efficiency;
  if (effective < Math.max(leastShare * kept, Math.min(fewestEffective, kept / 2))) {
    warnings.push({
      code: "weights-collapsed",
      message: `A few draws carry most of the weight: the ${kept} are worth ${Math.round(worth)}, so the bands are unreliable.`,
      remedy: `Raise "draws". If that does not help, drop the least likely event, or the structural weights.`,
      value: worth,
    });
  } else if (worth < Math.min(fewestEffective, kept / 4)) {
    const message = `The ${kept} draws are worth only ${Math.round(worth)} independent ones, so the bands are imprecise.`;
    warnings.push({ code: "few-effective-draws", message, remedy: `Raise "draws".`, value: worth });
  }
  return warnings;
}

/** What claims are judged under: no scheme that runs here takes its shocks from the data alone. */
const onlyAssumed = { status: "assumed", summary: "The shocks rest on the scheme's assumptions." } as const;

export const bvarEstimator: Estimator<BvarSettings> = {
  name: "bvar",
  summary: "A Bayesian VAR with a Minnesota or flat prior, identified by restrictions, an ordering or an instrument",
  options: bvarSchema,
  savesDraws: true,
  async fit(frame, settings, context) {
    const { sample, findings: lagChoice } = chooseLags(selectVarSeries(frame, settings), settings);
    const { scheme: name, ...schemeOptions } = settings.identify;
    const scheme = context.registry.get("schemes", name);
    requireValidPairing(scheme, schemeOptions, "posterior", sample);
    const fitted = fitPosterior(sample, settings);
    const setting = { frame, sample, fitted, scheme, schemeOptions, settings, context };
    const { outline, draw } = scheme.asRestrictions ? identifyByRestrictions(setting) : identifyByScheme(setting);
    const varianceNote = settings.pandemic === undefined ? undefined : "The pandemic's volatility goes on decaying.";
    const plan = planAnalyses(frame, { ...outline, kind: "posterior", sample, varianceNote }, settings, context);

    const { draws, efficiency = 1, findingsOf } = await draw();
    const { findings, counts } = await analyse(plan, { ...draws, verdict: onlyAssumed }, context);
    return mergeFindings(
      { title: `Bayesian VAR, identified by ${scheme.name}`, posteriorMedians: true, arrays: findings.arrays },
      await findingsOf(counts),
      lagChoice,
      posteriorFindings(fitted, sample, settings),
      findings,
      {
        statistics: { draws: counts.kept, effectiveDraws: counts.effective * efficiency },
        warnings: drawWarnings(counts, settings.draws, efficiency),
      },
    );
  },
};
