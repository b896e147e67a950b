import type { Identification, IdentifyContext, ReducedForm, Scheme } from "@shockwise/core";
import type { Matrix } from "@shockwise/linalg";
import { withCoefficients } from "@shockwise/structural";
import { correctBias } from "../bootstrap/bias";

/**
 * Identifies a least-squares fit, for the data and for each replication alike. `model` has the coefficients that
 * the responses use: the scheme's own if it has any, less their `bias` if one is given.
 */
export function applyScheme(
  ols: ReducedForm,
  { scheme, schemeOptions, bias }: { scheme: Scheme; schemeOptions: unknown; bias?: Matrix },
  context: IdentifyContext,
): { model: ReducedForm; estimate: Identification } {
  // The correction comes first, since some schemes read the coefficients.
  const given = bias ? withCoefficients(ols, correctBias(ols.coefficients, ols.lags, bias)) : ols;
  const estimate = scheme.identify(given, schemeOptions, context);
  return { model: withCoefficients(given, correctBias(estimate.coefficients, ols.lags, bias)), estimate };
}
