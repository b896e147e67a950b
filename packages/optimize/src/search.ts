import type { Settings } from "./settings.js";
import type { Objective } from "./types.js";
import { clamp, largest } from "./vectors.js";

export interface Point {
  readonly x: Float64Array;
  readonly gradient: Float64Array;
  value: number;
}

/** Where one minimisation stands: the current point, a trial point, and the direction that leads to it. */
export class Search {
  readonly size: number;
  readonly settings: Settings;
  readonly direction: Float64Array;
  readonly startValue: number;
  current: Point;
  trial: Point;
  evaluations = 0;
  private readonly objective: Objective;

  constructor(objective: Objective, start: ArrayLike<number>, settings: Settings) {
    const n = start.length;
    this.size = n;
    this.objective = objective;
    this.settings = settings;
    this.direction = new Float64Array(n);
    this.current = { x: new Float64Array(n), gradient: new Float64Array(n), value: NaN };
    this.trial = { x: new Float64Array(n), gradient: new Float64Array(n), value: NaN };
    for (let i = 0; i < n; i++) this.current.x[i] = clamp(start[i], settings.lower[i], settings.upper[i]);
    this.evaluate(this.current);
    this.startValue = this.current.value;
  }

  private evaluate(point: Point): void {
    point.value = NaN;
    if (!Number.isFinite(largest(point.x))) return;
    this.evaluations++;
    point.value = this.objective(point.x, point.gradient);
  }

  /** Evaluates the trial point `step` directions away, kept within the bounds. Returns whether it is usable. */
  tryStep(step: number): boolean {
    const { lower, upper } = this.settings;
    const { direction, current, trial } = this;
    for (let i = 0; i < this.size; i++) {
      // A step to a bound must land on it exactly, or the parameter would still count as free.
      const arrives = step >= this.stepToBound(i);
      const target = arrives ? Math.sign(direction[i]) * Infinity : current.x[i] + step * direction[i];
      trial.x[i] = clamp(target, lower[i], upper[i]);
    }
    this.evaluate(trial);
    return isUsable(trial);
  }

  /** Moves to the trial point. The point that was left becomes `trial`. */
  accept(): void {
    const left = this.current;
    this.current = this.trial;
    this.trial = left;
  }

  private stepToBound(i: number): number {
    const rate = this.direction[i];
    if (rate === 0) return Infinity;
    return ((rate > 0 ? this.settings.upper[i] : this.settings.lower[i]) - this.current.x[i]) / rate;
  }

  /** The step at which the first bound, or `maxStep`, is reached. */
  longestStep(): number {
    let step = this.settings.maxStep / largest(this.direction);
    for (let i = 0; i < this.size; i++) step = Math.min(step, this.stepToBound(i));
    return step;
  }

  /** Whether a bound stops parameter i from moving with the sign of `rate`. */
  isBlocked(i: number, rate: number): boolean {
    const x = this.current.x[i];
    return (rate <= 0 && x <= this.settings.lower[i]) || (rate >= 0 && x >= this.settings.upper[i]);
  }

  /** Whether the gradient presses parameter i against a bound. */
  isHeld(i: number): boolean {
    return this.isBlocked(i, -this.current.gradient[i]);
  }

  gradientNorm(): number {
    let norm = 0;
    for (let i = 0; i < this.size; i++) if (!this.isHeld(i)) norm = Math.max(norm, Math.abs(this.current.gradient[i]));
    return norm;
  }

  /** A few units in the value's last place, and what rounding the parameters adds to that. */
  roundingError(): number {
    const { x, gradient, value } = this.current;
    let size = 8 * Math.abs(value);
    for (let i = 0; i < this.size; i++) if (!this.isHeld(i)) size += Math.abs(gradient[i] * x[i]);
    return Number.EPSILON * size;
  }

  /** Differences this small may be noise from long sums and cancellation, so slopes are trusted over them. */
  noise(): number {
    return 1e-13 * Math.abs(this.current.value) + 1e-11 * Math.min(1, Math.abs(this.startValue));
  }
}

export function isUsable(point: Point): boolean {
  return Number.isFinite(point.value) && Number.isFinite(largest(point.gradient));
}
