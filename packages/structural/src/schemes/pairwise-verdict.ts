import { describePValue, type Findings, quoteList } from "@shockwise/core";

/** The test that two shocks cannot be told apart. */
export interface PairEvidence {
  names: readonly [string, string];
  pValue: number;
  /** What tells them apart if it rejects, such as "their relative volatility". */
  source: string;
  /** A sentence to add if it does not. */
  caveat?: string;
}

/** The level of the tests behind a verdict. */
export const identificationLevel = 0.05;
/** Within this factor of the level, another seed or a few more rows could turn the verdict. */
const borderline = 2;

function describePair({ names, pValue, source, caveat }: PairEvidence): string {
  const isBorderline = pValue > identificationLevel / borderline && pValue <= identificationLevel * borderline;
  const figure = `(${describePValue(pValue)}${isBorderline ? ", which is borderline" : ""})`;
  if (pValue <= identificationLevel) return `${quoteList(names)} are told apart by ${source} ${figure}.`;
  return `${quoteList(names)} cannot be told apart ${figure}. ${caveat ?? ""}`.trim();
}

/** The verdict of a statistical scheme, from a test of each pair. `failure` starts the sentence "... them apart". */
export function pairwiseVerdict(
  pairs: readonly PairEvidence[],
  shockNames: readonly string[],
  failure: string,
): Findings {
  const evidence = pairs.map(describePair);
  const confused = pairs.filter(({ pValue }) => pValue > identificationLevel);
  if (confused.length === 0) {
    const summary = "The data identify the shocks: every pair can be told apart at the 5% level.";
    return { verdict: { status: "identified", summary, evidence } };
  }
  const isConfused = (name: string): boolean => confused.some(({ names }) => names.includes(name));
  const clear = shockNames.filter((name) => !isConfused(name));
  const summary = [
    `The data do not identify the shocks ${quoteList(shockNames.filter(isConfused))}.`,
    `${failure} ${confused.length === 1 ? "them" : "all of them"} apart at the 5% level, so the estimates may be mixtures, and their bands cannot be trusted.`,
    ...(clear.length > 0 ? [`${quoteList(clear)} ${clear.length === 1 ? "is" : "are"} identified.`] : []),
  ].join(" ");
  const warning = {
    code: "weak-identification",
    message: summary,
    remedy: "Use a longer sample or more frequent data, or bring in a restriction or an instrument for these shocks.",
    value: Math.max(...confused.map(({ pValue }) => pValue)),
  };
  return { verdict: { status: "weak", summary, evidence, shocks: shockNames.filter(isConfused) }, warnings: [warning] };
}
