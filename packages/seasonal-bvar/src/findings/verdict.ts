import { countOf, describePValue, type Findings, quote, quoteList, type Verdict, type Warning } from "@shockwise/core";
import { quantiles } from "@shockwise/distributions";
import { type Parameters, range, viewParameters } from "../model/model";
import { priorQuantile, priorSpread } from "../model/priors";
import type { Specification } from "../specify/specification";
import { looseParameters } from "./loose-parameters";
import { type PairTest, testVarianceRatios } from "./variance-test";

/** Stricter than usual, since a ratio that barely moves leaves most of the work to the prior. */
const significance = 0.01;
const priorTail = 0.01;

const pValueOf = ({ test }: PairTest): number => test.pValue;

export const priorOnlyVerdict: Verdict = {
  status: "assumed",
  summary: "These are draws from the prior. The data gave it its scales and dates, and nothing else.",
};

function describeTests(tests: readonly PairTest[], shocks: readonly string[]): string[] {
  if (tests.length === 0) return ["The model holds shock variances constant, so they say nothing of the structure."];
  const weakest = tests.reduce((a, b) => (pValueOf(b) > pValueOf(a) ? b : a));
  const moving = tests.filter((test) => pValueOf(test) < significance).length;
  return [
    `The ratio of variances moves, at the ${100 * significance}% level, for ${moving} of ${countOf(tests.length, "pair")} of shocks.`,
    `The weakest pair is ${quoteList(weakest.pair.map((k) => shocks[k]))} (${describePValue(pValueOf(weakest))}).`,
  ];
}

function describeLearning({ model, parameterNames }: Specification, draws: readonly Parameters[]): string[] {
  const ratios = model.structure.priors.map((prior, j) => {
    const [lower, upper] = quantiles(
      Float64Array.from(draws, ({ eta }) => eta[j]),
      [0.25, 0.75],
    );
    return (upper - lower) / priorSpread(prior);
  });
  if (ratios.length === 0) return [];
  const widest = Math.max(...ratios);
  return [
    `The interquartile range of ${quote(parameterNames[ratios.indexOf(widest)])} is ${Math.round(100 * widest)}% of its prior's, the most of any parameter.`,
  ];
}

function conflictWarnings({ model, parameterNames }: Specification, { eta }: Parameters): Warning[] {
  const outlying = parameterNames.filter((_, j) => {
    const prior = model.structure.priors[j];
    return eta[j] < priorQuantile(prior, priorTail) || eta[j] > priorQuantile(prior, 1 - priorTail);
  });
  if (outlying.length === 0) return [];
  return [
    {
      code: "prior-conflict",
      message: `The data push ${quoteList(outlying)} into the outer ${100 * priorTail}% of the prior, so the estimates depend on its tail or bound.`,
      remedy:
        "Try a wider prior. A very steep slope is better written as its reciprocal, with the 1 on another variable.",
    },
  ];
}

function judge(
  specification: Specification,
  draw: Parameters,
  tests: readonly PairTest[],
): Verdict & { remedy?: string } {
  const { model, parameterNames } = specification;
  const namesOf = (parameters: number[]): string => quoteList(parameters.map((j) => parameterNames[j]));
  const unscaled = looseParameters(model, draw, () => true);
  if (unscaled.length > 0) {
    return {
      status: "weak",
      summary: `The prior is doing the work for ${namesOf(unscaled)}: no data can tell the scale of an equation from the size of its shock.`,
      remedy: "Fix one cell in each row of the matrix at a number other than zero.",
    };
  }
  if (model.size === 1)
    return { status: "identified", summary: "With one variable there are no shocks to tell apart." };
  const moving = tests.filter((test) => pValueOf(test) < significance);
  if (moving.length === (model.size * (model.size - 1)) / 2) {
    const restrictions =
      parameterNames.length < model.size * (model.size - 1)
        ? `The matrix then fixes more cells than it needs, and the results rest on them untested: free them in "structure" to check.`
        : "Your restrictions name the shocks.";
    return {
      status: "identified",
      summary: `The shocks' relative variances move enough to identify the structure. ${restrictions}`,
    };
  }
  const loose = looseParameters(model, draw, (i, j) => moving.some(({ pair }) => pair[0] === i && pair[1] === j));
  if (loose.length === 0) {
    return {
      status: "assumed",
      summary:
        "Relative variances do not tell all the shocks apart. The fixed cells of the matrix do, so the results rest on those restrictions.",
    };
  }
  return {
    status: "weak",
    summary: `The prior is doing the work for ${namesOf(loose)}: relative variances do not move enough to identify the structure, and other values fit about as well.`,
    remedy: `Defend the prior and try others; or use unadjusted data with seasonal variances, "breaks", or more restrictions.`,
  };
}

/** `flat` holds evenly spaced draws. */
export function identificationFindings(specification: Specification, flat: readonly Float64Array[]): Findings {
  const { model, shocks } = specification;
  const draws = flat.map((draw) => viewParameters(model, draw));
  const median = Float64Array.from(range(flat[0].length), (j) => {
    return quantiles(
      Float64Array.from(flat, (draw) => draw[j]),
      [0.5],
    )[0];
  });
  const centre = viewParameters(model, median);
  const tests = testVarianceRatios(specification, centre);
  const { remedy, ...verdict } = judge(specification, draws[draws.length - 1], tests);
  const evidence = model.size > 1 ? [...describeTests(tests, shocks), ...describeLearning(specification, draws)] : [];
  return {
    verdict: { ...verdict, evidence },
    tests: tests.map(({ test }) => test),
    warnings: [
      ...(remedy ? [{ code: "weak-identification", message: verdict.summary, remedy }] : []),
      ...conflictWarnings(specification, centre),
    ],
  };
}
