import type { Context, Findings } from "@shockwise/core";
import { observationsOf } from "@shockwise/structural";
import { estimateMarginalDensity, type MarginalDensity } from "../evidence/marginal-density";
import type { Posterior } from "../posterior";
import type { Specification } from "../specify/specification";

/** In log points. A gap under this changes no reading of a Bayes factor. */
const tolerable = 0.5;

function doubtOf({ bridge, chib }: MarginalDensity): string | undefined {
  if (!bridge)
    return "Too few draws share a mode for bridge sampling, so the marginal density is Chib's, with no check on it.";
  const gap = Math.abs(bridge.value - chib.value);
  if (!(gap <= Math.max(tolerable, 4 * Math.hypot(bridge.stdError, chib.stdError)))) {
    return `Bridge sampling and Chib's estimator of the log marginal density differ by ${gap.toFixed(1)}, which is more than their errors allow.`;
  }
  return bridge.stdError > tolerable
    ? `The log marginal density has a Monte Carlo error of ${bridge.stdError.toFixed(1)}.`
    : undefined;
}

/** The marginal density in the user's units. Needs the draws as they were made. */
export async function densityFindings(
  context: Context,
  { model, units }: Specification,
  posterior: Posterior,
  seed: number,
): Promise<Findings> {
  const density = await estimateMarginalDensity(context, posterior, seed);
  const logJacobian =
    -observationsOf(model) * units.slice(model.regressors).reduce((sum, unit) => sum + Math.log(unit), 0);
  const { chib, bridge = chib } = density;
  const message = doubtOf(density);
  return {
    statistics: {
      logMarginalDensity: bridge.value + logJacobian,
      logMarginalDensityStdError: bridge.stdError,
      chibLogMarginalDensity: chib.value + logJacobian,
      chibLogMarginalDensityStdError: chib.stdError,
    },
    warnings: message ? [{ code: "imprecise-density", message, remedy: `Raise "draws" and "thin".` }] : [],
    notes: density.bridge && [
      "The marginal density is by bridge sampling, given the presample. Chib's estimator is a check on it.",
    ],
  };
}
