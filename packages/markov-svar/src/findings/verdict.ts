import { countOf, type Findings, quote, type Test, type Verdict } from "@shockwise/core";
import { loosePairs } from "@shockwise/structural";
import { distinctVariances, type PairEvidence } from "../evidence/distinct-variances";
import type { Posterior } from "../posterior";

/** Strong evidence, on Jeffreys's scale. */
const strongFactor = 10;
const pairsNamed = 6;
const untestedZeros = `Its zeros are then not needed, and this fit imposes them untested: compare its marginal density with that of "restrictions" set to "none".`;

function describeFactor(logBayesFactor: number): string {
  const factor = Math.exp(logBayesFactor);
  return factor > 1000 ? "over 1,000" : String(Number(factor.toPrecision(2)));
}

function judge(
  { model: { regimes, size, free } }: Posterior,
  pairs: PairEvidence[],
  shockNames: readonly string[],
): Verdict {
  const nameOf = (pair: number[]): string => pair.map((shock) => quote(shockNames[shock])).join(" and ");
  if (size === 1)
    return { status: "identified", summary: "One variable has one shock, so there is nothing to tell apart." };
  const weakestFirst = pairs.toSorted((a, b) => a.logBayesFactor - b.logBayesFactor);
  const doubtful = weakestFirst
    .filter(({ logBayesFactor }) => !(logBayesFactor >= Math.log(strongFactor)))
    .map(({ shocks }) => shocks);
  const loose = loosePairs(free, doubtful);
  const distinct = pairs.length - doubtful.length;
  const evidence =
    regimes === 1
      ? ["With one regime, volatility says nothing about A0."]
      : [
          `The Bayes factor for distinct relative variances is at least ${strongFactor} for ${distinct} of ${countOf(pairs.length, "pair")} of shocks.`,
          `The weakest pair is ${nameOf(weakestFirst[0].shocks)}, with a Bayes factor of ${describeFactor(weakestFirst[0].logBayesFactor)}.`,
        ];
  if (doubtful.length === 0) {
    const summary = "The variances of all shocks move in different ways, which identifies A0.";
    const caveat = free.flat().length < size ** 2 ? ` ${untestedZeros}` : "";
    return { status: "identified", summary: summary + caveat, evidence };
  }
  if (loose.length === 0) {
    const summary = `Volatility does not separate ${countOf(doubtful.length, "pair")} of shocks. The zeros in A0 do, so those shocks rest on your restrictions.`;
    return { status: "assumed", summary, evidence };
  }
  const rest = loose.length > pairsNamed ? `; and ${countOf(loose.length - pairsNamed, "more pair")}` : "";
  const names = `${loose.slice(0, pairsNamed).map(nameOf).join("; ")}${rest}`;
  return {
    status: "weak",
    summary: `Neither volatility nor the zeros in A0 tell these shocks apart: ${names}. Their responses may be arbitrary mixtures.`,
    evidence,
    shocks: shockNames.filter((_, shock) => loose.some((pair) => pair.includes(shock))),
  };
}

/** Needs the draws as they were made. */
export function identificationFindings(posterior: Posterior, shocks: readonly string[]): Findings {
  const pairs = distinctVariances(posterior);
  const verdict = judge(posterior, pairs, shocks);
  const tests = pairs.map(
    (pair): Test => ({
      name: "identification",
      subject: pair.shocks.map((shock) => shocks[shock]).join(", "),
      hypothesis: "The two shocks have the same relative variance in every regime",
      statistic: pair.logBayesFactor,
      note: `The log Bayes factor against it; above ${Math.log(strongFactor).toFixed(1)} is strong evidence.`,
    }),
  );
  const remedy = "Restrict A0 so that those shocks differ, or try other regimes or a longer sample.";
  return {
    verdict,
    tests: posterior.model.regimes > 1 ? tests : [],
    warnings: verdict.status === "weak" ? [{ code: "weak-identification", message: verdict.summary, remedy }] : [],
  };
}
