import { describePValue, type Findings, quote, type Test } from "@shockwise/core";
import { type FStatistic, rejects, strongF } from "../common/inference";

export interface Evidence {
  regressors: string[];
  /** The conditional F of each regressor. */
  conditional: FStatistic[];
  /** For OLIVE. Its instruments are fitted to the regressors, which flatters `conditional`. */
  effective?: FStatistic;
  /** For the methods that many instruments pull toward OLS: each regressor's bias, over its standard error. */
  biases?: Float64Array;
  /** For Lewbel's method, a test for each regressor. */
  lewbel?: { tests: Test[]; outsideInstruments: number };
}

/** A bias of this many standard errors leaves a 95% interval covering 92%. */
const largestBias = 0.5;

export const olsVerdict: Findings = {
  verdict: {
    status: "assumed",
    summary: "OLS assumes that every regressor is uncorrelated with the error. The data alone cannot show that.",
  },
};

function describeF(what: string, statistic: number): string {
  if (Number.isNaN(statistic)) return `${what} cannot be computed with so few rows or clusters.`;
  return `${what} is ${statistic.toFixed(1)}; the rule of thumb asks for ${strongF}.`;
}

function weakVerdict(summary: string, evidence: string[], remedy: string, value: number): Findings {
  const warning = {
    code: "weak-identification",
    message: summary,
    remedy,
    value: Number.isNaN(value) ? undefined : value,
  };
  return { verdict: { status: "weak", summary, evidence }, warnings: [warning] };
}

/** For instruments that pass the rule of thumb. */
function biasVerdict({ regressors, biases = new Float64Array(1) }: Evidence, evidence: string[]): Findings {
  const bias = Math.max(...biases.map(Math.abs));
  if (!(bias > largestBias)) {
    const summary = "The instruments are strong. That they are uncorrelated with the error remains an assumption.";
    return { verdict: { status: "identified", summary, evidence } };
  }
  const name = quote(regressors[biases.map(Math.abs).indexOf(bias)]);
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

export function ivVerdict(found: Evidence): Findings {
  const { regressors, conditional, effective, lewbel } = found;
  const { tests: heteroskedasticity = [], outsideInstruments = 0 } = lewbel ?? {};
  const kind = regressors.length > 1 ? "conditional" : "first-stage";
  const measures = conditional
    .map(({ statistic }, j) => ({ what: `The ${kind} F of ${quote(regressors[j])}`, statistic }))
    .filter(({ statistic }) => !effective || !(statistic >= strongF));
  if (effective) measures.unshift({ what: "OLIVE's effective F", statistic: effective.statistic });
  const evidence = [
    ...measures.map(({ what, statistic }) => describeF(what, statistic)),
    ...heteroskedasticity.map(
      (test, j) =>
        `The variance of ${quote(regressors[j])} ${rejects(test) ? "moves" : "does not clearly move"} with the exogenous columns (Breusch-Pagan, ${describePValue(test.pValue ?? 1)}).`,
    ),
  ];

  // A regressor with a steady variance needs an outside instrument of its own.
  const lacksVariation = heteroskedasticity.filter((test) => !rejects(test)).length > outsideInstruments;
  const least = Math.min(...measures.map(({ statistic }) => statistic));
  if (least >= strongF && !lacksVariation) return biasVerdict(found, evidence);
  const cause = lacksVariation
    ? "The first stage shows too little heteroskedasticity for Lewbel's method"
    : `The instruments are ${Number.isNaN(least) ? "of unknown strength" : "weak"}`;
  const summary = `${cause}, so the estimates may be biased and their intervals too narrow.`;
  const remedy = "Find stronger instruments. Meanwhile rely on the Anderson-Rubin test and set, where they are given.";
  return weakVerdict(summary, evidence, remedy, least);
}
