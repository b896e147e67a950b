import {
  chiSquaredTest,
  describePValue,
  type Findings,
  labelledArray,
  mergeFindings,
  numberLabels,
} from "@shockwise/core";
import { mean } from "@shockwise/distributions";
import { shapeFault } from "@shockwise/optimize/internal";
import { residualScale, standardise } from "../design";
import { judge } from "../identification";
import { Deviance } from "../likelihood/deviance";
import { estimateByLikelihood, type LikelihoodFit } from "../likelihood/estimate";
import { links } from "../links";
import type { Options } from "../options";
import type { Sample } from "../sample";
import { likelihoodParameters } from "./likelihood-parameters";
import { exogeneityHypothesis, identificationFindings, notConverged } from "./shared";

/** The figure leaves out points above this many critical values, which would flatten the rest. */
const HIGHEST_DRAWN = 8;

function profileFindings({ profile, best }: LikelihoodFit, scale: number, endogenous: string, level: number): Findings {
  if (!profile) return {};
  const drawn = profile.points.filter(({ value }) => value - best.value < HIGHEST_DRAWN * profile.threshold);
  const array = labelledArray(
    { point: numberLabels(1, drawn.length), coordinate: ["effect", "rise"] },
    drawn.flatMap(({ at, value }) => [at / scale, value - best.value]),
    {
      title: `The coefficient of ${endogenous}: profile likelihood`,
      description: "The rise is the likelihood ratio. The confidence set is where the curve is below the rule.",
      figure: { kind: "curve", x: "point", reference: profile.threshold },
    },
  );
  const intervals = profile.intervals.map(({ lower, upper }) => ({
    lower: lower && lower / scale,
    upper: upper && upper / scale,
  }));
  return {
    confidenceSets: [{ parameter: endogenous, method: "profile likelihood of the coefficient", level, intervals }],
    arrays: { profile: array },
    statistics: { criticalValue: profile.threshold },
  };
}

function faultsOf({ judgedSet, covariance }: LikelihoodFit): string[] {
  const fault = shapeFault(judgedSet);
  return [
    ...(covariance ? [] : ["The likelihood is flat in some direction at the best point found."]),
    ...(fault ? [`The confidence set is ${fault}.`] : []),
  ];
}

/** Jarque and Bera's test on the standardised first-stage errors, on whose normality the Hessian's errors rest. */
function normalityFindings(errors: Float64Array, isSandwich: boolean): Findings {
  const [skewness, kurtosis] = [mean(errors.map((e) => e * e * e)), mean(errors.map((e) => e * e * e * e))];
  const statistic = errors.length * (skewness ** 2 / 6 + (kurtosis - 3) ** 2 / 24);
  const test = chiSquaredTest(
    { name: "normality", hypothesis: "The regressor's standardised error is normal" },
    statistic,
    2,
  );
  const warning = {
    code: "non-normal",
    message: `The regressor's error is far from normal (${describePValue(test.pValue)}), so the Hessian's standard errors may mislead.`,
    remedy: 'Set "covariance" to "sandwich", or transform the regressor.',
  };
  return { tests: [test], warnings: test.pValue < 0.001 && !isSandwich ? [warning] : [] };
}

function notesFor(method: keyof typeof links, isBoth: boolean): string[] {
  const scale =
    method === "probit"
      ? "The choice equation's error has unit variance, and rho is its correlation with the regressor's error."
      : "The choice equation's error is rho times the regressor's standardised error, plus sqrt(1 - rho^2) times a standard logistic variable.";
  return [
    scale,
    ...(isBoth
      ? [
          "That scale holds where every variance regressor is zero. If that is far from the data, centre them for a narrower confidence set. Partial effects and the verdict do not depend on it.",
        ]
      : []),
    "Partial effects hold each row's standardised first-stage error fixed. For a 0/1 column they are the change from 0 to 1, and a column's effect includes that of its square.",
    `The naive columns are from an ordinary ${method}, which takes the regressor as exogenous, with Hessian standard errors.`,
  ];
}

export function likelihoodFindings(sample: Sample, method: keyof typeof links, options: Options): Findings {
  const { heteroskedastic = "regressor", covariance = "hessian", profile = true, level } = options;
  const { data, names } = sample;
  const [isBoth, isSandwich] = [heteroskedastic === "both", covariance === "sandwich"];
  const design = standardise(data);
  const deviance = new Deviance(design, links[method], isBoth);
  const fit = estimateByLikelihood(deviance, { isSandwich, withProfile: profile, level, endogenous: names.endogenous });
  const { x, value, converged } = fit.best;
  const verdict = judge(fit.condition, faultsOf(fit), names.endogenous);
  const { control } = deviance.at;
  const wald = fit.covariance && x[control] ** 2 / fit.covariance.chosen.data[control * (x.length + 1)];
  const scale = residualScale(design);
  const parameters = likelihoodParameters(deviance, fit, sample, { level, isWeak: verdict.status === "weak" });
  deviance.place(x);
  return mergeFindings(
    identificationFindings(
      verdict,
      fit.condition,
      chiSquaredTest({ name: "exogeneity", hypothesis: exogeneityHypothesis }, wald ?? 0, 1),
    ),
    profileFindings(fit, scale, names.endogenous, level),
    normalityFindings(deviance.errors, isSandwich),
    {
      title: `Binary choice with an endogenous regressor: ${method}`,
      parameters,
      statistics: { logLikelihood: -value / 2 - data.signs.length * Math.log(Math.sqrt(2 * Math.PI) * scale) },
      warnings: converged ? [] : [notConverged],
      notes: notesFor(method, isBoth),
      resolvedOptions: { heteroskedastic, covariance, profile },
    },
  );
}
