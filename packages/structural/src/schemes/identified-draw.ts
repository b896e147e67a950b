import type { Identification, ReducedForm } from "@shockwise/core";
import { selectColumns } from "@shockwise/linalg";
import type { StructuralDraw } from "../draws/draws";
import { type Arrangement, arrange } from "../labelling/arrangement";

/** A reduced form with what a scheme made of it, as a draw whose shocks have the user's order and signs. */
export function identifiedDraw(
  { coefficients, covariance }: Pick<ReducedForm, "coefficients" | "covariance">,
  { impact, regimeVariances, responseSize }: Identification,
  arrangement: Arrangement,
): StructuralDraw {
  const { order } = arrangement;
  return {
    coefficients,
    covariance,
    impact: arrange(impact, arrangement),
    regimeVariances: regimeVariances && selectColumns(regimeVariances, order),
    sizes: responseSize && { usual: order.map((shock) => responseSize.multiples[shock]) },
  };
}
