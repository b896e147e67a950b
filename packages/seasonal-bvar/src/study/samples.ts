import type { Random } from "@shockwise/distributions";
import { dot, multiply, multiplyVector, toRows } from "@shockwise/linalg";
import { drawBounded, type RecoveryOptions } from "@shockwise/mcmc";
import { reducedForm } from "../model/dynamics";
import { logWeight, type Model, type Parameters, parameterCount, range, viewParameters } from "../model/model";
import { waveformCoefficients } from "../model/waveforms";
import { createPriorDraw } from "../sampler/draw-prior";

export interface Sample {
  data: { price: number[]; quantity: number[] };
  truth: Parameters;
}

const slopes = [-1.5, 0.5];
const persistence = 0.5;
/** The yearly amplitude of each shock's log variance. */
const swings = { strong: [1, -1], weak: [0.7, 0.4], unidentified: [0.7, 0.7] };

export function fixedTruth(model: Model, design: RecoveryOptions["design"]): Parameters {
  const { seasons, size, lags } = model;
  const truth = viewParameters(model, new Float64Array(parameterCount(model)));
  const yearly = waveformCoefficients(range(seasons).map((season) => Math.cos((2 * Math.PI * season) / seasons)));
  truth.eta.set(slopes);
  truth.lambda.fill(1);
  truth.g.set(
    yearly.flatMap((coefficient) => [coefficient / 2, coefficient]),
    size,
  );
  for (const [k, slope] of slopes.entries()) {
    truth.rho[k].set(yearly.map((coefficient) => -swings[design][k] * coefficient));
    truth.equations[k].set([persistence * slope, -persistence]);
    truth.equations[k].set([-slope, 1], size * lags);
  }
  return truth;
}

/** Equations 46 and 47 for two variables and one regime, from a presample of zeros that starts in season 1. */
export function simulateSample(model: Model, truth: Parameters, random: Random): Sample {
  const { size, lags, seasons, meanTerms, observations } = model;
  const { g, rho, lambda } = truth;
  const reduced = reducedForm(model, truth);
  if (!reduced) throw new RangeError("The true structural matrix is singular");
  const levels = toRows(multiply(meanTerms, { rows: meanTerms.cols, cols: size, data: g }));
  const coefficients = toRows(reduced.coefficients).map((row) => Float64Array.from(row));
  const series = range(size).map(() => range(lags).map(() => 0));
  for (let t = lags; t < lags + observations; t++) {
    const gaps = Float64Array.from(
      range(lags).flatMap((lag) => series.map((y, i) => y[t - lag - 1] - levels[(t - lag - 1) % seasons][i])),
    );
    const shocks = lambda.map(
      (precision, k) => random.normal() / Math.sqrt(precision * Math.exp(logWeight(model, rho[k], t % seasons))),
    );
    for (const [i, error] of multiplyVector(reduced.effects, shocks).entries()) {
      series[i].push(levels[t % seasons][i] + dot(coefficients[i], gaps) + error);
    }
  }
  return { data: { price: series[0], quantity: series[1] }, truth };
}

export function sampleFromPrior(model: Model, random: Random): Sample {
  const drawPrior = createPriorDraw(model);
  const draw = new Float64Array(parameterCount(model));
  return drawBounded(() => {
    drawPrior(draw, random);
    return simulateSample(model, viewParameters(model, draw), random);
  });
}
