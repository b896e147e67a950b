import { chiSquaredTest, describePValue, type Warning } from "@shockwise/core";
import { variance } from "@shockwise/distributions";
import {
  add,
  fromColumns,
  inverseGramOfFactor,
  joinColumns,
  leastSquares,
  longRunCovariance,
  type Matrix,
  multiply,
  outerProduct,
  scale,
} from "@shockwise/linalg";
import { scaleRows } from "@shockwise/linalg/internal";
import { numericalJacobian } from "@shockwise/optimize";
import { deltaMethod } from "@shockwise/optimize/internal";
import { type Condition, type Estimate, uncorrelatedHypothesis } from "../estimate";
import { coefficientsInUnits, type System } from "../system";
import { covarianceStays } from "./constant-covariance";
import { hessianAt, pseudoInverse } from "./curvature";
import { at, Deviance, elements } from "./deviance";
import { fitSecondEquation, secondEquation } from "./search";

/** Regresses y1 on the exogenous columns, y2 and e2 / h22, with the first step's parameters at `x`. */
function controlledRegression(deviance: Deviance, x: Float64Array) {
  const { basis, regressor, outcome } = deviance.system;
  deviance.evaluate(x);
  const control = deviance.e2.map((e2, t) => e2 / deviance.paths[3 * t + 2]);
  const design = joinColumns(basis, fromColumns([regressor, control]));
  const fit = leastSquares(design, fromColumns([outcome]));
  return fit && { ...fit, design };
}

/** The covariance of the first step's parameters followed by the regression's, which inherit the first step's error. */
function jointCovariance(deviance: Deviance, x: Float64Array, hacLags: number): Matrix | undefined {
  const fit = controlledRegression(deviance, x);
  if (!fit) return undefined;
  const { design, residuals, factor, coefficients } = fit;
  const bread = pseudoInverse(hessianAt(deviance.objective, x, secondEquation(deviance)));
  const firstStep = scale(
    multiply(
      numericalJacobian((point) => deviance.termsAt(point), x),
      bread,
    ),
    -1,
  );
  const unknown = coefficients.data.map(() => Number.NaN);
  const passOn = numericalJacobian((point) => controlledRegression(deviance, point)?.coefficients.data ?? unknown, x);
  const scores = scaleRows(design, residuals.data);
  const secondStep = add(multiply(scores, inverseGramOfFactor(factor)), outerProduct(firstStep, passOn));
  return scale(longRunCovariance(joinColumns(firstStep, secondStep), hacLags), design.rows);
}

/** The likelihood ratio against a constant variance, deflated for fat tails. */
function varianceMoves(deviance: Deviance, x: Float64Array): Condition {
  const { rows } = deviance.system;
  const ratio = 2 * rows - deviance.evaluate(x);
  const tails = Math.max(1, variance(deviance.e2.map((e2, t) => e2 ** 2 / deviance.paths[3 * t + 2])) / 2);
  const test = chiSquaredTest(
    { name: "heteroskedasticity", hypothesis: "The regressor's error has a constant variance" },
    ratio / tails,
    2,
  );
  return { test, size: 0.01, claim: "the regressor's variance moves" };
}

function covarianceWarning(pValue: number): Warning {
  return {
    code: "varying-covariance",
    message: `The errors' covariance is not constant (${describePValue(pValue)}), so the controlled regression is biased.`,
    remedy: 'Use the method "cue" or "qmle".',
    value: pValue,
  };
}

/** Section 4's controlled regression: equation 3 with A = 1 / h22, right only if the errors' covariance is constant. */
export function estimateControlFunction(system: System, hacLags: number): Estimate {
  const deviance = new Deviance(system);
  const { x, converged } = fitSecondEquation(deviance);
  const { cols } = system.basis;
  const { outcomeScale, regressorScale } = system.units;
  // With no ARCH at all the control is y2's own residual, and there is nothing to estimate.
  const regression = controlledRegression(deviance, x);
  const second = regression?.coefficients.data ?? new Float64Array(cols + 2).fill(Number.NaN);
  const structuralValues = (joint: Float64Array): number[] => {
    const [effect, covariance] = joint.subarray(-2);
    const delta = joint.subarray(at.means + cols, x.length);
    const reduced = Float64Array.of(...delta.map((value, j) => joint[x.length + j] + effect * value), ...delta);
    const [omega, a, b] = [at.constant, at.arch, at.garch].map((first) => elements(joint, first)[2]);
    const sigma12 = covariance * outcomeScale * regressorScale;
    return [...coefficientsInUnits(system, effect, reduced), sigma12, omega * regressorScale ** 2, a, b];
  };
  const found = deltaMethod(structuralValues, Float64Array.of(...x, ...second), jointCovariance(deviance, x, hacLags));
  const ratio = found.values[2 * cols + 1] / found.stdErrors[2 * cols + 1];
  const assumption = covarianceStays(system, regression);
  return {
    ...found,
    varianceNames: ["sigma12", "omega22", "a22", "b22"],
    converged,
    statistics: {},
    conditions: [varianceMoves(deviance, x)],
    exogeneity: chiSquaredTest({ name: "exogeneity", hypothesis: uncorrelatedHypothesis }, ratio ** 2, 1),
    assumption,
    otherTests: [assumption.test],
    warnings: assumption.test.pValue < assumption.size ? [covarianceWarning(assumption.test.pValue)] : [],
  };
}
