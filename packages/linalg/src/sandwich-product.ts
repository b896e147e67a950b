import type { Matrix } from "./matrix.js";
import { multiply, outerProduct } from "./multiply.js";

/** a b a': the covariance of a x, when x has covariance b. */
export function sandwichProduct(a: Matrix, b: Matrix): Matrix {
  return outerProduct(multiply(a, b), a);
}
