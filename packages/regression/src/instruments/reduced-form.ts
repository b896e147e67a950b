import { crossProduct, identity, joinColumns, multiply, outerProduct, subtract, transpose } from "@shockwise/linalg";
import { sandwichProduct } from "@shockwise/linalg/internal";
import { canWeigh, type ErrorModel } from "../covariance/error-model";
import { kronecker } from "../covariance/moments";
import { quadraticForm, type TestedBlock, testedBlock } from "../covariance/wald";
import { fitKClass } from "../fit/k-class";
import type { Combination, System } from "../fit/system";
import type { FStatistic } from "../inference";

/** Beyond so many coefficients, their joint covariance costs more than the passes over the rows that it saves. */
const MOST_SHARED = 60;

interface Shared {
  /** For the endogenous regressors and the 2SLS residual. With the outcome itself, a close fit would lose digits. */
  whole: TestedBlock;
  /** From a combination to its weights on those. */
  toParts: Combination;
}

const known = new WeakMap<System, WeakMap<ErrorModel, Shared>>();

function regressAll(system: System, errors: ErrorModel): Shared {
  const { exogenous: controls, instruments: tested, endogenous, outcome } = system;
  const { residual } = fitKClass(system, 1);
  const whole = testedBlock(system, errors, { outcome: joinColumns(endogenous, residual), controls, tested });
  const toRegressors = subtract(endogenous, outerProduct(outcome, crossProduct(endogenous, residual)));
  return { whole, toParts: joinColumns(toRegressors, outcome) };
}

/**
 * The instruments' coefficients in regressions of `outcome`, which combines the equation's outcome and regressors.
 * They are linear in it, so one pass over the rows serves the first stage, its strength and Anderson and Rubin's test.
 */
export function reducedForm(system: System, errors: ErrorModel, outcome: Combination): TestedBlock {
  const { exogenous: controls, instruments: tested, endogenous } = system;
  if (tested.cols * (endogenous.cols + 1) > MOST_SHARED)
    return testedBlock(system, errors, { outcome, controls, tested });
  const byErrors = known.get(system) ?? new WeakMap<ErrorModel, Shared>();
  const { whole, toParts } = byErrors.get(errors) ?? regressAll(system, errors);
  known.set(system, byErrors.set(errors, { whole, toParts }));
  const parts = crossProduct(toParts, outcome);
  const covariance = sandwichProduct(kronecker(transpose(parts), identity(tested.cols)), whole.covariance);
  return { ...whole, coefficients: multiply(whole.coefficients, parts), covariance };
}

/** The F test that the instruments do not move `outcome`, which combines the equation's outcome and regressors. */
export function instrumentF(
  system: System,
  errors: ErrorModel,
  outcome: Combination,
  restrictions = system.instruments.cols,
): FStatistic {
  const { coefficients, covariance, df } = reducedForm(system, errors, outcome);
  const wald = df >= 1 && canWeigh(errors, coefficients.rows) ? quadraticForm(coefficients, covariance) : Number.NaN;
  return { statistic: wald / restrictions, df: [restrictions, df] };
}
