import { normalParameter, type Parameter } from "@shockwise/core";
import { normalQuantile } from "@shockwise/distributions";
import { choleskyInverse, multiplyVector } from "@shockwise/linalg";
import { deltaMethod } from "@shockwise/optimize/internal";
import type { Observations } from "../design";
import type { Deviance } from "../likelihood/deviance";
import type { LikelihoodFit } from "../likelihood/estimate";
import { averagePartialEffects, squareRoots } from "../likelihood/partial-effects";
import { structuralValues } from "../likelihood/structural";
import type { Names } from "../sample";
import { fitSingleIndex } from "../single-index";
import { firstStageRows } from "./shared";

/** An interval for rho from that of atanh(rho), so that it stays between -1 and 1. */
function correlationInterval(rho: number, stdError: number, level: number): Partial<Parameter> {
  const margin = (normalQuantile((1 + level) / 2) * stdError) / (1 - rho * rho);
  return margin > 0 ? { lower: Math.tanh(Math.atanh(rho) - margin), upper: Math.tanh(Math.atanh(rho) + margin) } : {};
}

/** Partial effects, then the coefficients, each beside those of the fit that ignores endogeneity. */
export function likelihoodParameters(
  deviance: Deviance,
  { best, covariance }: LikelihoodFit,
  { data, names, level, isWeak }: { data: Observations; names: Names; level: number; isWeak: boolean },
): Parameter[] {
  const { at, design, link } = deviance;
  const inVariance = names.regressors.map((name) => names.varianceRegressors.indexOf(name));
  const roots = squareRoots(data.regressors);
  const effectsAt = averagePartialEffects(deviance, data.regressors, inVariance, roots);
  const { values, stdErrors } = deltaMethod(
    (x) => [...effectsAt(x), ...structuralValues(deviance, x)],
    best.x,
    covariance?.chosen,
  );

  const plain = fitSingleIndex(design.mean.basis, design.signs, link);
  const naiveAt = (coefficients: Float64Array): number[] => {
    const x = new Float64Array(at.end);
    x.set(coefficients);
    return [...effectsAt(x), ...multiplyVector(design.mean.toOriginal, coefficients)];
  };
  const naive = plain.factor && deltaMethod(naiveAt, plain.coefficients, choleskyInverse(plain.factor));

  const ofChoice = [
    ...names.regressors
      .filter((_, j) => j > 0 && roots[j] < 0)
      .map((name) => ({ name: `ape: ${name}`, group: "Average partial effects" })),
    ...[...names.regressors, "rho"].map((name) => ({ name, group: "Choice equation" })),
  ];
  const choiceVariance = names.varianceRegressors
    .slice(1, 1 + at.end - at.alpha1)
    .map((name) => ({ name: `${names.outcome} variance: ${name}`, group: "Log variances" }));
  return [...ofChoice, ...firstStageRows(names), ...choiceVariance].map(({ name, group }, i) => {
    const full = { ...normalParameter(name, values[i], stdErrors[i], level), group };
    if (i >= ofChoice.length) return full;
    const own = isWeak ? { name, group, estimate: full.estimate, stdError: full.stdError } : full;
    if (name !== "rho") return { ...own, naive: naive?.values[i], naiveStdError: naive?.stdErrors[i] };
    return isWeak ? own : { ...own, ...correlationInterval(values[i], stdErrors[i], level) };
  });
}
