import { numericalJacobian } from "./jacobian.js";
import { dot, multiply } from "./vectors.js";

/** A function of the estimates with its standard errors, which are NaN when the estimates have no covariance. */
export function deltaMethod(
  f: (x: Float64Array) => number[],
  x: Float64Array,
  covariance?: { data: Float64Array },
): { values: number[]; stdErrors: number[] } {
  const values = f(x);
  if (!covariance) return { values, stdErrors: values.map(() => Number.NaN) };
  const { cols, data } = numericalJacobian(f, x);
  const product = new Float64Array(cols);
  const stdErrors = values.map((_, i) => {
    const slopes = data.subarray(i * cols, (i + 1) * cols);
    multiply(covariance.data, slopes, product);
    return Math.sqrt(dot(slopes, product));
  });
  return { values, stdErrors };
}
