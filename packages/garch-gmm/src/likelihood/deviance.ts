import type { Objective } from "@shockwise/optimize";
import { addErrorSlopes, fillErrors, type System } from "../system";

/**
 * Places in the likelihood's parameters. Each of equation 11's three coefficient matrices is held as (p, q, s), with
 * elements 22, 12 and 11 equal to p^2, pq and q^2 + s^2, so that H is positive definite as A2 asks.
 */
export const at = { effect: 0, constant: 1, arch: 4, garch: 7, means: 10 } as const;

/** The elements 11, 12 and 22 of the matrix that starts at `first`. */
export function elements(x: Float64Array, first: number): [number, number, number] {
  return [x[first + 1] ** 2 + x[first + 2] ** 2, x[first] * x[first + 1], x[first] ** 2];
}

function writeSlopes(x: Float64Array, first: number, by: Float64Array, gradient: Float64Array): void {
  const k = first - at.constant;
  gradient[first] = 2 * x[first] * by[k + 2] + x[first + 1] * by[k + 1];
  gradient[first + 1] = 2 * x[first + 1] * by[k] + x[first] * by[k + 1];
  gradient[first + 2] = 2 * x[first + 2] * by[k];
}

/** Minus twice the Gaussian log likelihood of equations 8 to 11, less its constant. H starts at the sample's. */
export class Deviance {
  /** h11, h12 and h22 for each period, at the point last evaluated. The errors and `terms` are at that point too. */
  readonly paths: Float64Array;
  readonly e1: Float64Array;
  readonly e2: Float64Array;
  readonly terms: Float64Array;
  private readonly byElement = new Float64Array(9);

  constructor(readonly system: System) {
    this.paths = new Float64Array(3 * system.rows);
    this.e1 = new Float64Array(system.rows);
    this.e2 = new Float64Array(system.rows);
    this.terms = new Float64Array(system.rows);
  }

  readonly objective: Objective = (x, gradient) => {
    const value = this.evaluate(x);
    if (Number.isFinite(value)) this.differentiate(x, gradient);
    return value;
  };

  evaluate(x: Float64Array): number {
    const { system, paths, e1, e2, terms } = this;
    const [w11, w12, w22] = elements(x, at.constant);
    const [a11, a12, a22] = elements(x, at.arch);
    const [b11, b12, b22] = elements(x, at.garch);
    const effect = x[at.effect];
    fillErrors(system, x, at.means, e1, e2);
    let h11 = 1 + effect * effect;
    let h12 = -effect;
    let h22 = 1;
    let sum = 0;
    for (let t = 0; t < system.rows; t++) {
      const second = e2[t];
      const first = e1[t] - effect * second;
      const determinant = h11 * h22 - h12 * h12;
      const form = h22 * first * first - 2 * h12 * first * second + h11 * second * second;
      e1[t] = first;
      paths[3 * t] = h11;
      paths[3 * t + 1] = h12;
      paths[3 * t + 2] = h22;
      terms[t] = Math.log(determinant) + form / determinant;
      sum += terms[t];
      h11 = w11 + a11 * first * first + b11 * h11;
      h12 = w12 + a12 * first * second + b12 * h12;
      h22 = w22 + a22 * second * second + b22 * h22;
    }
    return sum;
  }

  /** One backward pass, in which d11, d12 and d22 are the derivatives of all later terms with respect to H. */
  private differentiate(x: Float64Array, gradient: Float64Array): void {
    const { system, paths, e1, e2, byElement: by } = this;
    const [a11, a12, a22] = elements(x, at.arch);
    const [b11, b12, b22] = elements(x, at.garch);
    const effect = x[at.effect];
    gradient.fill(0);
    by.fill(0);
    let d11 = 0;
    let d12 = 0;
    let d22 = 0;
    for (let t = system.rows - 1; t >= 0; t--) {
      const h11 = paths[3 * t];
      const h12 = paths[3 * t + 1];
      const h22 = paths[3 * t + 2];
      const first = e1[t];
      const second = e2[t];
      const inverse = 1 / (h11 * h22 - h12 * h12);
      const u1 = (h22 * first - h12 * second) * inverse;
      const u2 = (h11 * second - h12 * first) * inverse;
      by[0] += d11;
      by[1] += d12;
      by[2] += d22;
      by[3] += d11 * first * first;
      by[4] += d12 * first * second;
      by[5] += d22 * second * second;
      by[6] += d11 * h11;
      by[7] += d12 * h12;
      by[8] += d22 * h22;
      const byFirst = 2 * u1 + 2 * a11 * first * d11 + a12 * second * d12;
      const bySecond = 2 * u2 + 2 * a22 * second * d22 + a12 * first * d12;
      gradient[at.effect] -= byFirst * second;
      addErrorSlopes(system.basis, t, byFirst, bySecond - effect * byFirst, gradient, at.means);
      d11 = h22 * inverse - u1 * u1 + b11 * d11;
      d12 = -2 * (h12 * inverse + u1 * u2) + b12 * d12;
      d22 = h11 * inverse - u2 * u2 + b22 * d22;
    }
    gradient[at.effect] += 2 * effect * d11 - d12;
    for (const first of [at.constant, at.arch, at.garch]) writeSlopes(x, first, by, gradient);
  }

  /** A copy of each period's term, from which scores are taken by differences. */
  termsAt(x: Float64Array): Float64Array {
    this.evaluate(x);
    return this.terms.slice();
  }
}
