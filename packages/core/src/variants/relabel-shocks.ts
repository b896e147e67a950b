import type { Label, LabelledArray, Result } from "../result/schema";
import type { ShockMatch } from "./match-shocks";
import { reindexArray, scaleArray } from "./reshape";
import { isSized } from "./shock-options";

/** The arrays that change sign with a shock, and those that do not. Of any other, nothing is known. */
const responses = ["irf", "cumulativeIrf", "robustIrf"];
const signed = [...responses, "impact", "shocks", "scenarioShocks"];
const unsigned = ["fevd", "variancePath"];

function relabel(
  key: string,
  array: LabelledArray,
  matches: readonly ShockMatch[],
  options: Result["options"],
): LabelledArray | undefined {
  const withLabels = (base: LabelledArray, dim: string, labels: Label[]): LabelledArray => ({
    ...base,
    labels: { ...base.labels, [dim]: labels },
  });
  if (array.dims.includes("component")) {
    const rename = (label: Label): Label =>
      matches.find(({ own }) => own === label)?.name ??
      (matches.some(({ name }) => name === label) ? `${label} (unmatched)` : label);
    return withLabels(array, "component", array.labels.component.map(rename));
  }
  if (!array.dims.includes("shock")) return array;
  const present = matches.filter(({ own }) => array.labels.shock.includes(own));
  const ordered = reindexArray(array, { shock: present.map(({ own }) => own) });
  const renamed = withLabels(
    ordered,
    "shock",
    present.map(({ name }) => name),
  );
  // The size that the user gave a shock has already set the sign of its responses.
  const signs = present.map(({ own, sign }) =>
    responses.includes(key) && isSized(options, own, array.labels.shock) ? 1 : sign,
  );
  if (unsigned.includes(key) || signs.every((sign) => sign > 0)) return renamed;
  return signed.includes(key) ? scaleArray(renamed, "shock", signs) : undefined;
}

/**
 * A fit's arrays with the names, order and signs of the baseline's shocks. Shocks with no match are left out, and so
 * is an array of which it is not known how it turns with a shock that has to be turned.
 */
export function relabelShocks(
  { arrays, options }: Result,
  matches: readonly ShockMatch[],
): Record<string, LabelledArray> {
  return Object.fromEntries(
    Object.entries(arrays).flatMap(([key, array]) => {
      const relabelled = relabel(key, array, matches, options);
      return relabelled ? [[key, relabelled]] : [];
    }),
  );
}
