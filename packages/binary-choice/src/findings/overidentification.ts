import { chiSquaredTest, describePValue, type Findings } from "@shockwise/core";
import { block, fromColumns, joinColumns, multiply, selectColumns } from "@shockwise/linalg";
import { sandwichProduct } from "@shockwise/linalg/internal";
import { quadraticForm, rejects } from "@shockwise/regression";
import { type Observations, olsFirstStage, residualScale, standardise } from "../design";
import { isMet } from "../identification";
import { Deviance } from "../likelihood/deviance";
import type { LikelihoodFit } from "../likelihood/estimate";
import { curvatureAt, maximise } from "../likelihood/maximum";

const head = { name: "overidentification", hypothesis: "The instruments have no effect of their own on the choice" };

/** The data with some instruments in the choice equation too, just before the endogenous regressor. */
function admit(data: Observations, admitted: readonly number[]): Observations {
  const { regressors, instruments = regressors } = data;
  const last = regressors.cols - 1;
  const kept = Array.from({ length: instruments.cols }, (_, j) => j).filter((j) => !admitted.includes(j));
  return {
    ...data,
    regressors: joinColumns(
      block(regressors, 0, regressors.rows, 0, last),
      selectColumns(instruments, admitted),
      selectColumns(regressors, [last]),
    ),
    instruments: kept.length > 0 ? selectColumns(instruments, kept) : undefined,
  };
}

/** The likelihood ratio, or under a sandwich Wald's statistic. NaN where the wider model has no strict maximum. */
function statisticOf(wider: Deviance, deviance: Deviance, { best }: LikelihoodFit, isSandwich: boolean): number {
  const { x, value } = maximise(wider);
  if (!isSandwich) {
    const rescaling = 2 * wider.index.length * Math.log(residualScale(deviance.design) / residualScale(wider.design));
    return best.value - value + rescaling;
  }
  const { covariance } = curvatureAt(wider, x, true);
  const size = wider.at.control;
  const tested = block(wider.design.mean.toOriginal, deviance.at.effect, wider.at.effect, 0, size);
  if (!covariance || (wider.design.clusters?.count ?? Infinity) <= tested.rows) return Number.NaN;
  const spread = sandwichProduct(tested, block(covariance.chosen, 0, size, 0, size));
  return quadraticForm(multiply(tested, fromColumns([x.subarray(0, size)])), spread);
}

/** Where heteroskedasticity identifies the effect, every instrument can be tested. Otherwise the strongest is trusted. */
export function overidentificationFindings(
  data: Observations,
  deviance: Deviance,
  fit: LikelihoodFit,
  { isSandwich, isWeak }: { isSandwich: boolean; isWeak: boolean },
): Findings {
  if (!data.instruments) return {};
  const without = (note: string): Findings => ({ tests: [{ ...head, note }] });
  if (isWeak) return without("Not valid where the effect is not identified.");
  const sizes = olsFirstStage(deviance.design).slopes.map(Math.abs);
  const byVariance = fit.condition !== undefined && isMet(fit.condition);
  const admitted = [...sizes.keys()].filter((j) => byVariance || j !== sizes.indexOf(Math.max(...sizes)));
  if (admitted.length === 0)
    return without('It needs a second instrument, or "varianceRegressors" that identify the effect.');

  const wider = new Deviance(standardise(admit(data, admitted)), deviance.link, deviance.at.end > deviance.at.alpha1);
  const statistic = statisticOf(wider, deviance, fit, isSandwich);
  if (Number.isNaN(statistic)) return without("It cannot be computed: the covariance of the wider model is singular.");
  const test = chiSquaredTest(head, statistic, admitted.length);
  const warning = {
    code: "instruments-rejected",
    message: `The instruments disagree ${byVariance ? "with what heteroskedasticity shows" : "about the effect"} (${describePValue(test.pValue)}), so some may be invalid.`,
    remedy: 'Move the doubtful ones to "exogenous", and compare the estimates.',
    value: test.pValue,
  };
  return { tests: [test], warnings: rejects(test) ? [warning] : [] };
}
