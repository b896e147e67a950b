import type { Context, Findings, Warning } from "@shockwise/core";
import { estimateMarginalDensity, type MarginalDensity } from "../evidence/marginal-density";
import type { Posterior } from "../posterior";
import type { Specification } from "../specify/specification";

/** In log points. A gap under this changes no reading of a Bayes factor. */
const tolerable = 0.5;

function precisionWarnings({ bridge, chib }: MarginalDensity): Warning[] {
  const gap = Math.abs(bridge.value - chib.value);
  const disagree = !(gap <= Math.max(tolerable, 4 * Math.hypot(bridge.stdError, chib.stdError)));
  if (!disagree && bridge.stdError <= tolerable) return [];
  const message = disagree
    ? `Bridge sampling and Chib's estimator of the log marginal density differ by ${gap.toFixed(1)}, which is more than their errors allow.`
    : `The log marginal density has a Monte Carlo error of ${bridge.stdError.toFixed(1)}.`;
  return [
    {
      code: "imprecise-density",
      message,
      remedy: `Raise "draws" and "thin".`,
      value: disagree ? gap : bridge.stdError,
    },
  ];
}

/** The marginal density in the user's units. Needs the draws as they were made. */
export async function densityFindings(
  context: Context,
  { model, units }: Specification,
  posterior: Posterior,
  seed: number,
): Promise<Findings> {
  const density = await estimateMarginalDensity(context, posterior, seed);
  const logJacobian = -model.data.rows * units.slice(model.regressors).reduce((sum, unit) => sum + Math.log(unit), 0);
  return {
    statistics: {
      logMarginalDensity: density.bridge.value + logJacobian,
      logMarginalDensityStdError: density.bridge.stdError,
      chibLogMarginalDensity: density.chib.value + logJacobian,
      chibStdError: density.chib.stdError,
    },
    warnings: precisionWarnings(density),
    notes: ["The marginal density is by bridge sampling, given the presample. Chib's estimator is a check on it."],
  };
}
