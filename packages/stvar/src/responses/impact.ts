import type { Draw } from "../model/draw";
import { type Model, varianceFactor } from "../model/model";
import type { ResponsePlan } from "./plan";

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
  const { variable, scales } = plan;
  if (variable === undefined) return size;
  const total = weights.reduce((sum, weight) => sum + unitImpact(model, plan, draw, { variable, shock, weight }), 0);
  return (size * weights.length) / (scales[variable] * total);
}
