import type { Findings, ReducedForm, StructuralForm } from "@shockwise/core";
import { variancePathArray, variancePaths } from "../kml/variance-paths";
import { createStandardiser, defaultBandwidth } from "../kml/variance-smoother";
import { shockPairs } from "../verdict/pairs";
import { correlationArrays } from "./correlations";
import { fundamentalnessTests } from "./fundamentalness";
import { independenceTest } from "./independence";

/**
 * What every scheme of this package reports of its shocks. With a `bandwidth`, independence is asked of the shocks
 * divided by their volatility. The outside series are the last of the model's extra columns.
 */
export function describeShocks(
  model: ReducedForm,
  estimate: StructuralForm,
  { outside, bandwidth }: { outside: readonly string[]; bandwidth?: number },
): Findings {
  const { shocks, shockNames } = estimate;
  const smoothing = bandwidth ?? defaultBandwidth(shocks.rows);
  const variances = variancePaths(shocks, smoothing);
  const standardise =
    bandwidth === undefined ? (shock: Float64Array) => shock : createStandardiser(shocks.rows, bandwidth);
  const hypothesis = `the two shocks are independent${bandwidth === undefined ? "" : " once divided by their volatility"}`;
  const independence = shockPairs(estimate).map(({ first, second, subject }) =>
    independenceTest(standardise(first), standardise(second), subject, hypothesis),
  );
  const columns = model.extraColumns.slice(model.extraColumns.length - outside.length);
  return {
    tests: [...independence, ...fundamentalnessTests(model, estimate)].map((test) => ({
      ...test,
      prominence: "detail",
    })),
    arrays: {
      variancePath: variancePathArray(model, shockNames, variances, smoothing),
      ...correlationArrays(shockNames, shocks, variances, { names: outside, columns }),
    },
  };
}
