import {
  type Context,
  type Findings,
  type Frame,
  InputError,
  mergeFindings,
  quote,
  quoteList,
  resolveColumn,
  type Test,
} from "@shockwise/core";
import { createRandom } from "@shockwise/distributions";
import { olsFirstStage } from "../design";
import { judge, varianceMoves } from "../identification";
import type { Names } from "../names";
import type { Options } from "../options";
import type { Sample } from "../sample";
import { estimateInTwoSteps, type TwoStepSettings } from "../two-step/estimate";
import { curvedBasis } from "../two-step/kernel-step";
import { type Replicate, resampleTask } from "../two-step/resample-task";
import { hasCertainSign, type Resampled, resampledValues, subsampleSize } from "../two-step/sampling-errors";
import { exogeneityHypothesis, identificationFindings } from "./shared";
import { twoStepParameters } from "./two-step-parameters";
import { failureWarnings, fitWarnings, twoStepNotes, uncertainSign } from "./two-step-remarks";

const FEWEST_DRAWS = 15;
/** Rows that the proof of the maximum score may examine: a few seconds' worth, and a hundredth of a second's. */
const PROOF_BUDGET = { estimate: 2e8, replicate: 5e5 };

const titles = {
  "max-score": "maximum score",
  "smoothed-max-score": "smoothed maximum score",
  "special-regressor": "Lewbel's special regressor",
};

function normalisingPlace(frame: Frame, { regressors, endogenous }: Names, given = endogenous): number {
  const place = regressors.indexOf(regressors.includes(given) ? given : resolveColumn(frame, given));
  if (place > 0) return place;
  const remedy = `Choose ${quoteList(regressors.slice(1), "or")}.`;
  throw new InputError(`Option "normalize" is ${quote(given)}, which is not a regressor.`, remedy, {
    option: "normalize",
  });
}

function resampledExogeneity(rho: number, { estimate, errors }: Resampled): Test {
  const pValue = (1 + errors.filter((error) => Math.abs(error) >= Math.abs(estimate)).length) / (1 + errors.length);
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
  // Horowitz's rate for this kernel is n^(-1/9). Less smoothing makes the bias negligible, as the bootstrap needs.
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
  const replicates: Replicate[] = [];
  const input = { data, size, settings: { ...settings, proofBudget: PROOF_BUDGET.replicate } };
  await context.repeat(resampleTask, { input, count: replications, seed, label: "Resampling" }, (replicate) => {
    if (replicate) replicates.push(replicate);
  });
  const hasDraws = replicates.length >= FEWEST_DRAWS;
  const values = resampledValues(fit, replicates, size / rows);

  const basis = firstStep === "kernel" ? curvedBasis(fit.design, fit.first) : fit.design.variance.basis;
  const condition = varianceMoves(olsFirstStage(fit.design).residuals, basis, names.endogenous);
  const verdict = judge({ condition }, [], names.endogenous);
  const isWeak = verdict.status === "weak";
  const lacksScale = hasDraws && !isWeak && unit !== undefined && !hasCertainSign(values[unit], level);
  const parameters = twoStepParameters(values, names, { unit, hasDraws, isWeak, level });
  const rho = names.regressors.length;
  const exogeneity = hasDraws ? resampledExogeneity(Number(parameters[rho].estimate), values[rho]) : undefined;
  const { specialCoefficient, ...statistics } = fit.statistics;
  if (names.special)
    parameters.splice(rho, 0, { name: names.special, group: parameters[0].group, estimate: specialCoefficient });

  return mergeFindings(
    identificationFindings(verdict, [condition.test], exogeneity),
    lacksScale ? uncertainSign(verdict, unitName) : {},
    {
      title: `Binary choice with an endogenous regressor: ${titles[method]}`,
      parameters,
      statistics,
      warnings: [...fitWarnings(fit, names, data.special), ...failureWarnings(replicates.length, replications)],
      notes: twoStepNotes(fit, settings, unitName, size, hasDraws ? replicates.length : 0),
      resolvedOptions: {
        firstStep,
        bootstrap: { replications },
        ...(unit !== undefined && { normalize: unitName }),
        ...(method === "smoothed-max-score" && { bandwidth }),
      },
    },
  );
}
