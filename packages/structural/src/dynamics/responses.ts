import type { Matrix } from "@shockwise/linalg";
import { traceImpulses } from "@shockwise/linalg/internal";
import type { Dynamics } from "./lag-polynomial";

/** The responses to the columns of `impact`, flat in the order [horizon from 0, variable, shock]. */
export function impulseResponses(
  { coefficients, lags }: Dynamics,
  impact: Matrix,
  horizon: number,
  out: Float64Array = new Float64Array((horizon + 1) * impact.data.length),
): Float64Array {
  traceImpulses(coefficients, lags, impact, horizon, out);
  return out;
}

/** Running sums over the horizon, where each horizon has `size` values. */
export function cumulate(responses: Float64Array, size: number): Float64Array {
  const sums = responses.slice();
  for (let i = size; i < sums.length; i++) sums[i] += sums[i - size];
  return sums;
}

/** In place, sums the responses of the variables that `isCumulated` marks over the horizons. */
export function cumulateVariables(
  responses: Float64Array,
  isCumulated: readonly boolean[],
  shocks: number,
): Float64Array {
  const size = isCumulated.length * shocks;
  if (!isCumulated.includes(true)) return responses;
  for (let cell = size; cell < responses.length; cell++) {
    if (isCumulated[Math.floor((cell % size) / shocks)]) responses[cell] += responses[cell - size];
  }
  return responses;
}
