import { chiSquaredTest } from "@shockwise/core";
import { inverse, type Matrix } from "@shockwise/linalg";
import type { Minimum } from "@shockwise/optimize";
import { deltaMethod, lowestRun } from "@shockwise/optimize/internal";
import { profileEffect } from "../effect-profile";
import { type Estimate, persistenceWarnings, riseOver, uncorrelatedHypothesis } from "../estimate";
import { coefficientsInUnits, type System } from "../system";
import { rankStatistic } from "./autocovariances";
import { conditionalCriticalValue, conditionalPValue } from "./conditional-test";
import { information } from "./criterion";
import { at, effectOf } from "./moments";
import { angleSolver, minimumOnRidge, ROUGH, uncorrelatedErrors } from "./restrictions";
import { GmmSearch } from "./search";

export interface GmmSettings {
  method: "cue" | "two-step";
  lags: number;
  hacLags: number;
  level: number;
}

function covarianceAt(search: GmmSearch, x: Float64Array): Matrix | undefined {
  return inverse(information(search.moments, x, search.factorAt(x))) ?? undefined;
}

function structuralValues(system: System, x: Float64Array): number[] {
  const { outcomeScale, regressorScale } = system.units;
  const effect = effectOf(x);
  const sigma12 = outcomeScale * regressorScale * (x[at.cross] - effect * x[at.variance]);
  const coefficients = coefficientsInUnits(system, effect, x.subarray(at.means));
  return [...coefficients, sigma12, regressorScale ** 2 * x[at.variance], x[at.phi12], x[at.phi22]];
}

/** The best continuously updated fit, the profile of its J, and the best fit with equal persistences. */
function profileJ(search: GmmSearch, threshold: number) {
  const first = search.continuouslyUpdated();
  const ridge = minimumOnRidge(search.descent(first.x), [first.x, search.starts[0]]);
  const angleOf = (x: Float64Array): number[] => [Math.atan(effectOf(x))];
  const around = ({ x }: Minimum) => {
    const { values, stdErrors } = deltaMethod(angleOf, x, covarianceAt(search, x));
    return { angle: values[0], stdError: stdErrors[0], threshold, solve: angleSolver(search.descent(x), ridge) };
  };
  const descend = (start: Float64Array): Minimum => search.descent(start)(start);
  return { ridge, ...profileEffect({ widest: Math.PI / 2, around, descend }, first) };
}

/** Section 3's estimator. The confidence set and the tests of restrictions come from the updated J for both methods. */
export function estimateGmm(system: System, { method, lags, hacLags, level }: GmmSettings): Estimate {
  const search = new GmmSearch(system, lags, hacLags);
  const df = search.moments.values.cols - search.moments.parameterCount;
  const rank = rankStatistic(system, lags, hacLags);
  // Equations 18 and 19, which may be weak, are 2 (K - 1) conditions on two coefficients.
  const spare = 2 * (lags - 2);
  const { best, ridge, profile, threshold } = profileJ(search, conditionalCriticalValue(level, rank.statistic, spare));
  const { x, value, converged } = method === "cue" ? best : search.twoStep();

  const descend = search.descent(best.x);
  const exogenous = lowestRun([best.x, ridge.x].map((start) => descend(start, [uncorrelatedErrors], ROUGH)));
  const rise = Math.max(0, exogenous.value - best.value);
  const rankHypothesis = "The matrix of autocovariances in assumption A4 lacks full rank";
  const ridgeHypothesis = "The covariance and the regressor's variance are equally persistent";
  return {
    ...deltaMethod((point) => structuralValues(system, point), x, covarianceAt(search, x)),
    varianceNames: ["sigma12", "sigma22", "phi12", "phi22"],
    converged: converged && best.converged,
    understatesErrors: true,
    statistics: { moments: search.moments.values.cols },
    conditions: [
      {
        test: chiSquaredTest({ name: "rank", hypothesis: rankHypothesis }, rank.statistic, rank.df),
        size: 0.05,
        claim: "the errors' covariance moves apart from the regressor's variance",
      },
      {
        test: chiSquaredTest({ name: "equal-persistence", hypothesis: ridgeHypothesis }, ridge.value - best.value, 1),
        size: 0.05,
        claim: "the covariance and the variance differ in persistence",
      },
    ],
    exogeneity: {
      name: "exogeneity",
      hypothesis: uncorrelatedHypothesis,
      statistic: rise,
      distribution: "conditional",
      pValue: conditionalPValue(rise, rank.statistic, spare),
    },
    otherTests: [chiSquaredTest({ name: "hansen-j", hypothesis: "All the moment conditions hold" }, value, df)],
    warnings: persistenceWarnings({ phi12: x[at.phi12], phi22: x[at.phi22] }),
    profile: { ...riseOver(profile, best.value), threshold, method: "profile of J" },
  };
}
