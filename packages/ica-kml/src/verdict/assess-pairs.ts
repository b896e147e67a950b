import {
  type AssessContext,
  describePValue,
  type Findings,
  quoteList,
  type StructuralForm,
  type Test,
} from "@shockwise/core";
import * as z from "zod";
import { type PairTest, testPair } from "./pair-test";
import { type ShockPair, shockPairs } from "./pairs";

export const simulationsOption = z
  .int()
  .min(39)
  .max(1_000_000)
  .default(499)
  .describe("Simulated samples behind the test of each pair of shocks");

const level = 0.05;
/** Within this factor of the level, another seed or a few more rows could turn the verdict. */
const borderline = 2;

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
      name: "non-gaussianity",
      hypothesis: "both shocks are Gaussian once divided by their volatility",
      statistic: statistics.nonGaussianity,
      pValue: pValues.nonGaussianity,
    },
    {
      ...shared,
      name: "relative-volatility",
      hypothesis: "the ratio of their variances is constant",
      statistic: statistics.relativeVolatility,
      pValue: pValues.relativeVolatility,
    },
  ];
}

function evidenceOf({ quoted, pValue, pValues, sharesBursts }: TestedPair, usesVolatility: boolean): string {
  const isBorderline = pValue > level / borderline && pValue <= level * borderline;
  const figure = `(${describePValue(pValue)}${isBorderline ? ", which is borderline" : ""})`;
  if (pValue > level) {
    const bursts = sharesBursts
      ? " They tend to be large on the same dates, and shared fat tails identify nothing."
      : "";
    return `${quoted} cannot be told apart ${figure}.${bursts}`;
  }
  const sources = [
    pValues.nonGaussianity <= level && "their non-Gaussianity",
    usesVolatility && pValues.relativeVolatility <= level && "their relative volatility",
  ];
  return `${quoted} are told apart by ${sources.filter(Boolean).join(" and ")} ${figure}.`;
}

function conclude(tested: readonly TestedPair[], names: readonly string[], usesVolatility: boolean): Findings {
  const evidence = tested.map((pair) => evidenceOf(pair, usesVolatility));
  const confused = tested.filter(({ pValue }) => pValue > level);
  if (confused.length === 0) {
    const summary = "The data identify the shocks: every pair can be told apart at the 5% level.";
    return { verdict: { status: "identified", summary, evidence } };
  }
  const isConfused = (name: string): boolean => confused.some((pair) => pair.names.includes(name));
  const clear = names.filter((name) => !isConfused(name));
  const reason = usesVolatility
    ? "Neither non-Gaussianity nor relative volatility tells"
    : "Their non-Gaussianity does not tell";
  const which = confused.length === 1 ? "them" : "all of them";
  const summary = [
    `The data do not identify the shocks ${quoteList(names.filter(isConfused))}.`,
    `${reason} ${which} apart at the 5% level, so the estimates may be mixtures, and their bands cannot be trusted.`,
    ...(clear.length > 0 ? [`${quoteList(clear)} ${clear.length === 1 ? "is" : "are"} identified.`] : []),
  ].join(" ");
  const warning = {
    code: "weak-identification",
    message: summary,
    remedy: "Use a longer sample or more frequent data, or bring in a restriction or an instrument for these shocks.",
    value: Math.max(...confused.map(({ pValue }) => pValue)),
  };
  return { verdict: { status: "weak", summary, evidence }, warnings: [warning] };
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
    ...conclude(tested, estimate.shockNames, usesVolatility),
    tests: tested.flatMap((pair) => testsOf(pair, usesVolatility)),
  };
}
