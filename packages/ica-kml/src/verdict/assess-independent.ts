import { type AssessContext, describePValue, type Findings, mergeFindings, type StructuralForm } from "@shockwise/core";
import { defaultBandwidth } from "../kml/variance-smoother";
import { assessPairs } from "./assess-pairs";
import { pooledTest, testCoHeteroskedasticity } from "./co-movement";
import { shockPairs } from "./pairs";

/** For the worst pair, and for all together. Strict, since they add to the false alarms of the test of identification. */
const level = 0.005;

/** Tests each pair of shocks for volatility that moves together, and says which have it. */
export function coHeteroskedasticity(estimate: StructuralForm): { tests: Findings["tests"]; evidence: string[] } {
  const bandwidth = defaultBandwidth(estimate.shocks.rows);
  const pairs = shockPairs(estimate).map((pair) => ({
    ...pair,
    ...testCoHeteroskedasticity(pair.first, pair.second, bandwidth),
  }));
  const pooled = pooledTest(pairs);
  const overall =
    pairs.length > 1 && pooled.pValue < level
      ? [`Taken together, the shocks' volatilities move with each other (${describePValue(pooled.pValue)}).`]
      : [];
  const tested = pairs.length > 1 ? [...pairs, { ...pooled, subject: "all pairs" }] : pairs;
  return {
    tests: tested.map(({ subject, statistic, pValue }) => ({
      name: "co-heteroskedasticity",
      subject,
      hypothesis: "their volatilities do not move together",
      distribution: "normal",
      prominence: "detail",
      statistic,
      pValue,
    })),
    evidence: pairs
      .filter(({ pValue }) => pValue < level / pairs.length)
      .map(({ quoted, pValue }) => `The volatilities of ${quoted} move together (${describePValue(pValue)}).`)
      .concat(overall),
  };
}

/** The verdict of a scheme that takes the shocks to be independent, which shared volatility contradicts (Remark 3). */
export async function assessIndependentShocks(
  estimate: StructuralForm,
  simulations: number,
  context: AssessContext,
): Promise<Findings> {
  const pairs = await assessPairs(estimate, { simulations }, context);
  const { tests, evidence } = coHeteroskedasticity(estimate);
  if (evidence.length === 0) return mergeFindings(pairs, { tests });
  const summary =
    "This scheme needs independent shocks, but these share their volatility. It can then be far off, however long the sample.";
  return {
    verdict: { status: "weak", summary, evidence: [...evidence, ...(pairs.verdict?.evidence ?? [])] },
    tests: [...(pairs.tests ?? []), ...(tests ?? [])],
    warnings: [
      { code: "weak-identification", message: summary, remedy: "Use hc-kml, which allows for shared volatility." },
    ],
  };
}
