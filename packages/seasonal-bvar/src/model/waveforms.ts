import { range } from "./model";

/** w of equation 17, for a season counted from 0. */
export function waveforms(period: number, season: number): number[] {
  return range(period - 1).map(
    (j) => Math.SQRT2 * Math.cos((2 * Math.PI * (j + 1) * (season + 1)) / period - Math.PI / 4),
  );
}

/** The diagonal of K (23), which sums to one. */
export function waveformVariances(period: number, alpha: number): number[] {
  const weights = range(period - 1).map((j) => alpha ** (j + 1) + alpha ** (period - j - 1));
  const total = weights.reduce((a, b) => a + b);
  return weights.map((weight) => weight / total);
}

/** The coefficients whose waveforms give `pattern` less its average (18). */
export function waveformCoefficients(pattern: readonly number[]): number[] {
  const period = pattern.length;
  return range(period - 1).map((j) =>
    pattern.reduce((sum, value, season) => sum + (value * waveforms(period, season)[j]) / period, 0),
  );
}
