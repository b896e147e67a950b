import { drawChiSquared, fillNormal, type Random } from "@shockwise/distributions";
import {
  add,
  choleskyLogDeterminant,
  crossProduct,
  dot,
  type Matrix,
  outerProduct,
  solveLower,
  solveLowerTransposed,
  subtract,
  transpose,
  zeros,
} from "@shockwise/linalg";
import { type ReducedForms, type StructuralDraw, sliceAngle, turn } from "@shockwise/structural";
import { type Conjugate, conjugateAt } from "./conjugate";
import { volatilityAfter } from "./hyperparameters";
import type { Posterior } from "./posterior";

/** Moves of each kind in a sweep. */
const moves = 3;

/**
 * Draws of the reduced form. Each is a function of a point of the support, Bartlett's triangle and a matrix of normals,
 * which are independent, so that a slice sampler can move one and leave the rest.
 */
export class PosteriorForms implements ReducedForms {
  readonly factor: Matrix;
  readonly coefficients: Matrix;
  readonly posterior = this;
  readonly #source: Posterior;
  readonly #conjugates: Conjugate[] = [];
  /** The point of the support, the upper triangle U of a Wishart matrix U U', and the K x N normals. */
  readonly #state: Float64Array;
  readonly #triangle: Float64Array;
  readonly #normals: Matrix;
  /** The normals, with the covariance that the equations share. */
  readonly #deviations: Matrix;

  constructor(source: Posterior) {
    const { variables: n, regressors: k } = source.regression;
    this.#source = source;
    this.factor = zeros(n, n);
    this.coefficients = zeros(n, k);
    this.#state = new Float64Array(1 + n * n + k * n);
    this.#triangle = this.#state.subarray(1, 1 + n * n);
    this.#normals = { rows: k, cols: n, data: this.#state.subarray(1 + n * n) };
    this.#deviations = zeros(k, n);
  }

