// Ten normals that stand in for the log of a chi-squared variable: Table 1 of Omori, Chib, Shephard and Nakajima (2007).
const weights = [0.00609, 0.04775, 0.13057, 0.20674, 0.22715, 0.18842, 0.12047, 0.05591, 0.01575, 0.00115];
export const mixtureMeans = Float64Array.of(
  1.92677,
  1.34744,
  0.73504,
  0.02266,
  -0.85173,
  -1.97278,
  -3.46788,
  -5.55246,
  -8.68384,
  -14.65,
);
export const mixtureVariances = Float64Array.of(
  0.11265,
  0.17788,
  0.26768,
  0.40611,
  0.62699,
  0.98583,
  1.57469,
  2.54498,
  4.16591,
  7.33342,
);

const parts = weights.length;
const [lowest, highest] = [-24, 4];
const pointsPerUnit = 16;
const lastPoint = (highest - lowest) * pointsPerUnit;
/** Keeps every product of eight probabilities above the smallest double. */
const leastProbability = 1e-12;

/**
 * The probability of each part given a log squared shock, interpolated in a table, which saves ten exponentials a date.
 * The sampler corrects for the mixture by Metropolis-Hastings with these very numbers, so the table adds no error.
 */
export class MixtureTable {
  /** By point: zero, and then the cumulative probabilities. */
  private readonly sums = new Float64Array((lastPoint + 2) * (parts + 1));

  constructor() {
    for (let point = 0; point <= lastPoint + 1; point++) {
      const value = lowest + point / pointsPerUnit;
      const heights = weights.map(
        (weight, s) =>
          (weight / Math.sqrt(mixtureVariances[s])) *
          Math.exp(-((value - mixtureMeans[s]) ** 2) / (2 * mixtureVariances[s])),
      );
      const total = heights.reduce((a, b) => a + b);
      for (let s = 0, cell = point * (parts + 1); s < parts; s++, cell++) {
        this.sums[cell + 1] =
          this.sums[cell] + (heights[s] / total) * (1 - parts * leastProbability) + leastProbability;
      }
    }
  }

  /** Replaces each uniform in `probabilities` by the probability of the part that it picks, and writes that part. */
  pick(values: Float64Array, probabilities: Float64Array, picked: Uint8Array): void {
    const { sums } = this;
    for (let t = 0; t < values.length; t++) {
      const place = placeOf(values[t]);
      const share = place - (place | 0);
      const row = (place | 0) * (parts + 1);
      const uniform = probabilities[t];
      // Counting takes no branch that a processor could guess wrong.
      let s = 0;
      for (let cell = row + 1; cell < row + parts; cell++)
        s += +(sums[cell] + share * (sums[cell + parts + 1] - sums[cell]) < uniform);
      picked[t] = s;
    }
    this.weigh(values, picked, probabilities);
  }

  /** Writes the probability of the given part at each value. */
  weigh(values: Float64Array, picked: Uint8Array, probabilities: Float64Array): void {
    const { sums } = this;
    for (let t = 0; t < values.length; t++) {
      const place = placeOf(values[t]);
      const cell = (place | 0) * (parts + 1) + picked[t];
      const below = sums[cell + 1] - sums[cell];
      probabilities[t] = below + (place - (place | 0)) * (sums[cell + parts + 2] - sums[cell + parts + 1] - below);
    }
  }
}

function placeOf(value: number): number {
  const place = (value - lowest) * pointsPerUnit;
  return place > 0 ? Math.min(place, lastPoint) : 0;
}
