import { digamma, logGamma } from "@shockwise/distributions";
import { sumOfLogs } from "@shockwise/linalg/internal";

/** A family of densities for one shock, up to its scale. */
export interface Density {
  /** Starting shape parameters for a series of unit variance. */
  start(shock: Float64Array): number[];
  lower: readonly number[];
  upper: readonly number[];
  /** The sum of log densities. It writes the derivative for each value to `score`, and for the shape to `slope`. */
  logLikelihood(shock: Float64Array, shape: ArrayLike<number>, score: Float64Array, slope: Float64Array): number;
}

/** The shape is the log of the degrees of freedom less 2. The density has unit variance. */
export const degreesOfFreedom = (shape: number): number => 2 + Math.exp(shape);

export const studentT: Density = {
  start: () => [Math.log(5)],
  // Nearer 2, the scale of a shock is all but free; past 1000 it is normal.
  lower: [Math.log(0.1)],
  upper: [Math.log(1000)],
  logLikelihood(shock, shape, score, slope) {
    const df = degreesOfFreedom(shape[0]);
    const { length } = shock;
    for (let t = 0; t < length; t++) score[t] = df - 2 + shock[t] * shock[t];
    const logs = sumOfLogs(score) - length * Math.log(df - 2);
    let shares = 0;
    for (let t = 0; t < length; t++) {
      const pull = shock[t] / score[t];
      shares += shock[t] * pull;
      score[t] = -(df + 1) * pull;
    }
    const constant = logGamma((df + 1) / 2) - logGamma(df / 2) - Math.log(Math.PI * (df - 2)) / 2;
    slope[0] =
      ((df - 2) * (length * (digamma((df + 1) / 2) - digamma(df / 2)) - logs) - length + (df + 1) * shares) / 2;
    return length * constant - ((df + 1) * logs) / 2;
  },
};

/** Two normals. The shape is the logit of the first weight, the two means, and the log of the first SD, whose inverse is the second. */
export const normalMixture: Density = {
  start(shock) {
    const moment = (power: number): number => shock.reduce((sum, value) => sum + value ** power, 0) / shock.length;
    const lean = Math.tanh(moment(3));
    return moment(4) < 3 ? [-lean, 1.2 + 0.4 * lean, -1.2 + 0.4 * lean, 0] : [-1, 0.9 * lean, -0.3 * lean, 0.4];
  },
  // Without bounds, one component could collapse onto a single observation and make the likelihood infinite.
  lower: [-4, -50, -50, -1.2],
  upper: [4, 50, 50, 1.2],
  logLikelihood(shock, shape, score, slope) {
    const weight = 1 / (1 + Math.exp(-shape[0]));
    const sd = Math.exp(shape[3]);
    const offsets = [Math.log(weight) - shape[3], Math.log(1 - weight) + shape[3]];
    let total = 0;
    let product = 1;
    slope.fill(0);
    for (let t = 0; t < shock.length; t++) {
      const a = (shock[t] - shape[1]) / sd;
      const b = (shock[t] - shape[2]) * sd;
      const first = offsets[0] - (a * a) / 2;
      const second = offsets[1] - (b * b) / 2;
      const odds = Math.exp(-Math.abs(first - second));
      const inFirst = (first > second ? 1 : odds) / (1 + odds);
      total += Math.max(first, second);
      // Each factor is at most 2, so one logarithm serves for hundreds.
      product *= 1 + odds;
      if (product > 1e300) {
        total += Math.log(product);
        product = 1;
      }
      const pullA = (inFirst * a) / sd;
      const pullB = (1 - inFirst) * b * sd;
      score[t] = -pullA - pullB;
      slope[0] += inFirst - weight;
      slope[1] += pullA;
      slope[2] += pullB;
      slope[3] += inFirst * (a * a - 1) + (1 - inFirst) * (1 - b * b);
    }
    return total + Math.log(product) - (shock.length * Math.log(2 * Math.PI)) / 2;
  },
};
