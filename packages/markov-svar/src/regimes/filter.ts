import type { Random } from "@shockwise/distributions";
import type { Matrix } from "@shockwise/linalg";
import type { HiddenRegimes, Parameters } from "../model/model";
import { startingProbabilities } from "./ergodic";

/** Below this, a sum of probabilities may have lost terms to underflow. */
const tiny = 1e-200;

/** An index drawn with probabilities proportional to `weights`, which sum to `total`. */
export function pick(weights: Float64Array, total: number, random: Random): number {
  let rest = random.uniform() * total;
  let last = 0;
  for (let m = 0; m < weights.length && rest > 0; m++) {
    if (weights[m] > 0) last = m;
    rest -= weights[m];
  }
  return last;
}

/**
 * Hamilton's filter, and the backward passes that follow it. It keeps logarithms beside the probabilities: a regime
 * that cannot be re-entered may fall below the smallest double and still win in the end.
 */
export class RegimeFilter {
  private readonly kind: HiddenRegimes["kind"];
  private readonly dates: number;
  private readonly regimes: number;
  /** By date and regime: the filtered probability relative to the date's largest, and its logarithm. */
  private readonly relative: Float64Array;
  private readonly logRelative: Float64Array;
  private readonly transition: Float64Array;
  private readonly weights: Float64Array;
  private readonly start: Float64Array;
  private readonly work: Float64Array;
  /** The logarithm of the factor that `weigh` left out. */
  private readonly omitted = new Float64Array(1);

  constructor(kind: HiddenRegimes["kind"], dates: number, regimes: number) {
    this.kind = kind;
    this.dates = dates;
    this.regimes = regimes;
    this.relative = new Float64Array(dates * regimes);
    this.logRelative = new Float64Array(dates * regimes);
    this.transition = new Float64Array(regimes * regimes);
    this.weights = new Float64Array(regimes);
    this.start = new Float64Array(regimes);
    this.work = new Float64Array(regimes * regimes);
  }

  /** Fills `weights` in proportion to Pr(regime at t, `next` at t + 1 | data to t), and returns their sum. */
  private weigh(t: number, next: number): number {
    const { regimes, weights, relative, logRelative, transition } = this;
    const isLast = t === this.dates - 1;
    let total = 0;
    for (let m = 0; m < regimes; m++) {
      weights[m] = relative[t * regimes + m] * (isLast ? 1 : transition[m * regimes + next]);
      total += weights[m];
    }
    this.omitted[0] = 0;
    if (total > tiny) return total;

    let top = -Infinity;
    for (let m = 0; m < regimes; m++) {
      weights[m] = logRelative[t * regimes + m] + Math.log(transition[m * regimes + next]);
      top = Math.max(top, weights[m]);
    }
    this.omitted[0] = top;
    total = 0;
    for (let m = 0; m < regimes; m++) {
      weights[m] = top === -Infinity ? 1 : Math.exp(weights[m] - top);
      total += weights[m];
    }
    return total;
  }

  /** Filters forward. Returns the shocks' log density with the regimes summed out, less its constant in 2 pi. */
  run(shocks: Matrix, { variances, transition }: Parameters): number {
    const { dates, regimes, relative, logRelative, omitted } = this;
    this.transition.set(transition.data);
    const start = startingProbabilities(this.kind, transition, this.start, this.work);
    fillLogDensities(shocks, variances, logRelative);
    let logDensity = 0;
    for (let t = 0; t < dates; t++) {
      let top = -Infinity;
      for (let m = 0; m < regimes; m++) {
        const predicted = t === 0 ? Math.log(start[m]) : Math.log(this.weigh(t - 1, m)) + omitted[0];
        const score = logRelative[t * regimes + m] + predicted;
        logRelative[t * regimes + m] = score;
        if (score > top) top = score;
      }
      for (let cell = t * regimes; cell < (t + 1) * regimes; cell++) {
        const gap = logRelative[cell] - top;
        logRelative[cell] = gap;
        relative[cell] = gap === 0 ? 1 : Math.exp(gap);
      }
      logDensity += top;
    }
    return logDensity + Math.log(this.weigh(dates - 1, 0));
  }

  drawPath(random: Random, path: Int32Array): void {
    for (let t = this.dates - 1, next = 0; t >= 0; t--) {
      next = pick(this.weights, this.weigh(t, next), random);
      path[t] = next;
    }
  }

  /** A path of high probability: the likeliest regime at each date, given the later ones. */
  likelyPath(): Int32Array {
    const path = new Int32Array(this.dates);
    for (let t = this.dates - 1, next = 0; t >= 0; t--) {
      this.weigh(t, next);
      next = this.weights.indexOf(Math.max(...this.weights));
      path[t] = next;
    }
    return path;
  }

  logProbabilityOf(path: Int32Array): number {
    let sum = 0;
    for (let t = this.dates - 1, next = 0; t >= 0; next = path[t--]) {
      const total = this.weigh(t, next);
      sum += Math.log(this.weights[path[t]] / total);
    }
    return sum;
  }

  /** Writes Pr(regime | all data), by date and regime. */
  smooth(out: Float64Array): Float64Array {
    const { dates, regimes, weights } = this;
    out.fill(0);
    for (let t = dates - 1; t >= 0; t--) {
      for (let next = 0; next < regimes; next++) {
        const later = t === dates - 1 ? 1 / regimes : out[(t + 1) * regimes + next];
        const share = later / this.weigh(t, next);
        for (let m = 0; m < regimes; m++) out[t * regimes + m] += share * weights[m];
      }
    }
    return out;
  }
}

/** The log density of each date's shocks in each regime, less its constant in 2 pi. */
export function fillLogDensities({ rows, cols, data }: Matrix, variances: Matrix, out: Float64Array): Float64Array {
  const regimes = variances.rows;
  out.fill(0);
  for (let m = 0; m < regimes; m++) {
    for (let n = 0; n < cols; n++) {
      const weight = -0.5 / variances.data[m * cols + n];
      const constant = -0.5 * Math.log(variances.data[m * cols + n]);
      for (let t = 0; t < rows; t++)
        out[t * regimes + m] += constant + weight * data[t * cols + n] * data[t * cols + n];
    }
  }
  return out;
}
