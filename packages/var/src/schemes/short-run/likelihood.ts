import { countOf, InputError } from "@shockwise/core";
import { createRandom } from "@shockwise/distributions";
import {
  crossProduct,
  dot,
  findCollinearity,
  fromColumns,
  inverse,
  logAbsDeterminant,
  type Matrix,
  multiply,
  outerProduct,
  solve,
  subtract,
  transpose,
} from "@shockwise/linalg";
import type { Objective } from "@shockwise/optimize";
import { matricesAt, type Structure } from "./patterns";

/** Minus the Gaussian log likelihood of one observation, without its constant, for standardised residuals. */
export function structuralLoss(structure: Structure, correlation: Matrix): Objective {
  const n = correlation.rows;
  return (values, gradient) => {
    const { a, b } = matricesAt(structure, values);
    const bInverse = inverse(b);
    const unmixing = bInverse && multiply(bInverse, a);
    const impact = unmixing && inverse(unmixing);
    if (!bInverse || !unmixing || !impact) return Infinity;
    const weighted = multiply(unmixing, correlation);
    const byA = crossProduct(bInverse, subtract(weighted, transpose(impact)));
    const minusByB = outerProduct(byA, unmixing);
    structure.free.forEach((cell, k) => {
      const [i, j] = [Math.floor(cell / (2 * n)), cell % (2 * n)];
      gradient[k] = j < n ? byA.data[i * n + j] : -minusByB.data[i * n + j - n];
    });
    return dot(weighted.data, unmixing.data) / 2 - logAbsDeterminant(unmixing);
  };
}

export function impactAt(structure: Structure, values: ArrayLike<number>): Matrix | null {
  const { a, b } = matricesAt(structure, values);
  return solve(a, b);
}

/** Refuses patterns whose free cells the covariance does not pin down even locally: Rothenberg's rank condition. */
export function requireRankCondition(structure: Structure): void {
  const n = structure.fixed.rows;
  const { length } = structure.free;
  const place = { option: "identify" };
  const excess = length - (n * (n + 1)) / 2;
  if (excess > 0) {
    const problem = `The patterns leave ${length} cells free, and a covariance matrix can settle only ${length - excess}.`;
    throw new InputError(problem, `Fix ${countOf(excess, "more cell")}.`, place);
  }
  // The rank is the same at almost every point, so any irregular one serves.
  const random = createRandom(0);
  const point = structure.free.map(() => random.normal());
  const covarianceAt = (values: number[]): Float64Array => {
    const impact = impactAt(structure, values);
    if (impact && inverse(impact)) return outerProduct(impact, impact).data;
    throw new InputError(
      "The patterns make A or B singular.",
      "Leave a cell that is not zero in every row and column.",
      place,
    );
  };
  covarianceAt(point);
  const step = 1e-6;
  const slopes = point.map((value, k) => {
    const below = covarianceAt(point.with(k, value - step));
    return covarianceAt(point.with(k, value + step)).map((above, cell) => above - below[cell]);
  });
  const found = length > 0 && findCollinearity(fromColumns(slopes), 1e-7);
  if (!found) return;
  const cells = [...found.dependsOn, found.column].map((k) => {
    const [i, j] = [Math.floor(structure.free[k] / (2 * n)), structure.free[k] % (2 * n)];
    return `${j < n ? "a" : "b"}[${i + 1},${(j % n) + 1}]`;
  });
  const problem = `The patterns do not identify the model: ${cells.join(", ")} can move together without changing the covariance.`;
  throw new InputError(problem, "Fix one of those cells.", place);
}
