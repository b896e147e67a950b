import { InputError, locateDate } from "@shockwise/core";
import { createRandom } from "@shockwise/distributions";
import type { VarSample } from "@shockwise/structural";
import type { BvarSettings } from "../options";
import { type Conjugate, conjugateAt, marginalLikelihood } from "./conjugate";
import { type HyperName, type Hyperparameters, hyperpriors } from "./hyperparameters";
import { type Integral, integrate, spreadPoints } from "./integrate";
import { settleMinnesota } from "./minnesota";
import { type Regression, setUpRegression } from "./regression";

/** The posterior of the reduced form, as data that survive structured cloning. */
export interface Posterior {
  regression: Regression;
  /** Equally likely values of the hyperparameters. A draw takes one, so that each is factorised only once. */
  support: Hyperparameters[];
  /** The pandemic's first row after the presample, or Infinity. */
  pandemic: number;
  /** The rows after the presample, fitted or not. */
  rows: number;
}

export interface FittedPosterior {
  posterior: Posterior;
  /** At the hyperparameters' mode. */
  centre: Conjugate;
  /** The names of the coordinates of `integral`. */
  estimated: HyperName[];
  integral: Integral;
  /** The Minnesota prior's, with their defaults settled. */
  hyperparameters?: BvarSettings["hyperparameters"];
}

/** The support's factors take about this many numbers on each thread. */
const numbersHeld = 4e6;
const [fewestPoints, mostPoints] = [64, 256];
const fewestUsualRows = 10;

function locatePandemic({ timeline }: VarSample, date: BvarSettings["pandemic"]): number {
  const row = date === undefined ? Infinity : locateDate(timeline, date, "pandemic");
  if (row >= fewestUsualRows) return row;
  const problem = `The pandemic starts at ${date}, which leaves too few usual dates to measure it against.`;
  throw new InputError(problem, "Start the sample earlier.", { option: "pandemic" });
}

function refuseUnderFlatPrior(settings: BvarSettings): undefined {
  const option = (["randomWalk", "hyperparameters"] as const).find((name) => settings[name] !== undefined);
  if (!option) return undefined;
  throw new InputError(`The flat prior has no "${option}".`, "Leave that out, or use the Minnesota prior.", { option });
}

export function fitPosterior(sample: VarSample, settings: BvarSettings): FittedPosterior {
  const { rows } = sample.outcomes;
  const pandemic = locatePandemic(sample, settings.pandemic);
  const minnesota =
    settings.prior === "flat"
      ? refuseUnderFlatPrior(settings)
      : settleMinnesota(sample, settings, Math.min(rows, pandemic));
  const regression = setUpRegression(sample, minnesota?.prior, pandemic);

  const given = Object.entries(minnesota?.hyperparameters ?? {});
  const fixed = Object.fromEntries(given.filter(([, value]) => typeof value === "number"));
  const estimated = given.flatMap(([name, value]) => (value === "estimate" ? (name as HyperName) : []));
  if (pandemic < rows) estimated.push("volatility1", "volatility2", "volatility3", "volatilityDecay");
  const valuesAt = (point: Float64Array): Hyperparameters => ({
    ...fixed,
    ...Object.fromEntries(estimated.map((name, j) => [name, hyperpriors[name].valueAt(point[j])])),
  });
  const logLikelihood = marginalLikelihood(regression);
  const integral = integrate(
    (point) =>
      estimated.reduce((sum, name, j) => sum + hyperpriors[name].logDensity(point[j]), logLikelihood(valuesAt(point))),
    estimated.map((name) => hyperpriors[name].start),
    createRandom(settings.seed).split("hyperparameters"),
  );
  const count = Math.max(fewestPoints, Math.min(mostPoints, Math.floor(numbersHeld / regression.regressors ** 2)));
  return {
    posterior: { regression, support: spreadPoints(integral, count).map(valuesAt), pandemic, rows },
    centre: conjugateAt(regression, valuesAt(integral.mode)),
    estimated,
    integral,
    hyperparameters: minnesota?.hyperparameters,
  };
}
