import { type AssessContext, describePValue, type Findings, mergeFindings, type StructuralForm } from "@shockwise/core";
import { defaultBandwidth } from "../kml/variance-smoother";
import { assessPairs } from "./assess-pairs";
import { testCoHeteroskedasticity } from "./co-movement";
import { shockPairs } from "./pairs";

/** Over all pairs together. Strict, since it adds to the false alarms of the test of identification. */
const level = 0.01;

/** Tests each pair of shocks for volatility that moves together, and says which have it. */
export function coHeteroskedasticity(estimate: StructuralForm): { tests: Findings["tests"]; evidence: string[] } {
  const bandwidth = defaultBandwidth(estimate.shocks.rows);
  const pairs = shockPairs(estimate).map((pair) => ({
    ...pair,
    ...testCoHeteroskedasticity(pair.first, pair.second, bandwidth),
  }));
  return {
    tests: pairs.map(({ subject, statistic, pValue }) => ({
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
      .map(({ quoted, pValue }) => `The volatilities of ${quoted} move together (${describePValue(pValue)}).`),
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
