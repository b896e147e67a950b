import { InputError, quote, quoteList } from "@shockwise/core";
import { dot, findCollinearity, selectColumns } from "@shockwise/linalg";
import { factorOfColumns } from "@shockwise/linalg/internal";
import type { Equation, Variable } from "@shockwise/regression";
import { namesOf } from "@shockwise/regression";
import { mostColumns } from "./requirements";

/** The iterations that absorb the effects leave less than this share of a column that they explain. */
const LEFT_BY_ITERATIONS = 1e-7;
const LEFT_BY_ROUNDING = 1e-14;

function isExplained(before: Float64Array, after: Float64Array): boolean {
  let spread = 0;
  for (let i = 0; i < before.length; i++) spread += (before[i] - before[0]) ** 2;
  return dot(after, after) <= LEFT_BY_ITERATIONS ** 2 * spread + LEFT_BY_ROUNDING ** 2 * dot(before, before);
}

/** Keeps, of each list, the columns that add something to the exogenous ones and to those before them. */
function keepIndependent(lists: Variable[][]): Variable[][] {
  const all = lists.flat();
  if (all.length === 0 || all.length > mostColumns) return lists;
  const factor = factorOfColumns(all.map(({ values }) => values));
  const independent = (given: Variable[], candidates: Variable[]): Variable[] => {
    const places = [...given, ...candidates].map((variable) => all.indexOf(variable));
    const found = candidates.length > 0 && findCollinearity(selectColumns(factor, places), LEFT_BY_ITERATIONS);
    return found ? independent(given, candidates.toSpliced(found.column - given.length, 1)) : candidates;
  };
  const exogenous = independent([], lists[0]);
  return [exogenous, ...lists.slice(1).map((list) => independent(exogenous, list))];
}

/** `within` is `raw` less the effects. Drops the columns that they explain, and refuses a model that cannot spare them. */
export function dropExplained(raw: Equation, within: Equation): { equation: Equation; dropped: string[] } {
  const roles = ["exogenous", "endogenous", "instruments"] as const;
  const [exogenous, endogenous, instruments] = keepIndependent(
    roles.map((role) => within[role].filter(({ values }, j) => !isExplained(raw[role][j].values, values))),
  );
  const equation = { ...within, exogenous, endogenous, instruments };
  const lost = roles.map((role) => namesOf(within[role].filter((variable) => !equation[role].includes(variable))));
  const refusal = (names: string[], consequence: string): InputError =>
    new InputError(
      `The fixed effects explain ${quoteList(names)}, so ${consequence}.`,
      `Absorb only effects within which ${quote(names[0])} varies.`,
      { option: "absorb", column: names[0] },
    );
  if (isExplained(raw.outcome.values, within.outcome.values))
    throw refusal([raw.outcome.name], "nothing is left to fit");
  if (endogenous.length === 0 && lost[1].length > 0) throw refusal(lost[1], "no endogenous regressor is left");
  if (endogenous.length + exogenous.length === 0) throw refusal(lost[0], "no regressor is left");
  if (lost[2].length > 0 && instruments.length < endogenous.length)
    throw refusal(lost[2], "too few instruments are left");
  return { equation, dropped: lost.flat() };
}
