import type { Random } from "@shockwise/distributions";
import { sumOfLogs } from "@shockwise/linalg/internal";
import { fittedMask, type Model, range, type Volatility } from "../model";
import { drawProcess } from "./draw-process";
import { LevelFilter, type Readings } from "./filter";
import { MixtureTable, mixtureMeans, mixtureVariances } from "./mixture";
import { logOrdinateAtZero } from "./ordinate";

/** Draws one shock's variance process, given its squares. */
export type VolatilityDraw = (volatility: Volatility, squares: Float64Array, random: Random) => void;

/** Keeps the logarithm of a shock that is exactly zero finite. */
const leastSquare = 1e-300;

/**
 * Draws the mixture's parts, and straight after them the process and its path (Del Negro and Primiceri 2015). That is a
 * reversible step for the mixture, so a last Metropolis-Hastings test makes it exact for normal shocks.
 */
export function createVolatilityDraw(model: Model): VolatilityDraw {
  const dates = model.data.rows;
  const fitted = fittedMask(model);
  const table = new MixtureTable();
  const filters = [new LevelFilter(dates), new LevelFilter(dates)];
  const [values, variances, logSquares, residuals, probabilities, path, precisions] = range(7).map(
    () => new Float64Array(dates),
  );
  const readings: Readings = { values, variances, fitted };
  const parts = new Uint8Array(dates);

  /** The log of the true likelihood times the parts' probabilities, over the normal density given those parts. */
  function logCorrection(squares: Float64Array, weights: Float64Array): number {
    let sum = 0;
    for (let t = 0; t < dates; t++) {
      const gap = residuals[t] - mixtureMeans[parts[t]];
      if (fitted[t] === 1) sum += residuals[t] - squares[t] * weights[t] + (gap * gap) / variances[t];
      else probabilities[t] = 1;
    }
    return sum / 2 + sumOfLogs(probabilities);
  }

  return (volatility, squares, random) => {
    const { logVariances, tailWeights } = volatility;
    for (let t = 0; t < dates; t++) {
      logSquares[t] = Math.log(squares[t] * tailWeights[t] + leastSquare) - volatility.level;
      residuals[t] = logSquares[t] - logVariances[t];
      probabilities[t] = random.uniform();
    }
    table.pick(residuals, probabilities, parts);
    for (let t = 0; t < dates; t++) {
      values[t] = logSquares[t] - mixtureMeans[parts[t]];
      variances[t] = mixtureVariances[parts[t]];
    }
    const before = logCorrection(squares, volatility.precisions);

    let shift = drawProcess(filters, readings, volatility, model.volatilityPrior, random);
    filters[0].drawPath(shift, random, path);
    for (let t = 0; t < dates; t++) {
      residuals[t] = logSquares[t] + shift - path[t];
      precisions[t] = tailWeights[t] * Math.exp(shift - volatility.level - path[t]);
    }
    table.weigh(residuals, parts, probabilities);
    if (Math.log(random.uniform()) < logCorrection(squares, precisions) - before) {
      volatility.level -= shift;
      volatility.omega = filters[0].omega;
      volatility.rho = filters[0].rho;
      logVariances.set(path);
      volatility.precisions.set(precisions);
    } else shift = 0;
    volatility.logOrdinate = logOrdinateAtZero(readings, shift, volatility, model.volatilityPrior.scale);
  };
}
