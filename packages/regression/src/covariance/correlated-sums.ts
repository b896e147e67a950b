import { groupSums } from "../fit/groups";
import { type ErrorModel, isClustered } from "./error-model";

/** For each row, the sum of `values` over the rows that it may be correlated with, at the covariance's weights. */
export function correlatedSums(errors: ErrorModel, values: Float64Array): Float64Array {
  if (isClustered(errors)) {
    const result = new Float64Array(values.length);
    for (const { groups, weight } of errors.terms) {
      const sums = groupSums(groups, values);
      for (let i = 0; i < result.length; i++) result[i] += weight * sums[groups.codes[i]];
    }
    return result;
  }
  if (errors.kind !== "hac") return values;
  const { lags, periods } = errors;
  const result = values.slice();
  for (let t = 0; t < values.length; t++) {
    for (let s = Math.max(0, t - lags); s < t; s++) {
      const weight = Math.max(0, 1 - (periods ? periods[t] - periods[s] : t - s) / (lags + 1));
      result[t] += weight * values[s];
      result[s] += weight * values[t];
    }
  }
  return result;
}
