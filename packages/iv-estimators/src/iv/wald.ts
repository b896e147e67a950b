import { cholesky, gram, joinColumns, type Matrix, solveLower } from "@shockwise/linalg";
import type { FStatistic } from "../common/inference";
import { canWeigh, type ErrorModel, momentCovariance, smallSample } from "./moment-covariance";
import { basisOf, type Combination, inner, residualsOn, type System } from "./system";

/** g' covariance^-1 g, or NaN if the covariance is singular. */
function quadraticForm(g: Matrix, covariance: Matrix): number {
  const root = cholesky(covariance);
  return root ? gram(solveLower(root, g)).data[0] : Number.NaN;
}

/** The F test that `tested` add nothing to `controls` in a regression of `outcome`. */
export function waldF(
  system: System,
  errors: ErrorModel,
  { outcome, controls, tested }: Record<"outcome" | "controls" | "tested", Combination>,
  restrictions = tested.cols,
): FStatistic {
  const { factor, df } = smallSample(errors, system.rows, controls.cols + tested.cols);
  if (df < 1 || !canWeigh(errors, tested.cols)) return { statistic: Number.NaN, df: [restrictions, df] };
  const basis = basisOf(system, tested, controls);
  const residual = residualsOn(system, outcome, joinColumns(controls, tested));
  const wald = quadraticForm(inner(system, basis, outcome), momentCovariance(system, errors, basis, residual));
  return { statistic: wald / (factor * restrictions), df: [restrictions, df] };
}
