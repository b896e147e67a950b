import { chiSquaredTest, type Test } from "@shockwise/core";
import { chiSquaredQuantile, variance } from "@shockwise/distributions";
import { defaultLongRunLags, fromColumns, gram, longRunCovariance, multiplyVector } from "@shockwise/linalg";
import { sandwichProduct } from "@shockwise/linalg/internal";
import { type Minimum, numericalJacobian } from "@shockwise/optimize";
import { deltaMethod, fixedAt, lowestRun, minimizeTied, type ProfileSolver } from "@shockwise/optimize/internal";
import { profileEffect } from "../effect-profile";
import { type Condition, type Estimate, persistenceWarnings, riseOver, uncorrelatedHypothesis } from "../estimate";
import { coefficientsInUnits, type System } from "../system";
import { hessianAt, pseudoInverse } from "./curvature";
import { at, Deviance, elements } from "./deviance";
import { descend, fitCommonDynamics, fitDiagonal, offBoundary, withEffect } from "./search";

/** The errors' correlation is then 0.98 in size. Nearer to 1, H is too close to singular for a reliable search. */
const WIDEST_ANGLE = Math.asin(0.98);

/** Common dynamics tie four coefficients, and the effect then drops out. */
const COMMON_RESTRICTIONS = 5;

/** The sandwich covariance, and by how much it widens the effect's variance over what normal errors would give. */
function inference(deviance: Deviance, x: Float64Array) {
  const hessian = hessianAt(deviance.objective, x);
  const bread = pseudoInverse(hessian);
  const scores = numericalJacobian((point) => deviance.termsAt(point), x);
  const covariance = sandwichProduct(bread, gram(scores));
  const ratio = covariance.data[at.effect] / (2 * bread.data[at.effect]);
  return { hessian, bread, scores, covariance, scale: ratio > 0 && Number.isFinite(ratio) ? ratio : 1 };
}

/** The variance of the squared standardised errors over its value for normal ones, which inflates likelihood ratios. */
function tailFactor(deviance: Deviance, x: Float64Array): number {
  const { paths } = deviance;
  const forms = deviance
    .termsAt(x)
    .map((term, t) => term - Math.log(paths[3 * t] * paths[3 * t + 2] - paths[3 * t + 1] ** 2));
  return Math.max(1, variance(forms) / 4);
}

function angleSolver(deviance: Deviance, common: Minimum, hessian: Float64Array): ProfileSolver {
  const settings = { gradientTolerance: 1e-2, maxStep: 0.5, maxIterations: 100 };
  return (angle, neighbour) => {
    const effect = Math.tan(angle);
    const from = (x: Float64Array, guess?: Float64Array): Minimum =>
      minimizeTied(deviance.objective, offBoundary(withEffect(x, effect), 0.01), [fixedAt(at.effect, effect)], {
        ...settings,
        hessian: guess,
      });
    const run = from(neighbour.x, hessian);
    return run.value <= common.value ? run : lowestRun([run, from(common.x)]);
  };
}

function structuralValues(system: System, x: Float64Array): number[] {
  const { outcomeScale: first, regressorScale: second } = system.units;
  const scales = [first * first, first * second, second * second];
  return [
    ...coefficientsInUnits(system, x[at.effect], x.subarray(at.means)),
    ...elements(x, at.constant).map((omega, i) => omega * scales[i]),
    ...elements(x, at.arch),
    ...elements(x, at.garch),
  ];
}

/** Wald's test that the mean of e1 e2 is zero, which it is at the OLS effect. That mean has a sampling error too. */
function exogeneityTest(deviance: Deviance, x: Float64Array, { bread, scores }: ReturnType<typeof inference>): Test {
  const { outcome, regressor, rows } = deviance.system;
  const onEffect = multiplyVector(scores, bread.data.subarray(0, bread.cols));
  const influence = onEffect.map((value, t) => value + (outcome[t] * regressor[t]) / rows);
  const spread = longRunCovariance(fromColumns([influence]), defaultLongRunLags(rows)).data[0] * rows;
  return chiSquaredTest({ name: "exogeneity", hypothesis: uncorrelatedHypothesis }, x[at.effect] ** 2 / spread, 1);
}

/** Gaussian quasi maximum likelihood for equations 8 to 11. */
export function estimateQmle(system: System, level: number): Estimate {
  const deviance = new Deviance(system);
  const common = fitCommonDynamics(deviance);
  const conditionAt = ({ x, value }: Minimum): Condition => {
    const hypothesis = "Both variances and the covariance share one ARCH and one GARCH coefficient";
    const ratio = (common.value - value) / tailFactor(deviance, x);
    const test = chiSquaredTest({ name: "common-dynamics", hypothesis }, ratio, COMMON_RESTRICTIONS);
    return { test, size: 0.01, claim: "the two errors' variances follow different dynamics" };
  };
  const around = (best: Minimum) => {
    const { x } = best;
    // Near common dynamics the ratio is not chi-squared(1), but it is at most the ratio against those dynamics.
    const { test, size } = conditionAt(best);
    const { hessian, covariance, scale } = inference(deviance, x);
    const stdError = Math.sqrt(covariance.data[at.effect]) / (1 + x[at.effect] ** 2);
    const solve = angleSolver(deviance, common, hessian.data);
    const threshold =
      test.pValue < size
        ? chiSquaredQuantile(level, 1) * scale
        : chiSquaredQuantile(level, COMMON_RESTRICTIONS) * tailFactor(deviance, x);
    return { angle: Math.atan(x[at.effect]), stdError, threshold, solve };
  };
  const problem = { widest: WIDEST_ANGLE, around, descend: (start: Float64Array) => descend(deviance, start) };
  const { best, profile, threshold } = profileEffect(problem, fitDiagonal(deviance, common));

  const atBest = inference(deviance, best.x);
  const { rows, units } = system;
  const persistences = elements(best.x, at.arch).map((a, i) => a + elements(best.x, at.garch)[i]);
  const perRow = Math.log(2 * Math.PI * units.outcomeScale * units.regressorScale);
  return {
    ...deltaMethod((point) => structuralValues(system, point), best.x, atBest.covariance),
    varianceNames: ["omega", "a", "b"].flatMap((name) => ["11", "12", "22"].map((pair) => name + pair)),
    converged: best.converged,
    statistics: { logLikelihood: -best.value / 2 - rows * perRow },
    conditions: [conditionAt(best)],
    exogeneity: exogeneityTest(deviance, best.x, atBest),
    otherTests: [],
    warnings: persistenceWarnings({ phi12: persistences[1], phi22: persistences[2] }),
    profile: {
      ...riseOver(profile, best.value),
      threshold,
      method: "profile quasi-likelihood",
    },
  };
}
