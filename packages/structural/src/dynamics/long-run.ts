import { identity, type Matrix, solve } from "@shockwise/linalg";
import type { Dynamics } from "./lag-polynomial";

/** The responses to the columns of `impact`, summed over all horizons. Null if the VAR has a unit root. */
export function longRunResponses({ coefficients, lags }: Dynamics, impact: Matrix): Matrix | null {
  const { rows: n, cols, data } = coefficients;
  const atOne = identity(n);
  for (let i = 0; i < n; i++) for (let j = 0; j < n * lags; j++) atOne.data[i * n + (j % n)] -= data[i * cols + j];
  return solve(atOne, impact);
}
