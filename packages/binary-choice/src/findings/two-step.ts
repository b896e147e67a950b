import {
  type Context,
  type Findings,
  type Frame,
  InputError,
  mergeFindings,
  type Parameter,
  quote,
  quoteList,
  resolveColumn,
  type Test,
} from "@shockwise/core";
import { createRandom, mean, quantiles } from "@shockwise/distributions";
import { olsResiduals } from "../design";
import { judge, varianceMoves } from "../identification";
import type { Options } from "../options";
import type { Names, Sample } from "../sample";
import { estimateInTwoSteps, type TwoStepSettings } from "../two-step/estimate";
import { curvedBasis } from "../two-step/kernel-step";
import { resampleTask } from "../two-step/resample-task";
import { atFullPrecision, normalised, subsampleSize } from "../two-step/sampling-errors";
import { exogeneityHypothesis, firstStageRows, identificationFindings } from "./shared";
import { failureWarnings, fitWarnings, signWarnings, twoStepNotes } from "./two-step-remarks";

const ONE_ERROR = 0.6827;
const FEWEST_DRAWS = 15;
/** Rows that the proof of the maximum score may examine: a few seconds' worth, and a hundredth of a second's. */
const PROOF_BUDGET = { estimate: 2e8, replicate: 5e5 };

const titles = {
  "max-score": "maximum score",
  "smoothed-max-score": "smoothed maximum score",
  "special-regressor": "Lewbel's special regressor",
};

function normalisingPlace(frame: Frame, { regressors, endogenous }: Names, given = endogenous): number {
  const place = regressors.indexOf(resolveColumn(frame, given));
  if (place > 0) return place;
  const remedy = `Choose ${quoteList(regressors.slice(1), "or")}.`;
  throw new InputError(`Option "normalize" is ${quote(given)}, which is not a regressor.`, remedy, {
    option: "normalize",
  });
}

function resampledExogeneity(rho: number, gaps: Float64Array): Test {
  const pValue = (1 + gaps.filter((gap) => gap >= Math.abs(rho)).length) / (1 + gaps.length);
  return { name: "exogeneity", hypothesis: exogeneityHypothesis, statistic: rho, distribution: "resampled", pValue };
}

export async function twoStepFindings(
  frame: Frame,
  { data, names }: Sample,
  method: TwoStepSettings["method"],
  options: Options,
  context: Context,
): Promise<Findings> {
  const rows = data.signs.length;
  // Horowitz's rate for this kernel is n^(-1/5). Less smoothing makes the bias negligible, as the bootstrap needs.
  const { firstStep = "parametric", bandwidth = rows ** -0.25, level, seed } = options;
  const replications = options.bootstrap?.replications ?? 500;
  const settings = { method, firstStep, bandwidth, proofBudget: PROOF_BUDGET.estimate };
  const unit = data.special ? undefined : normalisingPlace(frame, names, options.normalize);
  const unitName = names.special ?? names.regressors[unit ?? 0];
  const fit = estimateInTwoSteps(data, settings, createRandom(seed));
  if (!fit) {
    const problem = `The fitted variance of ${quote(names.endogenous)} is constant or degenerate, so nothing identifies its effect.`;
    throw new InputError(problem, 'Choose other "varianceRegressors".', { option: "varianceRegressors" });
  }

  const size = method === "max-score" ? subsampleSize(rows) : rows;
  const toDraw = atFullPrecision(fit, size / rows, unit);
  const draws: number[][] = [];
  const input = { data, size, settings: { ...settings, proofBudget: PROOF_BUDGET.replicate } };
  await context.repeat(resampleTask, { input, count: replications, seed, label: "Resampling" }, (replicate) => {
    if (replicate) draws.push(toDraw(replicate));
  });
  const hasDraws = draws.length >= FEWEST_DRAWS;

  const basis = firstStep === "kernel" ? curvedBasis(fit.design, fit.first) : fit.design.variance.basis;
  const condition = varianceMoves(olsResiduals(fit.design), basis, names.endogenous);
  const verdict = judge(condition, [], names.endogenous);
  const estimates = [...normalised(fit.coefficients, unit), ...fit.firstStage];
  const gapsOf = (j: number): Float64Array => Float64Array.from(draws, (draw) => Math.abs(draw[j] - estimates[j]));
  const rho = names.regressors.length;
  const labels = [
    ...[...names.regressors, "rho"].map((name) => ({ name, group: "Choice equation" })),
    ...firstStageRows(names),
  ];
  const parameters = estimates.map((estimate, j): Parameter => {
    if (!hasDraws || j === unit) return { ...labels[j], estimate };
    const [stdError, margin] = quantiles(gapsOf(j), [ONE_ERROR, level]);
    const interval =
      verdict.status === "weak" && j <= rho ? {} : { lower: estimate - margin, upper: estimate + margin };
    return { ...labels[j], estimate, stdError, ...interval };
  });
  const { specialCoefficient, ...statistics } = fit.statistics;
  if (names.special) parameters.splice(rho, 0, { ...labels[0], name: names.special, estimate: specialCoefficient });
  const flipped = unit === undefined ? 0 : mean(gapsOf(unit).map(Math.sign));

  const exogeneity = hasDraws ? resampledExogeneity(estimates[rho], gapsOf(rho)) : undefined;
  return mergeFindings(identificationFindings(verdict, condition, exogeneity), {
    title: `Binary choice with an endogenous regressor: ${titles[method]}`,
    parameters,
    statistics,
    warnings: [
      ...fitWarnings(fit, names, data.special),
      ...failureWarnings(draws.length, replications),
      ...signWarnings(flipped, level, unitName),
    ],
    notes: twoStepNotes(fit, settings, unitName, size, hasDraws ? draws.length : 0),
    resolvedOptions: {
      firstStep,
      bootstrap: { replications },
      ...(unit !== undefined && { normalize: unitName }),
      ...(method === "smoothed-max-score" && { bandwidth }),
    },
  });
}
