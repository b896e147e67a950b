import { countOf, type Findings, InputError, quote } from "@shockwise/core";
import { selectColumns } from "@shockwise/linalg";
import type { AnalysedDraw } from "../../draws/analysed-draw";
import type { ModelOutline, StructuralDraw } from "../../draws/draws";
import type { DrawCounts } from "../../draws/run";
import { arrange } from "../../labelling/arrangement";
import { assignments, Hearing, type Match } from "./hearing";
import type { Claim } from "./plan";

const fewEffectiveDraws = 100;

/** Under an imposed claim its shocks come first. Which of the model's they are may differ from draw to draw, and so may the rest. */
export function imposedOutline(model: ModelOutline, { shockNames }: Claim): ModelOutline {
  const others = model.shockNames.slice(shockNames.length).map((_, k) => `other ${k + 1}`);
  return { ...model, shockNames: [...shockNames, ...others], conventions: undefined };
}

/**
 * The draw with the claim's shocks first, or undefined if it does not meet the claim. Of several ways to meet it one is
 * picked, and the draw counts as many times (Chan, Matthes and Yu).
 */
export function impose(claim: Claim, draw: AnalysedDraw): { model: StructuralDraw; logWeight: number } | undefined {
  const random = draw.stream("imposed claim");
  let count = 0;
  let picked: readonly Match[] | undefined;
  for (const assignment of assignments(new Hearing(claim, draw).candidates())) {
    if (random.integer(++count) === 0) picked = assignment;
  }
  if (!picked) return undefined;
  const { model } = draw;
  const { impact, regimeVariances, futureVariances } = model;
  const taken = picked.map(({ column }) => column);
  const order = [...taken, ...[...Array(impact.cols).keys()].filter((column) => !taken.includes(column))];
  const signs = order.map((_, k) => picked[k]?.sign ?? 1);
  return {
    logWeight: Math.log(count),
    model: {
      ...model,
      impact: arrange(impact, { order, signs }),
      regimeVariances: regimeVariances && selectColumns(regimeVariances, order),
      sizes: model.sizes?.usual && { usual: order.map((column) => model.sizes?.usual[column] ?? 1) },
      futureVariances:
        futureVariances && ((steps, stream) => selectColumns(futureVariances.call(model, steps, stream), order)),
    },
  };
}

export function unmetClaimError({ name }: Claim): InputError {
  const remedy = `Leave out "impose" to see which of its rows fail.`;
  return new InputError(`No draw meets the claim ${quote(name)}, so it cannot be imposed.`, remedy, {
    option: "claims",
  });
}

/** What imposing a claim did to the draws. */
export function imposedFindings({ name }: Claim, { kept, effective }: DrawCounts): Findings {
  const warning = {
    code: "few-draws",
    message: `The claim ${quote(name)} leaves ${countOf(Math.round(effective), "effective draw")}, which is few for bands.`,
    remedy: "Relax the claim, which the data may dispute, or ask for more draws.",
    value: effective,
  };
  return {
    statistics: { drawsMeetingClaim: kept },
    warnings: effective < fewEffectiveDraws ? [warning] : [],
    notes: [
      `Responses, shares, history and forecasts come from the ${countOf(kept, "draw")} that meet the claim ${quote(name)}. The verdict, the parameters and the claims' shares describe all draws.`,
    ],
  };
}
