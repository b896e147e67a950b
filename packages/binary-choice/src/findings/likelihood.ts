import { chiSquaredTest, type Findings, labelledArray, mergeFindings, numberLabels } from "@shockwise/core";
import { shapeFault } from "@shockwise/optimize/internal";
import { strengthTest } from "@shockwise/regression";
import { residualScale, standardise } from "../design";
import { judge } from "../identification";
import { designEffect } from "../likelihood/conditions";
import { Deviance } from "../likelihood/deviance";
import { estimateByLikelihood, type LikelihoodFit } from "../likelihood/estimate";
import { rankSignal } from "../likelihood/rank";
import { links } from "../links";
import { covarianceOf, type Options } from "../options";
import type { Sample } from "../sample";
import { likelihoodParameters } from "./likelihood-parameters";
import { linearChecks } from "./linear-checks";
import { normalityFindings } from "./normality";
import { overidentificationFindings } from "./overidentification";
import { exogeneityHypothesis, identificationFindings, notConverged } from "./shared";

/** The figure leaves out points above this many critical values, which would flatten the rest. */
const HIGHEST_DRAWN = 8;
/** A squared t that is significant at 0.1%, as the test of heteroskedasticity must be. */
const LEAST_RANK_SIGNAL = 10.8;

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

function rankFaults(deviance: Deviance, fit: LikelihoodFit): string[] {
  if (deviance.at.end === deviance.at.alpha1) return [];
  const signal = rankSignal(deviance, fit.best.x, fit.hessian) / designEffect(deviance, fit);
  if (signal >= LEAST_RANK_SIGNAL) return [];
  return [
    `The choice equation has more parameters than the data can tell apart: the rank's signal-to-noise ratio is ${signal.toFixed(1)}, where ${LEAST_RANK_SIGNAL} is needed. Add a continuous regressor that clearly moves the choice, or set "heteroskedastic" to "regressor".`,
  ];
}

function faultsOf({ judgedSet, covariance }: LikelihoodFit): string[] {
  const fault = shapeFault(judgedSet);
  return [
    ...(covariance ? [] : ["The likelihood is flat in some direction at the best point found."]),
    ...(fault ? [`The confidence set is ${fault}.`] : []),
  ];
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
    "Partial effects hold each row's standardised first-stage error fixed. For a 0/1 column they are the change from 0 to 1, and for a level of a category that from its base. A column's effect includes that of its square.",
    `The naive columns are from an ordinary ${method}, which takes the regressor as exogenous. Their standard errors are the Hessian's, unless there are weights or clusters.`,
  ];
}

export function likelihoodFindings(sample: Sample, method: keyof typeof links, options: Options): Findings {
  const { heteroskedastic = "regressor", profile = true, level } = options;
  const covariance = covarianceOf(options);
  const { data, names } = sample;
  const [isBoth, isSandwich] = [heteroskedastic === "both", covariance !== "hessian"];
  const design = standardise(data);
  const deviance = new Deviance(design, links[method], isBoth);
  const { strength, findings: checks } = linearChecks(sample, isSandwich);
  const hasStrongInstruments = strength?.isStrong ?? false;
  const fit = estimateByLikelihood(deviance, {
    isSandwich,
    withProfile: profile,
    level,
    endogenous: names.endogenous,
    hasStrongInstruments,
  });
  const { x, value, converged } = fit.best;
  const verdict = judge(
    { condition: fit.condition, strength },
    [...rankFaults(deviance, fit), ...faultsOf(fit)],
    names.endogenous,
  );
  const { control } = deviance.at;
  const wald = fit.covariance && x[control] ** 2 / fit.covariance.chosen.data[control * (x.length + 1)];
  const scale = residualScale(design);
  const parameters = likelihoodParameters(deviance, fit, sample, { level, isWeak: verdict.status === "weak" });
  deviance.place(x);
  return mergeFindings(
    identificationFindings(
      verdict,
      [...(strength ? [strengthTest(strength)] : []), ...(fit.condition ? [fit.condition.test] : [])],
      chiSquaredTest({ name: "exogeneity", hypothesis: exogeneityHypothesis }, wald ?? 0, 1),
    ),
    profileFindings(fit, scale, names.endogenous, level),
    overidentificationFindings(data, deviance, fit, { isSandwich, isWeak: verdict.status === "weak" }),
    normalityFindings(deviance.errors, data.weights, isSandwich),
    checks,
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
