import { countOf, type Findings, quote, quoteList, type Test, type Verdict } from "@shockwise/core";
import type { Matrix } from "@shockwise/linalg";
import { type Draws, logMean, pool, traceOf } from "@shockwise/mcmc";
import { describeRows, loosePairs, outlyingRows, pairsOf } from "@shockwise/structural";
import { type Model, range } from "../model";
import { parameterWidth, slots } from "../sampler/layout";
import type { Specification } from "../specification";
import { sharesVolatility } from "./shared-volatility";

/** Strong evidence, on Jeffreys's scale. */
const strongFactor = 10;
/** Past this the chains hardly come near a constant variance, and the estimate is far too large. */
const largestFactor = 1000;
const datesNamed = 6;

/** For each shock, the log Bayes factor for a variance that moves, from ordered draws. */
export function logBayesFactors(model: Model, draws: Draws): number[] {
  return range(model.size).map(
    (n) => -logMean(pool(traceOf(draws, n * parameterWidth(model) + model.data.cols + slots.logOrdinate))),
  );
}

function describeFactor(logBayesFactor: number): string {
  return logBayesFactor > Math.log(largestFactor)
    ? "over 1,000"
    : String(Number(Math.exp(logBayesFactor).toPrecision(2)));
}

/** Under normal tails, a single outlier is evidence of a variance that moves. */
function outlierCaveat({ model, sample }: Specification): string[] {
  const { outliers } = model.dfScale === undefined ? outlyingRows(sample) : { outliers: [] };
  if (outliers.length === 0) return [];
  const dates = describeRows(sample.timeline.labels, outliers);
  const named = `${dates.slice(0, datesNamed).join(", ")}${dates.length > datesNamed ? " and others" : ""}`;
  return [
    `The evidence may hang on ${countOf(outliers.length, "outlying date")} (${named}): check it with "tails" set to "student-t".`,
  ];
}

function judge(
  specification: Specification,
  logFactors: readonly number[],
  isShared: (pair: [number, number]) => boolean,
): Verdict {
  const {
    model: { size, free },
    shocks,
  } = specification;
  if (size === 1)
    return { status: "identified", summary: "One variable has one shock, so there is nothing to tell apart." };
  const namesOf = (members: readonly number[]): string => quoteList(members.map((n) => shocks[n]));
  const constant = range(size).filter((n) => !(logFactors[n] >= Math.log(strongFactor)));
  const shared = pairsOf(range(size).filter((n) => !constant.includes(n))).filter(isShared);
  const doubtful = [...pairsOf(constant), ...shared];
  const weakest = logFactors.indexOf(Math.min(...logFactors));
  const evidence = [
    `The Bayes factor for a variance that moves is at least ${strongFactor} for ${size - constant.length} of ${size} shocks. All but one need it.`,
    `The weakest is ${quote(shocks[weakest])}, with a Bayes factor of ${describeFactor(logFactors[weakest])}.`,
  ];
  if (doubtful.length === 0) {
    const summary = [
      constant.length === 0
        ? "Every shock's variance moves, which identifies A0."
        : `Every shock's variance moves, except perhaps that of ${namesOf(constant)}. One may be constant, so A0 is identified.`,
      ...outlierCaveat(specification),
      ...(free.flat().length < size ** 2
        ? [`The zeros in A0 are then not needed, and are imposed untested: compare with "restrictions" set to "none".`]
        : []),
    ];
    return { status: "identified", summary: summary.join(" "), evidence };
  }
  const loose = loosePairs(free, doubtful);
  if (loose.length === 0) {
    const summary = `Volatility does not separate ${countOf(doubtful.length, "pair")} of shocks. The zeros in A0 do, so those shocks rest on your restrictions.`;
    return { status: "assumed", summary, evidence };
  }
  const unmoved = constant.filter((n) => loose.some((pair) => pair.includes(n)));
  const reasons = [
    ...(unmoved.length > 0 ? [`${namesOf(unmoved)} may have constant variances`] : []),
    ...shared.filter((pair) => loose.includes(pair)).map((pair) => `${namesOf(pair)} seem to share one volatility`),
  ];
  const summary = `Neither volatility nor the zeros in A0 tell these shocks apart: ${reasons.join("; ")}. Their responses may be arbitrary mixtures.`;
  return { status: "weak", summary, evidence, shocks: shocks.filter((_, n) => loose.some((pair) => pair.includes(n))) };
}

/** From ordered draws, with the shocks at their posterior mean and the median log variances, both T x N. */
export function identificationFindings(
  specification: Specification,
  draws: Draws,
  shocks: Matrix,
  logVariances: Matrix,
): Findings {
  const logFactors = logBayesFactors(specification.model, draws);
  const verdict = judge(specification, logFactors, (pair) => sharesVolatility(shocks, logVariances, pair));
  const tests = specification.shocks.map(
    (subject, n): Test => ({
      name: "constant-variance",
      subject,
      hypothesis: "The shock's variance is constant",
      statistic: Math.min(logFactors[n], Math.log(largestFactor)),
      note: `The log Bayes factor against it; above ${Math.log(strongFactor).toFixed(1)} is strong evidence, and ${Math.log(largestFactor).toFixed(1)} is the most that the draws can measure.`,
    }),
  );
  const remedy = "Restrict A0 so that those shocks differ, or use a longer sample.";
  return {
    verdict,
    tests,
    warnings: verdict.status === "weak" ? [{ code: "weak-identification", message: verdict.summary, remedy }] : [],
  };
}
