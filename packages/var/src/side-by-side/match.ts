import { labelledArray, numberLabels } from "@shockwise/core";
import { type Matchable, matchShocks } from "@shockwise/core/variants";
import { arrange, structuralShocks } from "@shockwise/structural";
import type { IdentifiedVar } from "../svar/identify";

function matchable({ model, structural: { impact, shocks, shockNames: shock } }: IdentifiedVar): Matchable {
  return {
    options: {},
    arrays: {
      impact: labelledArray({ variable: model.variables, shock }, impact.data),
      shocks: labelledArray({ date: numberLabels(1, shocks.rows), shock }, shocks.data),
    },
  };
}

/**
 * The same model with its shocks named, ordered and signed like those of `reference`. Any that have no match come last.
 * It is done before the bootstrap, so that sizes, tests and verdicts all speak of the matched shocks.
 */
export function matchedTo(reference: IdentifiedVar, other: IdentifiedVar): IdentifiedVar {
  const { model, estimate, structural, labelling: own } = other;
  const matches = matchShocks(matchable(reference), matchable(other));
  const distinct = (name: string): string => (reference.labelling.names.includes(name) ? `${name} (unmatched)` : name);
  const rest = own.names.filter((name) => !matches.some((match) => match.own === name));
  const all = [...matches, ...rest.map((name) => ({ name: distinct(name), own: name, sign: 1 }))];
  const places = all.map((match) => own.names.indexOf(String(match.own)));
  const order = places.map((j) => own.order[j]);
  const signs = places.map((j, k) => own.signs[j] * all[k].sign);
  const labelling = { order, signs, names: all.map(({ name }) => String(name)), warnings: [] };
  const impact = arrange(estimate.impact, labelling);
  const set = estimate.set?.map((member) => arrange(member, labelling));
  const shocks = structuralShocks(model, impact);
  return {
    ...other,
    labelling,
    structural: { ...structural, impact, set, shocks, shockNames: labelling.names, order, signs },
  };
}
