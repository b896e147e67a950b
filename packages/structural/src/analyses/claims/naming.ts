import { type Findings, type LabelledArray, mergeFindings, quote, type Values } from "@shockwise/core";
import { fittingShocks, type Judgement } from "./judgement";

/** The arrays that change sign with a shock, whose last dimension it is. The first two keep a size that the user gave. */
const sized = ["irf", "cumulativeIrf"];
const signed = [...sized, "impact", "irfByRegime", "shocks", "scenarioShocks"];

/** The same array with some shocks reversed. A band's ends trade places. */
function reverse(array: LabelledArray, columns: readonly number[]): LabelledArray {
  const flip = (own: Values, opposite: Values): Values =>
    own.map((item, j) => {
      if (Array.isArray(item)) return flip(item, opposite[j] as Values);
      return columns.includes(j) ? 0 - ((opposite[j] as number | null) ?? Number.NaN) : item;
    }) as Values;
  return {
    ...array,
    values: flip(array.values, array.values),
    bands: array.bands?.map(({ level, lower, upper }) => ({
      level,
      lower: flip(lower, upper),
      upper: flip(upper, lower),
    })),
  };
}

/** Gives a claim's names and signs to the shocks that meet it, in the arrays of the analyses. `hasSize` lists the sized shocks. */
export function nameShocks(
  findings: Findings,
  judgement: Judgement,
  shockNames: readonly string[],
  hasSize: readonly number[],
): Findings {
  const { claim, best } = judgement;
  const fitting = fittingShocks(judgement);
  const unclear = fitting.findIndex((columns, shock) => columns.length !== 1 || columns[0] !== best[shock].column);
  if (unclear >= 0) {
    const isNone = fitting[unclear].length < 2;
    const warning = {
      code: isNone ? "claim-fits-none" : "claim-fits-several",
      message: `${isNone ? "No shock of its own meets" : "Several shocks meet"} what the claim ${quote(claim.name)} says of ${quote(claim.shockNames[unclear])} in most draws, so its names were not used.`,
      remedy: isNone ? "See which of its rows fail." : "Add rows that set those shocks apart.",
    };
    return mergeFindings(findings, { warnings: [warning] });
  }
  const renamed = new Map(shockNames.map((name) => [name, claim.shockNames.includes(name) ? `${name} (other)` : name]));
  for (const [shock, { column }] of best.entries()) renamed.set(shockNames[column], claim.shockNames[shock]);
  const reversed = best.filter(({ sign }) => sign < 0).map(({ column }) => column);
  const arrays = Object.entries(findings.arrays ?? {}).map(([key, array]) => {
    const labels = { ...array.labels };
    for (const dim of ["shock", "component"].filter((name) => array.dims.includes(name))) {
      labels[dim] = labels[dim].map((label) => renamed.get(String(label)) ?? label);
    }
    const columns = reversed.filter((column) => !(sized.includes(key) && hasSize.includes(column)));
    return [key, { ...(signed.includes(key) && columns.length > 0 ? reverse(array, columns) : array), labels }];
  });
  const notes = best.map(
    ({ column, sign }, shock) =>
      `${quote(claim.shockNames[shock])} is the shock that the options, the verdict and the estimator's own tables call ${quote(shockNames[column])}${sign < 0 ? ", reversed" : ""}.`,
  );
  return mergeFindings(findings, { arrays: Object.fromEntries(arrays), notes });
}
