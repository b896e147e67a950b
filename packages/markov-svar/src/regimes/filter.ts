import type { Random } from "@shockwise/distributions";
import type { Matrix } from "@shockwise/linalg";
import type { HiddenRegimes, Parameters } from "../model/model";
import { RegimeDensities } from "./densities";
import { startingProbabilities } from "./ergodic";
import { pick } from "./pick";

/** Below this, a sum of probabilities may have lost terms to underflow. */
const tiny = 1e-200;
/** A date with a smaller probability than this is filtered in logarithms. */
const small = 1e-150;
/** Probabilities are rescaled only when their sum falls below this, which saves most logarithms. */
const shrunk = 1e-20;

/**
 * Hamilton's filter, and the backward passes that follow it. It keeps logarithms beside the probabilities: a regime
 * that cannot be re-entered may fall below the smallest double and still win in the end.
 */
export class RegimeFilter {
  private readonly kind: HiddenRegimes["kind"];
  private readonly dates: number;
  private readonly regimes: number;
  /** By date and regime: the filtered probability times a factor of the date's own, and its logarithm if it is tiny. */
  private readonly relative: Float64Array;
  private readonly logRelative: Float64Array;
  private readonly transition: Float64Array;
  private readonly weights: Float64Array;
  private readonly start: Float64Array;
  private readonly work: Float64Array;
  private readonly densities: RegimeDensities;
  /** The logarithm of the factor that `weigh` left out. */
  private readonly omitted = new Float64Array(1);
  /** The logarithm of all that the steps so far have divided by. */
  private readonly logFactor = new Float64Array(1);

  constructor(
    kind: HiddenRegimes["kind"],
    dates: number,
    regimes: number,
    shocks: number,
    skipped?: readonly number[],
  ) {
    this.kind = kind;
    this.dates = dates;
    this.regimes = regimes;
    this.relative = new Float64Array(dates * regimes);
    this.logRelative = new Float64Array(dates * regimes);
    this.transition = new Float64Array(regimes * regimes);
    this.weights = new Float64Array(regimes);
    this.start = new Float64Array(regimes);
    this.densities = new RegimeDensities(dates, regimes, shocks, skipped);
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
      const cell = t * regimes + m;
      weights[m] =
        (relative[cell] > tiny ? Math.log(relative[cell]) : logRelative[cell]) +
        Math.log(transition[m * regimes + next]);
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

  /** Steps from date `first` on for as long as plain probabilities suffice, and returns the date at which they fail. */
  private stepPlainly(first: number): number {
    const { dates, regimes, relative, logRelative, transition } = this;
    let logFactor = 0;
    let t = first;
    steps: for (; t < dates; t++) {
      const row = t * regimes;
      let top = logRelative[row];
      for (let m = 1; m < regimes; m++) if (logRelative[row + m] > top) top = logRelative[row + m];
      let total = 0;
      for (let m = 0; m < regimes; m++) {
        let value = 0;
        for (let i = 0; i < regimes; i++) value += relative[row - regimes + i] * transition[i * regimes + m];
        if (logRelative[row + m] < top) value *= Math.exp(logRelative[row + m] - top);
        if (!(value > small)) break steps;
        relative[row + m] = value;
        total += value;
      }
      logFactor += top;
      if (total > shrunk) continue;
      for (let m = 0; m < regimes; m++) relative[row + m] /= total;
      logFactor += Math.log(total);
    }
    this.logFactor[0] += logFactor;
    return t;
  }

  private stepInLogs(t: number): void {
    const { regimes, relative, logRelative } = this;
    let top = -Infinity;
    for (let m = 0; m < regimes; m++) {
      logRelative[t * regimes + m] +=
        t === 0 ? Math.log(this.start[m]) : Math.log(this.weigh(t - 1, m)) + this.omitted[0];
      top = Math.max(top, logRelative[t * regimes + m]);
    }
    for (let cell = t * regimes; cell < (t + 1) * regimes; cell++) {
      logRelative[cell] -= top;
      relative[cell] = Math.exp(logRelative[cell]);
    }
    this.logFactor[0] += top;
  }

  /** Filters forward. Returns the shocks' log density with the regimes summed out, less its constant in 2 pi. */
  run(shocks: Matrix, { variances, transition }: Parameters): number {
    this.transition.set(transition.data);
    startingProbabilities(this.kind, transition, this.start, this.work);
    this.densities.fill(shocks, variances, this.logRelative);
    this.logFactor[0] = 0;
    for (let t = 0; t < this.dates; t = this.stepPlainly(t + 1)) this.stepInLogs(t);
    return this.logFactor[0] + Math.log(this.weigh(this.dates - 1, 0));
  }

  drawLast(random: Random): number {
    return pick(this.weights, this.weigh(this.dates - 1, 0), random);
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
