import { countOf, InputError, quote } from "@shockwise/core";
import {
  type Condition,
  type ConditionOf,
  cellKey,
  describeRestrictions,
  isSigned,
  ofKind,
  type Restrictions,
} from "../conditions";

/** One shock's conditions. */
export interface ShockLayout {
  shock: number;
  zeros: ConditionOf<"zero">[];
  signed: Condition[];
  unsigned: Condition[];
}

/** The shocks in the order in which they are drawn: most zeros first, and otherwise as the user names them. */
export function layOut({ shockNames, conditions }: Restrictions): ShockLayout[] {
  return shockNames
    .map((_, shock) => {
      const own = conditions.filter((condition) => condition.shock === shock);
      const zeros = [...new Map(ofKind(own, "zero").map((zero) => [cellKey(zero.cell), zero])).values()];
      return { shock, zeros, signed: own.filter(isSigned), unsigned: ofKind(own, "ratio", "contribution") };
    })
    .sort((a, b) => b.zeros.length - a.zeros.length);
}

/** Refuses restrictions that can be judged, and not imposed on `n` variables. */
export function requireDrawable(restrictions: Restrictions, n: number): void {
  const { shockNames, option } = restrictions;
  for (const [before, { shock, zeros, signed }] of layOut(restrictions).entries()) {
    const name = quote(shockNames[shock]);
    if (zeros.length > n - 1 - before) {
      const rows = describeRestrictions(
        restrictions,
        zeros.map(({ row }) => row),
      );
      throw new InputError(
        `The shock ${name} has ${countOf(zeros.length, "zero")}, and there is room for ${n - 1 - before}: ${rows}.`,
        `With ${countOf(n, "variable")}, one shock can have ${n - 1} zeros, the next one fewer, and so on. Remove a zero, or add a variable.`,
        { option },
      );
    }
    if (signed.length > 0) continue;
    throw new InputError(
      `Nothing says which way the shock ${name} goes, so its responses and their reverse would cancel.`,
      "Give the sign of one of its responses, or its sign at a date.",
      { option },
    );
  }
}
