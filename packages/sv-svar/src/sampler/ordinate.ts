import { normalLogCdf } from "@shockwise/distributions";
import { logMean } from "@shockwise/mcmc";
import type { Volatility } from "../model";
import type { Readings } from "./filter";

/**
 * The log of omega's density at zero over its prior density there, given the mixture's parts and the path in units of
 * omega. The readings are then a regression on that path with slope omega. The ratio's posterior mean is the
 * Savage-Dickey Bayes factor for a constant variance.
 */
export function logOrdinateAtZero(
  { values, variances, fitted }: Readings,
  shift: number,
  { omega, logVariances }: Volatility,
  priorScale: number,
): number {
  let squares = 0;
  let products = 0;
  for (let t = 0; t < values.length; t++) {
    const weighted = (fitted[t] * logVariances[t]) / variances[t];
    squares += weighted * logVariances[t];
    products += weighted * (values[t] + shift);
  }
  const root = Math.sqrt(squares) / omega;
  // On each side of zero, the Laplace prior moves a normal's centre.
  const logSides = Float64Array.of(1, -1).map((side) => {
    const centre = ((side * products) / omega - 1 / priorScale) / root;
    return centre ** 2 / 2 + normalLogCdf(centre);
  });
  return Math.log((priorScale * root) / Math.sqrt(2 * Math.PI)) - logMean(logSides);
}
