import type { Search } from "./search.js";
import { dot, multiply, sweep } from "./vectors.js";

/** The BFGS approximation to the inverse Hessian, and the steps that it proposes. */
export class QuadraticModel {
  readonly inverse: Float64Array;
  /** False while `inverse` is the identity, which says nothing of the problem's scale. */
  isScaled: boolean;
  /** The last step taken. */
  readonly step: Float64Array;
  private readonly search: Search;
  private readonly change: Float64Array;
  private readonly work: Float64Array;
  private readonly pinned: Uint8Array;
  private reduced: Float64Array | undefined;

  constructor(search: Search, guess: Float64Array | undefined) {
    const n = search.size;
    this.search = search;
    this.inverse = new Float64Array(n * n);
    this.step = new Float64Array(n);
    this.change = new Float64Array(n);
    this.work = new Float64Array(n);
    this.pinned = new Uint8Array(n);
    this.isScaled = guess !== undefined;
    if (guess) this.inverse.set(guess);
    else this.reset();
  }

  reset(): void {
    const n = this.search.size;
    this.inverse.fill(0);
    for (let i = 0; i < n; i++) this.inverse[i * n + i] = 1;
    this.isScaled = false;
  }

  /** Sets the search direction, and returns the most by which the model says the value can still fall. */
  propose(): number {
    const { search, pinned } = this;
    let matrix = this.inverse;
    pinned.fill(0);
    for (let i = 0; i < search.size; i++) if (search.isHeld(i)) matrix = this.pin(matrix, i);
    this.solve(matrix);
    const decrease = -dot(search.current.gradient, search.direction) / 2;
    // The gradient may release a parameter that the Newton step would still carry through its bound.
    for (let i = this.firstBlocked(); i >= 0; i = this.firstBlocked()) {
      matrix = this.pin(matrix, i);
      this.solve(matrix);
    }
    return decrease;
  }

  private firstBlocked(): number {
    const { search } = this;
    for (let i = 0; i < search.size; i++) if (!this.pinned[i] && search.isBlocked(i, search.direction[i])) return i;
    return -1;
  }

  /** The inverse of the free parameters' Hessian is a Schur complement of the full inverse, not a block of it. */
  private pin(matrix: Float64Array, i: number): Float64Array {
    this.reduced ??= new Float64Array(matrix.length);
    if (matrix !== this.reduced) this.reduced.set(matrix);
    sweep(this.reduced, this.search.size, i);
    this.pinned[i] = 1;
    return this.reduced;
  }

  private solve(matrix: Float64Array): void {
    const { size, current, direction } = this.search;
    for (let i = 0; i < size; i++) this.work[i] = this.pinned[i] ? 0 : -current.gradient[i];
    multiply(matrix, this.work, direction);
    for (let i = 0; i < size; i++) if (this.pinned[i]) direction[i] = 0;
  }

  /** Learns from the step just accepted (Nocedal and Wright, 2006, equations 6.17 and 6.20). */
  update(): void {
    const { size: n, current, trial: previous, settings } = this.search;
    const { inverse, step: s, change: y, work: hy } = this;
    for (let i = 0; i < n; i++) {
      s[i] = current.x[i] - previous.x[i];
      y[i] = settings.lower[i] === settings.upper[i] ? 0 : current.gradient[i] - previous.gradient[i];
    }
    const sy = dot(s, y);
    // Without clearly positive curvature the update would not be positive definite.
    if (!(sy > 1e-12 * Math.abs(dot(s, previous.gradient)))) return;
    multiply(inverse, y, hy);
    const ratio = sy / dot(y, hy);
    if (!(ratio > 0 && ratio < Infinity)) return;
    // BFGS soon corrects steps that are too long but not ones that are too short, hence Al-Baali's (1998) scaling up.
    const scale = this.isScaled ? Math.max(1, ratio) : ratio;
    const weight = (1 + scale / ratio) / sy;
    const cross = scale / sy;
    for (let i = 0; i < n; i++) {
      for (let j = 0; j <= i; j++) {
        const element = scale * inverse[i * n + j] + weight * s[i] * s[j] - cross * (s[i] * hy[j] + hy[i] * s[j]);
        inverse[i * n + j] = element;
        inverse[j * n + i] = element;
      }
    }
    this.isScaled = true;
  }
}
