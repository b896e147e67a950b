import { mean } from "@shockwise/distributions";
import FFT from "fft.js";

/** Most chains need only the first lags, and direct sums give this many sooner than a transform. */
const directLags = 320;
const lagsAtOnce = 4;

function byTransform(centred: readonly Float64Array[]): Float64Array {
  const { length } = centred[0];
  const size = 2 ** Math.ceil(Math.log2(2 * length));
  const fft = new FFT(size);
  const padded = new Float64Array(size);
  const spectrum = new Float64Array(2 * size);
  const power = new Float64Array(2 * size);
  for (const chain of centred) {
    padded.set(chain);
    fft.realTransform(spectrum, padded);
    fft.completeSpectrum(spectrum);
    for (let k = 0; k < 2 * size; k += 2) power[k] += spectrum[k] ** 2 + spectrum[k + 1] ** 2;
  }
  fft.inverseTransform(spectrum, power);
  return new Float64Array(length).map((_, lag) => spectrum[2 * lag]);
}

/** Adds a chain's sums of products at four lags from `lag` on, for the price of one pass. */
function addProducts(chain: Float64Array, lag: number, sums: Float64Array): void {
  let first = 0;
  let second = 0;
  let third = 0;
  let fourth = 0;
  let oneBack = 0;
  let twoBack = 0;
  let threeBack = 0;
  for (let t = lag; t < chain.length; t++) {
    const value = chain[t];
    const lagged = chain[t - lag];
    first += value * lagged;
    second += value * oneBack;
    third += value * twoBack;
    fourth += value * threeBack;
    threeBack = twoBack;
    twoBack = oneBack;
    oneBack = lagged;
  }
  sums[lag] += first;
  sums[lag + 1] += second;
  sums[lag + 2] += third;
  sums[lag + 3] += fourth;
}

function centre(chain: Float64Array): Float64Array {
  const average = mean(chain);
  const centred = new Float64Array(chain.length);
  for (let t = 0; t < chain.length; t++) centred[t] = chain[t] - average;
  return centred;
}

/** The autocovariance at any lag, with the length as divisor, averaged over chains of one length. */
export function autocovarianceOf(chains: readonly Float64Array[]): (lag: number) => number {
  const centred = chains.map(centre);
  const count = chains.length * chains[0].length;
  const direct = new Float64Array(directLags);
  let known = 0;
  let all: Float64Array | undefined;
  return (lag) => {
    if (lag >= directLags) {
      all ??= byTransform(centred);
      return all[lag] / count;
    }
    for (; known <= lag; known += lagsAtOnce) for (const chain of centred) addProducts(chain, known, direct);
    return direct[lag] / count;
  };
}
