import type { Random } from "@shockwise/distributions";
import { sumOfLogs } from "@shockwise/linalg/internal";

/** Noisy readings of a log variance. A date with no likelihood has `fitted` 0. */
export interface Readings {
  values: Float64Array;
  variances: Float64Array;
  fitted: Uint8Array;
}

/**
 * The Kalman filter of a stationary AR(1), for readings to which any `shift` may be added. It filters a series of ones
 * beside them, so their log density is `constant - shift * slope - shift^2 * curvature / 2`.
 */
export class LevelFilter {
  omega = 0.5;
  rho = 0.5;
  constant = 0.5;
  slope = 0.5;
  curvature = 0.5;
  private readonly means: Float64Array;
  private readonly meansOfOnes: Float64Array;
  private readonly spreads: Float64Array;
  private readonly precisions: Float64Array;

  constructor(dates: number) {
    [this.means, this.meansOfOnes, this.spreads, this.precisions] = [0, 1, 2, 3].map(() =>
      new Float64Array(dates).fill(1),
    );
  }

  run({ values, variances, fitted }: Readings, omega: number, rho: number): void {
    const { means, meansOfOnes, spreads, precisions } = this;
    const noise = omega * omega;
    let spread = noise / (1 - rho * rho);
    let mean = 0;
    let meanOfOnes = 0;
    let squares = 0;
    let slope = 0;
    let curvature = 0;
    for (let t = 0; t < values.length; t++) {
      if (fitted[t] === 1) {
        const precision = 1 / (spread + variances[t]);
        const gain = spread * precision;
        const error = values[t] - mean;
        const errorOfOne = 1 - meanOfOnes;
        squares += error * error * precision;
        slope += error * errorOfOne * precision;
        curvature += errorOfOne * errorOfOne * precision;
        precisions[t] = precision;
        mean += gain * error;
        meanOfOnes += gain * errorOfOne;
        spread = gain * variances[t];
      }
      means[t] = mean;
      meansOfOnes[t] = meanOfOnes;
      spreads[t] = spread;
      mean *= rho;
      meanOfOnes *= rho;
      spread = rho * rho * spread + noise;
    }
    this.omega = omega;
    this.rho = rho;
    this.constant = (sumOfLogs(precisions) - squares) / 2;
    this.slope = slope;
    this.curvature = curvature;
  }

  /** Draws the whole path, from the last date back (Carter and Kohn 1994). */
  drawPath(shift: number, random: Random, path: Float64Array): void {
    const { means, meansOfOnes, spreads, rho } = this;
    const noise = this.omega * this.omega;
    const last = path.length - 1;
    path[last] = means[last] + shift * meansOfOnes[last] + Math.sqrt(spreads[last]) * random.normal();
    for (let t = last - 1; t >= 0; t--) {
      const mean = means[t] + shift * meansOfOnes[t];
      const share = spreads[t] / (rho * rho * spreads[t] + noise);
      path[t] = mean + share * rho * (path[t + 1] - rho * mean) + Math.sqrt(share * noise) * random.normal();
    }
  }
}
