import { drawGamma, logGamma, type Random } from "@shockwise/distributions";
import { sumOfLogs } from "@shockwise/linalg/internal";
import { observationsOf } from "@shockwise/structural";
import { fittedMask, type Model, type Volatility } from "../model";

const dfSteps = 2;
const stepSize = 0.9;

/** Draws one shock's degrees of freedom with its tail weights integrated out, and then those weights. */
export function createTailDraw(
  model: Model,
  dfScale: number,
): (volatility: Volatility, squares: Float64Array, random: Random) => void {
  const fitted = fittedMask(model);
  const count = observationsOf(model);
  const [standardised, terms] = [0, 1].map(() => new Float64Array(model.data.rows));

  /** As a density of log(df - 2). An excluded date's square is zero, and adds nothing to the sum. */
  function logDensity(df: number): number {
    for (let t = 0; t < terms.length; t++) terms[t] = 1 + standardised[t] / df;
    const constant = logGamma((df + 1) / 2) - logGamma(df / 2) - Math.log(df) / 2;
    return count * constant - ((df + 1) / 2) * sumOfLogs(terms) + 2 * Math.log(df - 2) - (df - 2) / dfScale;
  }

  return (volatility, squares, random) => {
    const { tailWeights, precisions } = volatility;
    for (let t = 0; t < terms.length; t++) {
      precisions[t] /= tailWeights[t];
      standardised[t] = squares[t] * precisions[t];
    }
    let current = logDensity(volatility.df);
    for (let step = 0; step < dfSteps; step++) {
      const trial = 2 + (volatility.df - 2) * Math.exp(stepSize * random.normal());
      const proposed = logDensity(trial);
      if (Math.log(random.uniform()) < proposed - current) [volatility.df, current] = [trial, proposed];
    }
    const { df } = volatility;
    for (let t = 0; t < terms.length; t++) {
      tailWeights[t] = (2 * drawGamma(random, (df + fitted[t]) / 2)) / (df + standardised[t]);
      precisions[t] *= tailWeights[t];
    }
  };
}
