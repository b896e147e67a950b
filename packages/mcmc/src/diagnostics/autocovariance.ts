import { mean } from "@shockwise/distributions";
import FFT from "fft.js";

/** Chains that mix well need only the first few lags, and direct sums give those sooner than a transform. */
const directLags = 40;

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

/** The autocovariance at any lag, with the length as divisor, averaged over chains of one length. */
export function autocovarianceOf(chains: readonly Float64Array[]): (lag: number) => number {
  const centred = chains.map((chain) => {
    const centre = mean(chain);
    return chain.map((value) => value - centre);
  });
  const count = chains.length * chains[0].length;
  let sums: Float64Array | undefined;
  return (lag) => {
    if (lag >= directLags) {
      sums ??= byTransform(centred);
      return sums[lag] / count;
    }
    let sum = 0;
    for (const chain of centred) for (let t = lag; t < chain.length; t++) sum += chain[t] * chain[t - lag];
    return sum / count;
  };
}
