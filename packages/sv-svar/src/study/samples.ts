import { drawBeta, drawChiSquared, drawExponential, drawGamma, type Random } from "@shockwise/distributions";
import { dot, fromRows, multiplyVector, zeros } from "@shockwise/linalg";
import type { RecoveryOptions } from "@shockwise/mcmc";
import { impactOf } from "@shockwise/structural";
import { type Model, range, type State, type Volatility } from "../model";

const structural = [
  [1, -0.5],
  [0.4, 1],
];
const ownLag = 0.5;
const fixedRho = 0.95;
const omegas = { strong: [0.4, 0.3], weak: [0.1, 0.05], unidentified: [0, 0] };

function simulateVolatility(
  dates: number,
  { level, omega, rho, df }: Pick<Volatility, "level" | "omega" | "rho" | "df">,
  random: Random,
): Volatility {
  const logVariances = new Float64Array(dates);
  logVariances[0] = (omega * random.normal()) / Math.sqrt(1 - rho * rho);
  for (let t = 1; t < dates; t++) logVariances[t] = rho * logVariances[t - 1] + omega * random.normal();
  const tailWeights = logVariances.map(() => (df === Infinity ? 1 : drawChiSquared(random, df) / df));
  const precisions = logVariances.map((value, t) => tailWeights[t] * Math.exp(-level - value));
  return { level, omega, rho, df, logVariances, tailWeights, precisions, logOrdinate: 0 };
}

export function fixedTruth({ data }: Model, design: RecoveryOptions["design"], random: Random): State {
  return {
    rows: fromRows(structural.map((row) => [...row.map((value) => (1 - ownLag) * value), 0, ...row])),
    volatilities: omegas[design].map((omega) =>
      simulateVolatility(data.rows, { level: 0, omega, rho: fixedRho, df: Infinity }, random),
    ),
  };
}

export function drawFromPrior(model: Model, random: Random): State {
  const { size, regressors, free, precision, data, volatilityPrior, dfScale } = model;
  const rows = zeros(size, data.cols);
  rows.data.set(
    precision.data.map((value, cell) => {
      const variable = (cell % data.cols) - regressors;
      return variable < 0 || free[Math.floor(cell / data.cols)].includes(variable)
        ? random.normal() / Math.sqrt(value)
        : 0;
    }),
  );
  const volatilities = range(size).map(() => {
    const omega = volatilityPrior.scale * drawExponential(random);
    const rho = 2 * drawBeta(random, ...volatilityPrior.persistence) - 1;
    const df = dfScale === undefined ? Infinity : 2 + dfScale * drawGamma(random, 2);
    return simulateVolatility(data.rows, { level: volatilityPrior.levelSd * random.normal(), omega, rho, df }, random);
  });
  return { rows, volatilities };
}

/** The variables' change at date t, given the regressors. */
export function simulateChange(
  model: Model,
  truth: State,
  regressors: Float64Array,
  t: number,
  random: Random,
): Float64Array {
  const { rows, volatilities } = truth;
  const drivers = Float64Array.from(volatilities, ({ precisions }, n) => {
    const slopes = rows.data.subarray(n * rows.cols, n * rows.cols + regressors.length);
    return random.normal() / Math.sqrt(precisions[t]) - dot(regressors, slopes);
  });
  return multiplyVector(impactOf(model, truth), drivers);
}

export interface Sample {
  data: { y1: number[]; y2: number[] };
  truth: State;
}

/** Two variables with one lag and a constant, from a presample of zeros. */
export function simulateSample(model: Model, truth: State, random: Random): Sample {
  const [y1, y2] = [[0], [0]];
  for (let t = 0; t < model.data.rows; t++) {
    const change = simulateChange(model, truth, Float64Array.of(y1[t], y2[t], 1), t, random);
    y1.push(y1[t] + change[0]);
    y2.push(y2[t] + change[1]);
  }
  return { data: { y1, y2 }, truth };
}
