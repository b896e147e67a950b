import type { Findings } from "@shockwise/core";
import { createRandom } from "@shockwise/distributions";
import { pairwiseVerdict } from "@shockwise/structural";
import { type ShockWithPath, shapeScores } from "./pair-shape";
import { type Predictability, permutationTest } from "./predictability";

/** Tests, for each pair of shocks, that their variances move in proportion, which would leave them unidentified. */
export function assessPairs(
  shocks: readonly ShockWithPath[],
  names: readonly string[],
  measure: Predictability,
  seed: number,
): Findings {
  const pairs = names.flatMap((first, i) =>
    names.slice(i + 1).map((second, k) => {
      const scores = shapeScores(shocks[i], shocks[i + 1 + k]);
      const test = scores
        ? permutationTest(scores, measure, createRandom(seed).split("shape"))
        : { statistic: 0, pValue: 1 };
      return { names: [first, second] as [string, string], source: "their relative volatility", ...test };
    }),
  );
  return {
    ...pairwiseVerdict(pairs, names, "Changes in relative volatility do not tell"),
    tests: pairs.map(({ names: pair, statistic, pValue }) => ({
      name: "identification",
      subject: pair.join(", "),
      hypothesis: "the two variances move in proportion",
      statistic,
      distribution: "permutation",
      pValue,
    })),
  };
}
