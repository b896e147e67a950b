import {
  type AssessContext,
  describePValue,
  type Findings,
  type Label,
  type StructuralForm,
  type Test,
} from "@shockwise/core";
import { identificationLevel, type PairEvidence, pairwiseVerdict } from "@shockwise/structural";
import * as z from "zod";
import { type PairTest, testPair } from "./pair-test";
import { type ShockPair, shockPairs } from "./pairs";

export const simulationsOption = z
  .int()
  .min(39)
  .max(1_000_000)
  .default(499)
  .describe("Simulated samples behind the test of each pair of shocks");

/** Halfway from the best rotation of a pair to the worst. */
const widestTurn = Math.PI / 8;

/** A pair that is this far from significant without its extreme dates owes its identification to them. */
const hangingLevel = 0.2;

type TestedPair = ShockPair & PairTest;

function testsOf({ subject, statistics, pValues, pValue }: TestedPair, usesVolatility: boolean): Test[] {
  const shared = { subject, distribution: "simulated" };
  const identification = {
    ...shared,
    name: "identification",
    hypothesis: "the two shocks cannot be told apart",
    pValue,
  };
  if (!usesVolatility) return [{ ...identification, statistic: statistics.nonGaussianity }];
  return [
    { ...identification, statistic: Math.min(pValues.nonGaussianity, pValues.relativeVolatility) },
    {
      ...shared,
      prominence: "detail",
      name: "non-gaussianity",
      hypothesis: "both shocks are Gaussian once divided by their volatility",
      statistic: statistics.nonGaussianity,
      pValue: pValues.nonGaussianity,
    },
    {
      ...shared,
      prominence: "detail",
      name: "relative-volatility",
      hypothesis: "the ratio of their variances is constant",
      statistic: statistics.relativeVolatility,
      pValue: pValues.relativeVolatility,
    },
  ];
}

/** Each shock is in several pairs, and gets the largest of their p-values. */
function normalityTest(name: string, tested: readonly TestedPair[], usesVolatility: boolean): Test[] {
  const own = tested.flatMap(({ names, normality }) => (names.includes(name) ? [normality[names.indexOf(name)]] : []));
  if (own.length === 0) return [];
  const hypothesis = `the shock is Gaussian${usesVolatility ? " once divided by its volatility" : ""}`;
  const pValue = Math.max(...own.map((test) => test.pValue));
  return [
    {
      name: "shock-normality",
      subject: name,
      hypothesis,
      statistic: own[0].statistic,
      distribution: "simulated",
      pValue,
      prominence: "detail",
    },
  ];
}

function evidenceOf({ names, pValue, pValues, sharesBursts }: TestedPair, usesVolatility: boolean): PairEvidence {
  const sources = [
    pValues.nonGaussianity <= identificationLevel && "their non-Gaussianity",
    usesVolatility && pValues.relativeVolatility <= identificationLevel && "their relative volatility",
  ];
  const caveat = sharesBursts
    ? "They tend to be large on the same dates, and shared fat tails identify nothing."
    : undefined;
  return { names, pValue, source: sources.filter(Boolean).join(" and "), caveat };
}

/** A sentence for each pair that only one or two dates tell apart. */
function hangingPairs(tested: readonly TestedPair[], dates: readonly Label[]): string[] {
  return tested.flatMap(({ quoted, pValue, trimmed }) => {
    if (!trimmed || pValue > identificationLevel || trimmed.pValue <= hangingLevel) return [];
    const named = trimmed.rows.map((row) => (typeof dates[row] === "number" ? `row ${dates[row]}` : dates[row]));
    return `Without ${named.join(" and ")}, ${quoted} cannot be told apart (${describePValue(trimmed.pValue)}).`;
  });
}

function conclude(
  tested: readonly TestedPair[],
  names: readonly string[],
  usesVolatility: boolean,
  dates: readonly Label[],
): Findings {
  const failure = usesVolatility
    ? "Neither non-Gaussianity nor relative volatility tells"
    : "Their non-Gaussianity does not tell";
  const findings = pairwiseVerdict(
    tested.map((pair) => evidenceOf(pair, usesVolatility)),
    names,
    failure,
  );
  const hanging = findings.verdict?.status === "identified" ? hangingPairs(tested, dates) : [];
  if (hanging.length > 0) {
    const summary = `The identification hangs on a few dates. ${hanging.join(" ")}`;
    return { verdict: { status: "weak", summary, evidence: findings.verdict?.evidence } };
  }
  const astray = tested.filter(
    ({ pValue, statistics }) => pValue <= identificationLevel && statistics.turn > widestTurn,
  );
  if (astray.length === 0) return findings;
  const summary = `The data tell ${astray.map(({ quoted }) => quoted).join("; ")} apart, but not where this scheme puts them: what it assumes does not suit the shocks. Compare hc-kml or kml, which estimate their densities.`;
  return { verdict: { status: "weak", summary, evidence: findings.verdict?.evidence } };
}

/** The verdict of a statistical scheme. Without a bandwidth, variances are taken as constant. */
export async function assessPairs(
  estimate: StructuralForm,
  options: { bandwidth?: number; simulations: number },
  context: AssessContext,
): Promise<Findings> {
  const pairs = shockPairs(estimate);
  const total = pairs.length * options.simulations;
  let done = 0;
  const advance = (): void => context.onProgress?.({ label: "Testing identification", done: ++done, total });
  const tested: TestedPair[] = [];
  for (const pair of pairs)
    tested.push({ ...pair, ...(await testPair(pair.first, pair.second, options, context, advance)) });

  const usesVolatility = options.bandwidth !== undefined;
  return {
    ...conclude(tested, estimate.shockNames, usesVolatility, context.ols.timeline.labels),
    tests: [
      ...tested.flatMap((pair) => testsOf(pair, usesVolatility)),
      ...estimate.shockNames.flatMap((name) => normalityTest(name, tested, usesVolatility)),
    ],
  };
}
