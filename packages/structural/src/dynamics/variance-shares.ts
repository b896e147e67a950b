/** Forecast-error variances [step from 1, variable], from the responses to a full set of unit-variance shocks. */
export function forecastErrorVariances(responses: Float64Array, variables: number, steps: number): Float64Array {
  const variances = new Float64Array(steps * variables);
  for (let cell = 0; cell < variances.length; cell++) {
    let sum = cell < variables ? 0 : variances[cell - variables];
    for (let s = 0; s < variables; s++) sum += responses[cell * variables + s] ** 2;
    variances[cell] = sum;
  }
  return variances;
}

/**
 * Each shock's share of the forecast-error variance, flat in the order [step from 1, variable, shock]. When only some
 * shocks are identified, `totals` must give the variances that all of them cause.
 */
export function varianceShares(
  responses: Float64Array,
  variables: number,
  shocks: number,
  steps: number,
  totals: Float64Array = forecastErrorVariances(responses, variables, steps),
): Float64Array {
  const size = variables * shocks;
  const shares = new Float64Array(steps * size);
  for (let i = 0; i < shares.length; i++) shares[i] = responses[i] ** 2 + (i < size ? 0 : shares[i - size]);
  for (let i = 0; i < shares.length; i++) shares[i] /= totals[Math.floor(i / shocks)];
  return shares;
}
