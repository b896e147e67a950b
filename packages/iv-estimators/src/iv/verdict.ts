import { describePValue, type Findings, quote, type Test } from "@shockwise/core";
import { describeStrength, type FStatistic, rejects, robustFCriticalValue, type Strength } from "@shockwise/regression";
import { largestBias } from "../common/k-class";

export interface Evidence {
  strengths: Strength[];
  /** For OLIVE. Its instruments are fitted to the regressors, which flatters `strengths`. */
  effective?: FStatistic;
  /** For the methods that many instruments pull toward OLS: each regressor's bias, over its standard error. */
  biases?: Float64Array;
  /** For Lewbel's method, a test for each regressor. */
  lewbel?: { tests: Test[]; outsideInstruments: number };
}

export const olsVerdict: Findings = {
  verdict: {
    status: "assumed",
    summary: "OLS assumes that every regressor is uncorrelated with the error. The data alone cannot show that.",
  },
};

function weakVerdict(summary: string, evidence: string[], remedy: string, value: number): Findings {
  const warning = {
    code: "weak-identification",
    message: summary,
    remedy,
    value: Number.isNaN(value) ? undefined : value,
  };
  return { verdict: { status: "weak", summary, evidence }, warnings: [warning] };
}

/** For instruments whose F is high enough. */
function biasVerdict({ strengths, biases = new Float64Array(1) }: Evidence, evidence: string[]): Findings {
  const bias = Math.max(...biases.map(Math.abs));
  if (!(bias > largestBias)) {
    const summary = "The instruments are strong. That they are uncorrelated with the error remains an assumption.";
    return { verdict: { status: "identified", summary, evidence } };
  }
  const name = quote(strengths[biases.map(Math.abs).indexOf(bias)].regressor);
  return weakVerdict(
    "The instruments are too weak for their number, so the estimates are pulled toward OLS and their intervals may miss.",
    [
      ...evidence,
      `The coefficient of ${name} is biased by about ${bias.toFixed(2)} standard errors; at most ${largestBias} is allowed.`,
    ],
    'Keep only the strongest instruments, or use the method "liml" or "fuller" with outside ones.',
    bias,
  );
}

interface Measure {
  statistic: number;
  isStrong: boolean;
  sentence: string;
}

function measuresOf({ strengths, effective }: Evidence): Measure[] {
  const measures = strengths.map((strength) => ({ ...strength, sentence: describeStrength(strength) }));
  if (!effective) return measures;
  const { statistic, df } = effective;
  const needed = robustFCriticalValue(Math.max(1, df[0]));
  const sentence = `OLIVE's effective F is ${statistic.toFixed(1)}; strong instruments need ${needed.toFixed(1)}.`;
  return [{ statistic, isStrong: statistic >= needed, sentence }, ...measures.filter(({ isStrong }) => !isStrong)];
}

export function ivVerdict(found: Evidence): Findings {
  const { strengths, lewbel } = found;
  const { tests: heteroskedasticity = [], outsideInstruments = 0 } = lewbel ?? {};
  const measures = measuresOf(found);
  const evidence = [
    ...measures.map(({ sentence }) => sentence),
    ...heteroskedasticity.map(
      (test, j) =>
        `The variance of ${quote(strengths[j].regressor)} ${rejects(test) ? "moves" : "does not clearly move"} with the exogenous columns (Breusch-Pagan, ${describePValue(test.pValue ?? 1)}).`,
    ),
  ];

  // A regressor with a steady variance needs an outside instrument of its own.
  const lacksVariation = heteroskedasticity.filter((test) => !rejects(test)).length > outsideInstruments;
  if (measures.every(({ isStrong }) => isStrong) && !lacksVariation) return biasVerdict(found, evidence);
  const least = Math.min(...measures.map(({ statistic }) => statistic));
  const cause = lacksVariation
    ? "The first stage shows too little heteroskedasticity for Lewbel's method"
    : `The instruments ${Number.isNaN(least) ? "are of unknown strength" : "are not clearly strong"}`;
  const summary = `${cause}, so the estimates may be biased and their intervals too narrow.`;
  const remedy = strengths[0].isSparse
    ? 'Find instruments that vary in more rows or clusters. With so few, the robust first-stage F and Anderson-Rubin set mislead too: compare the covariance "hc3" or "jackknife".'
    : "Find stronger instruments. Meanwhile rely on the Anderson-Rubin test and set, where they are given.";
  return weakVerdict(summary, evidence, remedy, least);
}
