import { normalParameter, type Parameter } from "@shockwise/core";
import { normalQuantile } from "@shockwise/distributions";
import { choleskyInverse, dot, type Matrix, multiplyVector } from "@shockwise/linalg";
import { sandwichProduct, scaleRows } from "@shockwise/linalg/internal";
import { deltaMethod } from "@shockwise/optimize/internal";
import type { Deviance } from "../likelihood/deviance";
import { effectsOf } from "../likelihood/effect-channels";
import type { LikelihoodFit } from "../likelihood/estimate";
import { scoreCovariance } from "../likelihood/maximum";
import { averagePartialEffects } from "../likelihood/partial-effects";
import { structuralValues } from "../likelihood/structural";
import { links } from "../links";
import type { Sample } from "../sample";
import { fitSingleIndex } from "../single-index";
import { firstStageRows } from "./shared";

/** An interval for rho from that of atanh(rho), so that it stays between -1 and 1. */
function correlationInterval(rho: number, stdError: number, level: number): Partial<Parameter> {
  const margin = (normalQuantile((1 + level) / 2) * stdError) / (1 - rho * rho);
  return margin > 0 ? { lower: Math.tanh(Math.atanh(rho) - margin), upper: Math.tanh(Math.atanh(rho) + margin) } : {};
}

/** From the Hessian, unless weights or clusters call for the sandwich. */
function naiveCovariance({ design, link }: Deviance, coefficients: Float64Array, factor: Matrix): Matrix {
  const { signs, weights, clusters, mean } = design;
  if (!weights && !clusters) return choleskyInverse(factor);
  const slopes = new Float64Array(signs.length);
  link.sumLogCdf(
    multiplyVector(mean.basis, coefficients).map((index, i) => signs[i] * index),
    slopes,
  );
  const scores = scaleRows(
    mean.basis,
    slopes.map((slope, i) => slope * signs[i] * (weights?.[i] ?? 1)),
  );
  return sandwichProduct(choleskyInverse(factor), scoreCovariance(design, scores));
}

/** Partial effects, then the coefficients, each beside those of the fit that ignores endogeneity. */
export function likelihoodParameters(
  deviance: Deviance,
  { best, covariance }: LikelihoodFit,
  { data, names, ordinaryProbit }: Sample,
  { level, isWeak }: { level: number; isWeak: boolean },
): Parameter[] {
  const { at, design, link } = deviance;
  const inVariance = names.regressors.map((name) => names.varianceRegressors.indexOf(name));
  const effects = effectsOf(data.regressors, inVariance, names.sources);
  /** The partial effects at `x`, then `others` of its leading entries, which have this covariance. */
  const withEffects = (x: Float64Array, others: (x: Float64Array) => number[], spread?: Matrix) => {
    const whole = new Float64Array(at.end);
    whole.set(x);
    const found = averagePartialEffects(deviance, effects.values(), whole);
    const errorOf = (slopes: Float64Array): number =>
      spread ? Math.sqrt(dot(slopes, multiplyVector(spread, slopes))) : Number.NaN;
    const rest = deltaMethod(others, x, spread);
    return {
      values: [...found.map(({ value }) => value), ...rest.values],
      stdErrors: [...found.map(({ gradient }) => errorOf(gradient.subarray(0, x.length))), ...rest.stdErrors],
    };
  };
  const { values, stdErrors } = withEffects(best.x, (x) => structuralValues(deviance, x), covariance?.chosen);
  const plain =
    link === links.probit && !design.weights
      ? ordinaryProbit
      : fitSingleIndex(design.mean.basis, design.signs, link, design);
  const inUnits = (x: Float64Array): number[] => [...multiplyVector(design.mean.toOriginal, x)];
  const naive =
    plain.factor &&
    withEffects(plain.coefficients, inUnits, naiveCovariance(deviance, plain.coefficients, plain.factor));

  const ofChoice = [
    ...Array.from(effects.keys(), (j) => ({ name: `ape: ${names.regressors[j]}`, group: "Average partial effects" })),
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
