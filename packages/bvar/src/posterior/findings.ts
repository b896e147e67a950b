import { type Findings, labelledArray, type Parameter, quoteList, type Warning } from "@shockwise/core";
import { weightedQuantiles } from "@shockwise/distributions";
import { type Matrix, outerProduct, scale } from "@shockwise/linalg";
import {
  describeSample,
  rootModuli,
  stabilityWarnings,
  type VarSample,
  varOutlierWarnings,
} from "@shockwise/structural";
import type { BvarSettings } from "../options";
import type { Conjugate } from "./conjugate";
import { hyperpriors, volatilityAfter } from "./hyperparameters";
import type { FittedPosterior } from "./posterior";

const fewestEffectivePoints = 100;
/** A posterior in levels sits around a unit root, and needs no allowance for one. */
const explosiveRoot = 1.01;

/** Near the posterior mean of the covariance, and defined for any degrees of freedom. */
export function centralCovariance({ scaleFactor, degreesOfFreedom }: Conjugate): Matrix {
  return scale(outerProduct(scaleFactor, scaleFactor), 1 / degreesOfFreedom);
}

/** A column or matrix with a row for each date, divided by that date's volatility at the mode. */
export function calmed<Rows extends Matrix>({ centre, posterior }: FittedPosterior, rows: Rows): Rows {
  if (posterior.pandemic === Infinity) return rows;
  const volatility = (cell: number): number =>
    volatilityAfter(centre.hyperparameters, Math.floor(cell / rows.cols) - posterior.pandemic);
  return { ...rows, data: rows.data.map((value, cell) => value / volatility(cell)) };
}

/** The sample with the pandemic's rows brought to the usual volatility. */
export function calmedSample(fitted: FittedPosterior, sample: VarSample): VarSample {
  return { ...sample, outcomes: calmed(fitted, sample.outcomes), regressors: calmed(fitted, sample.regressors) };
}

function parametersOf({ estimated, integral }: FittedPosterior, level: number): Parameter[] {
  return estimated.map((name, j) => {
    const values = Float64Array.from(integral.points, (point) => hyperpriors[name].valueAt(point[j]));
    const [estimate, lower, upper] = weightedQuantiles(values, integral.weights, [
      0.5,
      (1 - level) / 2,
      (1 + level) / 2,
    ]);
    return { name, estimate, lower, upper, group: "Hyperparameters" };
  });
}

function priorNote({ hyperparameters }: FittedPosterior, walks: string[], others: string[]): string {
  if (!hyperparameters) return "The prior is flat, so there is no marginal density.";
  const kinds = [
    ...(walks.length > 0 ? [`${quoteList(walks)} towards a random walk`] : []),
    ...(others.length > 0 ? [`${quoteList(others)} towards white noise`] : []),
  ];
  const state = (value: unknown): string => (value === "estimate" ? "estimated" : value ? `${value}` : "off");
  const { tightness, sumOfCoefficients, initialObservation } = hyperparameters;
  return `The Minnesota prior shrinks ${kinds.join(", and ")}. Its tightness is ${state(tightness)}, the sum-of-coefficients prior is ${state(sumOfCoefficients)}, and the initial-observation prior is ${state(initialObservation)}.`;
}

function integrationWarnings({ integral: { effective } }: FittedPosterior): Warning[] {
  if (effective >= fewestEffectivePoints) return [];
  const message = `The hyperparameters rest on only ${Math.round(effective)} effective points, so they and the marginal density are imprecise.`;
  return [{ code: "imprecise-density", message, remedy: `Fix some of the "hyperparameters".`, value: effective }];
}

/** What does not depend on how the shocks are identified. */
export function posteriorFindings(fitted: FittedPosterior, sample: VarSample, settings: BvarSettings): Findings {
  const { centre, integral, hyperparameters, posterior, estimated } = fitted;
  const { variables, lags } = sample;
  const [walks, others] = [true, false].map((wanted) =>
    variables.filter((_, i) => posterior.regression.prior?.isRandomWalk[i] === wanted),
  );
  const largestRoot = rootModuli({ coefficients: centre.mean, lags })[0] ?? 0;
  const where = `${estimated.length > 0 ? "At the hyperparameters' mode, and before" : "Before"} any restrictions.`;
  const pandemicNote = `From ${settings.pandemic} the shocks are scaled by volatility1, then 2, then 3, whose excess over 1 then shrinks by volatilityDecay each period. Responses are to shocks of the usual size.`;
  return {
    sample: describeSample(sample),
    parameters: parametersOf(fitted, settings.level),
    statistics: {
      lags,
      largestRoot,
      ...(hyperparameters && { logMarginalDensity: integral.logValue, logMarginalDensityStdError: integral.stdError }),
    },
    arrays: {
      coefficients: labelledArray({ equation: variables, regressor: sample.regressorNames }, centre.mean.data, {
        title: "VAR coefficients",
        description: `Posterior means. ${where}`,
        prominence: "detail",
      }),
      covariance: labelledArray({ variable: variables, with: variables }, centralCovariance(centre).data, {
        title: "Residual covariance",
        description: `The inverse of the posterior mean of its inverse. ${where}`,
        prominence: "detail",
      }),
    },
    warnings: [
      ...sample.warnings,
      ...varOutlierWarnings(calmedSample(fitted, sample)),
      ...(largestRoot > explosiveRoot ? stabilityWarnings(largestRoot, "The VAR at the posterior mean") : []),
      ...integrationWarnings(fitted),
    ],
    notes: [priorNote(fitted, walks, others), ...(settings.pandemic === undefined ? [] : [pandemicNote])],
    resolvedOptions: hyperparameters && { randomWalk: walks, hyperparameters },
  };
}