  #conjugate(point = this.#state[0]): Conjugate {
    this.#conjugates[point] ??= conjugateAt(this.#source.regression, this.#source.support[point]);
    return this.#conjugates[point];
  }

  /** With `fewer` at 1 it leaves out of each diagonal element the one normal that lies along the current one. */
  #drawTriangle(random: Random, triangle: Float64Array, fewer: number): void {
    const n = this.factor.rows;
    const df = this.#conjugate().degreesOfFreedom - fewer;
    for (let i = 0; i < n; i++) {
      const own = df - (n - 1 - i);
      triangle[i * n + i] = own > 0 ? Math.sqrt(drawChiSquared(random, own)) : 0;
      for (let j = i + 1; j < n; j++) triangle[i * n + j] = random.normal();
    }
  }

  /** Solves factor U' = the factor of the scale. */
  #setFactor(): void {
    const { rows: n, data } = this.factor;
    const triangle = this.#triangle;
    const scale = this.#conjugate().scaleFactor.data;
    for (let i = 0; i < n; i++) {
      for (let j = i; j >= 0; j--) {
        let sum = scale[i * n + j];
        for (let m = j + 1; m <= i; m++) sum -= data[i * n + m] * triangle[j * n + m];
        data[i * n + j] = sum / triangle[j * n + j];
      }
    }
  }

  #setCoefficients(hasNewDeviations: boolean): void {
    const { mean, precisionFactor } = this.#conjugate();
    if (hasNewDeviations) solveLowerTransposed(precisionFactor, this.#normals, this.#deviations);
    add(outerProduct(this.factor, this.#deviations, this.coefficients), mean, this.coefficients);
  }

  drawCovariance(random: Random): void {
    const { length } = this.#source.support;
    if (length > 1) this.#state[0] = random.integer(length);
    this.#drawTriangle(random, this.#triangle, 0);
    this.#setFactor();
  }

  drawCoefficients(random: Random): void {
    fillNormal(random, this.#normals.data);
    this.#setCoefficients(true);
  }

  /** The log density of a state's reduced form under its point of the support, up to a constant. */
  #logDensity(state: Float64Array): number {
    const { scaleFactor, precisionFactor, degreesOfFreedom } = this.#conjugate(state[0]);
    const rest = state.subarray(1);
    const volume =
      degreesOfFreedom * choleskyLogDeterminant(scaleFactor) +
      scaleFactor.rows * choleskyLogDeterminant(precisionFactor);
    return (volume - dot(rest, rest)) / 2;
  }

  /** A Metropolis step to another point with the same reduced form, which no restriction can hold back. */
  #switchPoint(random: Random): void {
    const point = random.integer(this.#source.support.length);
    const { scaleFactor, precisionFactor, mean } = this.#conjugate(point);
    const deviations = transpose(solveLower(this.factor, subtract(this.coefficients, mean)));
    const state = new Float64Array(this.#state.length).fill(point, 0, 1);
    state.set(transpose(solveLower(this.factor, scaleFactor)).data, 1);
    state.set(crossProduct(precisionFactor, deviations).data, 1 + this.#triangle.length);
    if (Math.log(random.uniform()) > this.#logDensity(state) - this.#logDensity(this.#state)) return;
    this.#state.set(state);
    this.#deviations.data.set(deviations.data);
  }

  /** A diagonal element is the length of a normal vector, which moves on its own ellipse. */
  #moveCovariance(random: Random, holds: () => boolean): void {
    const [n, triangle] = [this.factor.rows, this.#triangle];
    const [start, aside, along] = [triangle.slice(), new Float64Array(n * n), fillNormal(random, new Float64Array(n))];
    this.#drawTriangle(random, aside, 1);
    sliceAngle(random, (cos, sin) => {
      turn(start, aside, cos, sin, triangle);
      for (let i = 0, cell = 0; i < n; i++, cell += n + 1) {
        triangle[cell] = Math.sqrt((cos * start[cell] + sin * along[i]) ** 2 + (sin * aside[cell]) ** 2);
      }
      this.#setFactor();
      this.#setCoefficients(false);
      return holds();
    });
  }

  #moveCoefficients(random: Random, holds: () => boolean): void {
    const [normals, deviations] = [this.#normals, this.#deviations.data];
    const aside = { ...normals, data: fillNormal(random, new Float64Array(deviations.length)) };
    const { data: shifted } = solveLowerTransposed(this.#conjugate().precisionFactor, aside);
    const [start, startDeviations] = [normals.data.slice(), deviations.slice()];
    sliceAngle(random, (cos, sin) => {
      turn(start, aside.data, cos, sin, normals.data);
      turn(startDeviations, shifted, cos, sin, deviations);
      this.#setCoefficients(false);
      return holds();
    });
  }

  move(random: Random, holds: () => boolean): void {
    for (let m = 0; m < moves; m++) {
      if (this.#source.support.length > 1) this.#switchPoint(random);
      this.#moveCovariance(random, holds);
      this.#moveCoefficients(random, holds);
    }
  }

  save(): Float64Array {
    return this.#state.slice();
  }

  restore(state: Float64Array): void {
    this.#state.set(state);
    this.#setFactor();
    this.#setCoefficients(true);
  }

  volatility(row: number): number {
    return volatilityAfter(this.#conjugate().hyperparameters, row - this.#source.pandemic);
  }

  /** The current draw, for the analyses, short of its impact matrix. */
  reducedDraw(): Omit<StructuralDraw, "impact"> & { covariance: Matrix } {
    const { factor, coefficients } = this;
    const futureVariances = (steps: number): Matrix => {
      const variances = zeros(steps, factor.rows);
      for (let step = 0; step < steps; step++) {
        variances.data.fill(
          this.volatility(this.#source.rows + step) ** 2,
          step * factor.rows,
          (step + 1) * factor.rows,
        );
      }
      return variances;
    };
    const covariance = outerProduct(factor, factor);
    return this.#source.pandemic < Infinity
      ? { coefficients, covariance, futureVariances }
      : { coefficients, covariance };
  }
}
