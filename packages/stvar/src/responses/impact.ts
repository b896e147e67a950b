import { InputError } from "@shockwise/core";
import { type Names, resolveShockSizes, type ShockSize, zeroResponseError } from "@shockwise/structural";
import type { Draw } from "../model/draw";
import { type Model, varianceFactor } from "../model/model";
import type { ResponseSettings, Settings } from "../options";
import type { ResponsePlan } from "./plan";

const place = { option: "shockSizes" };

/** Checks the option `shockSizes`. `recursive` has the variable of each shock, where no instrument identifies them. */
export function planSizes(
  names: Names,
  recursive: readonly number[] | undefined,
  given: Settings["shockSizes"] = [],
  { variable, size }: ResponseSettings,
): ShockSize[] {
  if (given.length > 0 && (variable !== undefined || size !== 1)) {
    const other = variable === undefined ? "responses.size" : "responses.variable";
    throw new InputError(`Both "shockSizes" and "${other}" size the shocks.`, "Give one of them.", place);
  }
  if (given.some(({ horizon }) => horizon > 0)) {
    const problem =
      "In this model a later response is not proportional to the shock, so it cannot set the shock's size.";
    throw new InputError(problem, "Size the shock by its impact, at horizon 0.", place);
  }
  const sizes = resolveShockSizes(names, given, 0);
  const idle = sizes.find(({ shock, variable }) => recursive && recursive[shock] > variable);
  if (idle) throw zeroResponseError(names, idle);
  return sizes;
}

/** The impact on a variable of one standard deviation of a shock, where the high regime has the given weight. */
export function unitImpact(
  { lags }: Model,
  { instruments }: ResponsePlan,
  { coefficients, factor, psi }: Draw,
  { variable, shock, weight }: { variable: number; shock: number; weight: number },
): number {
  const size = factor.rows;
  if (instruments === 0) return Math.sqrt(varianceFactor(weight, Math.exp(psi))) * factor.data[variable * size + shock];
  const low = variable * coefficients.cols + size * lags + shock;
  return (1 - weight) * coefficients.data[low] + weight * coefficients.data[low + size * coefficients.cols];
}

/**
 * How many standard deviations give the named variable an impact of `size`, on average over the weights. Scaling each
 * history alone would divide by zero wherever the two regimes' impacts cancel.
 */
export function shockMultiple(
  model: Model,
  plan: ResponsePlan,
  draw: Draw,
  { shock, size, weights }: { shock: number; size: number; weights: Float64Array },
): number {
  const own = plan.sizes.find((sized) => plan.shocks[sized.shock] === shock);
  const variable = own?.variable ?? plan.variable;
  if (variable === undefined) return size;
  const total = weights.reduce((sum, weight) => sum + unitImpact(model, plan, draw, { variable, shock, weight }), 0);
  return (size * (own?.size ?? 1) * weights.length) / (plan.scales[variable] * total);
}
