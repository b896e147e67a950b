import { chiSquaredCdf, logGamma } from "@shockwise/distributions";

/** Instruments are weak when the bias of 2SLS may pass a tenth of its worst case. This is one over that share. */
const NONCENTRALITY = 10;
const SIZE = 0.05;

/** A Poisson mixture of central distributions, each of which follows from the last by one term. */
function noncentralChiSquaredCdf(x: number, df: number, noncentrality: number): number {
  if (!(x > 0)) return 0;
  const mean = noncentrality / 2;
  const reach = 9 * Math.sqrt(mean) + 10;
  const first = Math.max(0, Math.floor(mean - reach));
  let shape = df / 2 + first;
  let weight = Math.exp(first * Math.log(mean) - mean - logGamma(first + 1));
  let cdf = chiSquaredCdf(x, 2 * shape);
  let step = Math.exp(shape * Math.log(x / 2) - x / 2 - logGamma(shape + 1));
  let sum = 0;
  for (let j = first; j < mean + reach; j++) {
    sum += weight * cdf;
    cdf -= step;
    step *= x / 2 / ++shape;
    weight *= mean / (j + 1);
  }
  return sum;
}

/** The p-value of an effective F under the null that the instruments are weak. */
export function weakInstrumentsPValue(statistic: number, instruments: number): number {
  const cdf = noncentralChiSquaredCdf(instruments * statistic, instruments, instruments * NONCENTRALITY);
  return Math.min(1, Math.max(0, 1 - cdf));
}

/**
 * What a robust or effective first-stage F must reach to rule out, at 5%, a bias above a tenth of the worst case:
 * Montiel Olea and Pflueger's (2013) simplified critical value. It is 23.1 for one instrument, and falls toward 10.
 * @param instruments Their effective number, which need not be whole.
 */
export function robustFCriticalValue(instruments = 1): number {
  if (instruments !== 1) return searchCriticalValue(instruments);
  forOneInstrument ??= searchCriticalValue(1);
  return forOneInstrument;
}

let forOneInstrument: number | undefined;

function searchCriticalValue(instruments: number): number {
  let [low, high] = [NONCENTRALITY, 4 * NONCENTRALITY];
  while (high - low > 1e-9) {
    const middle = (low + high) / 2;
    if (weakInstrumentsPValue(middle, instruments) > SIZE) low = middle;
    else high = middle;
  }
  return high;
}

/** The effective number of instruments, from the eigenvalues of their first-stage coefficients' covariance. */
export function effectiveInstruments(eigenvalues: Float64Array): number {
  const trace = eigenvalues.reduce((sum, value) => sum + value, 0);
  const squares = eigenvalues.reduce((sum, value) => sum + value * value, 0);
  const count =
    (trace ** 2 * (1 + 2 * NONCENTRALITY)) / (squares + 2 * NONCENTRALITY * trace * Math.max(...eigenvalues));
  return Math.max(1, count || 1);
}
