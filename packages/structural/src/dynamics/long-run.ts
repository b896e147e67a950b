import { identity, type Matrix, solve } from "@shockwise/linalg";
import type { Dynamics } from "./lag-polynomial";

/** The identity less the sum of the lag matrices. It turns long-run responses back into impacts. */
export function polynomialAtOne({ coefficients, lags }: Dynamics): Matrix {
  const { rows: n, cols, data } = coefficients;
  const sum = identity(n);
  for (let i = 0; i < n; i++) for (let j = 0; j < n * lags; j++) sum.data[i * n + (j % n)] -= data[i * cols + j];
  return sum;
}

/** The responses to the columns of `impact`, summed over all horizons. Null if the VAR has a unit root. */
export function longRunResponses(dynamics: Dynamics, impact: Matrix): Matrix | null {
  return solve(polynomialAtOne(dynamics), impact);
}
