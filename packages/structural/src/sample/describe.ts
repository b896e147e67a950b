import { type Findings, fingerprint, type Warning } from "@shockwise/core";
import { selectColumns } from "@shockwise/linalg";
import { fittedPart } from "./exclusion";
import type { VarSample } from "./sample";

/** The `sample` of a result. Its fingerprint takes the variables by name, so that fits in any order can be compared. */
export function describeSample(
  sample: Pick<VarSample, "timeline" | "outcomes" | "variables" | "fitted">,
): Findings["sample"] {
  const { variables } = sample;
  const { outcomes, timeline } = fittedPart({ ...sample, regressors: sample.outcomes });
  const byName = selectColumns(
    outcomes,
    variables.toSorted().map((name) => variables.indexOf(name)),
  );
  const [from, to] = [timeline.labels[0], timeline.labels.at(-1)];
  return { from, to, observations: outcomes.rows, outcomeHash: fingerprint([byName.data]) };
}

/** The warning `unstable`, if the largest root's modulus is one or more. `subject` is what has that root. */
export function stabilityWarnings(largestRoot: number, subject = "The VAR"): Warning[] {
  if (largestRoot < 1) return [];
  return [
    {
      code: "unstable",
      message: `${subject} is not stable: its largest root has modulus ${largestRoot.toFixed(4)}. Responses do not die out, and bands at long horizons are less reliable.`,
      remedy: "Difference the trending series, add a trend, or read only short horizons.",
      value: largestRoot,
    },
  ];
}
