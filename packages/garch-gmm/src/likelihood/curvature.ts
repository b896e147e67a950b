import { diagonalMatrix, type Matrix, symmetricEigen } from "@shockwise/linalg";
import { sandwichProduct } from "@shockwise/linalg/internal";
import { numericalHessian, type Objective } from "@shockwise/optimize";

/** Curvature below this share of the largest is taken for none. */
const FLAT = 1e-10;

/** The Hessian with respect to the parameters listed in `free`, with zeros elsewhere. */
export function hessianAt(objective: Objective, x: Float64Array, free: readonly number[] = [...x.keys()]): Matrix {
  const n = x.length;
  const isFree = (i: number): boolean => free.includes(i);
  const data = numericalHessian(objective, x).map((value, k) =>
    isFree(k % n) && isFree(Math.floor(k / n)) ? value : 0,
  );
  return { rows: n, cols: n, data };
}

/** Inverts within the directions that are not flat. With no ARCH term, for one, the GARCH term has no effect. */
export function pseudoInverse(hessian: Matrix): Matrix {
  const { values, vectors } = symmetricEigen(hessian);
  return sandwichProduct(vectors, diagonalMatrix(values.map((value) => (value > FLAT * values[0] ? 1 / value : 0))));
}
