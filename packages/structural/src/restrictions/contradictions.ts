import { InputError } from "@shockwise/core";
import {
  type Condition,
  type ConditionOf,
  cellKey,
  describeRestrictions,
  ofKind,
  type ResponseCell,
  type Restrictions,
} from "./conditions";

type Response = ConditionOf<"sign" | "zero">;
type Lookup = (shock: number, cell: ResponseCell) => Response | undefined;
/** Conditions that cannot all hold. */
type Clash = readonly (Condition | undefined)[] | undefined;

const signOf = (condition: Response): number => (condition.kind === "zero" ? 0 : condition.sign);

function clashingPair<Item extends Condition>(items: readonly Item[], clash: (a: Item, b: Item) => boolean): Clash {
  for (const a of items) for (const b of items) if (clash(a, b)) return [a, b];
  return undefined;
}

/** A sum whose terms all have one sign, or are zero, cannot have another. */
function clashingSum(total: Response, lookUp: Lookup): Clash {
  const { shock, cell } = total;
  if (cell.sum !== "cumulative") return undefined;
  const terms: Response[] = [];
  for (let horizon = 0; horizon <= cell.horizon; horizon++) {
    const term = lookUp(shock, { ...cell, sum: "plain", horizon });
    if (!term) return undefined;
    terms.push(term);
  }
  const signs = [...new Set(terms.map(signOf))].filter((sign) => sign !== 0);
  return signs.length < 2 && (signs[0] ?? 0) !== signOf(total) ? [...terms, total] : undefined;
}

function clashingRatio(ratio: ConditionOf<"ratio">, lookUp: Lookup): Clash {
  const [above, below] = [lookUp(ratio.shock, ratio.cell), lookUp(ratio.shock, ratio.denominator)];
  if (below?.kind === "zero") return [below, ratio];
  if (ratio.sign * ratio.bound < 0) return undefined;
  if (above?.kind === "zero") return [above, ratio];
  return above && below && above.sign * below.sign !== ratio.sign ? [above, below, ratio] : undefined;
}

function findClash(conditions: readonly Condition[]): Clash {
  const responses = ofKind(conditions, "sign", "zero");
  const byCell = new Map(responses.map((response) => [`${response.shock} ${cellKey(response.cell)}`, response]));
  const lookUp: Lookup = (shock, cell) => byCell.get(`${shock} ${cellKey(cell)}`);
  for (const response of responses) {
    const last = lookUp(response.shock, response.cell) as Response;
    const clash = signOf(last) === signOf(response) ? clashingSum(response, lookUp) : [response, last];
    if (clash) return clash;
  }
  const ratios = ofKind(conditions, "ratio");
  const isSameRatio = (a: ConditionOf<"ratio">, b: ConditionOf<"ratio">): boolean =>
    a.shock === b.shock && a.denominator.variable === b.denominator.variable && cellKey(a.cell) === cellKey(b.cell);
  return (
    ratios.map((ratio) => clashingRatio(ratio, lookUp)).find(Boolean) ??
    clashingPair(ratios, (a, b) => a.sign > b.sign && a.bound >= b.bound && isSameRatio(a, b)) ??
    clashingPair(
      ofKind(conditions, "shock-sign"),
      (a, b) => a.shock === b.shock && a.date === b.date && a.sign !== b.sign,
    ) ??
    clashingPair(ofKind(conditions, "contribution"), (a, b) => {
      const isSameSurprise = a.first === b.first && a.last === b.last && a.variable === b.variable;
      return isSameSurprise && (a.shock === b.shock) !== ((a.rank === "least") === (b.rank === "least"));
    })
  );
}

/** Refuses restrictions that no model could meet, whatever the data. */
export function requireConsistent(restrictions: Restrictions): void {
  const rows = findClash(restrictions.conditions)?.flatMap((condition) => condition?.row ?? []);
  if (!rows) return;
  throw new InputError(
    `No model can meet ${describeRestrictions(restrictions, rows)}.`,
    "These restrictions contradict each other: change or remove one.",
    { option: restrictions.option },
  );
}
