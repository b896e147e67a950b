import { countOf, InputError, quote, quoteList, requireRoomFor } from "@shockwise/core";
import type { ModelOutline } from "../../draws/draws";
import { futureDates } from "../../sample/future";
import { locateShock, locateVariable } from "../../sample/names";
import type { ForecastOptions } from "./options";

/** One variable's value at one step, counted from 0. */
export interface Condition {
  step: number;
  variable: number;
  value: number;
  /** Such as `"rate" at 2020Q1`. */
  name: string;
}

/** What a scenario asks for. */
export interface Conditions {
  /** The earliest first. */
  conditions: Condition[];
  /** The shocks that bring them about. Without any, all do, those that are not identified too. */
  driving?: { shocks: number[]; names: string[] };
}

const option = "forecast.conditions";
const mostNamed = 8;

function listOf(conditions: readonly Condition[]): string {
  const rest = conditions.length > mostNamed ? `, and ${conditions.length - mostNamed} more` : "";
  return (
    conditions
      .slice(0, mostNamed)
      .map(({ name }) => name)
      .join(", ") + rest
  );
}

/** The refusal of a condition that the driving shocks cannot meet, alone or together with `rivals`. */
export function unmetError({ driving }: Conditions, unmet: Condition, rivals: readonly Condition[]): InputError {
  const shocks = driving ? `${driving.names.length > 1 ? "shocks" : "shock"} ${quoteList(driving.names)}` : "shocks";
  const problem =
    rivals.length === 0
      ? `The ${shocks} cannot move ${unmet.name}, so that condition cannot be met.`
      : `The ${shocks} cannot meet the condition on ${unmet.name} as well as on ${listOf(rivals)}.`;
  return new InputError(problem, `Free that step with null${driving ? `, or add to "forecast.shocks"` : ""}.`, {
    option,
  });
}

/** Checks the options `forecast.conditions` and `forecast.shocks`, as far as that can be done without a draw. */
export function planConditions({ sample, shockNames }: ModelOutline, options: ForecastOptions): Conditions {
  const { steps, conditions: paths = [], shocks } = options;
  const dates = futureDates(sample, steps);
  const conditions = paths
    .flatMap(({ variable: given, values }) => {
      const variable = locateVariable(sample.variables, given, option);
      if (values.length > steps) {
        const problem = `The path of ${quote(given)} has ${countOf(values.length, "value")} for ${countOf(steps, "step")}.`;
        throw new InputError(problem, `Shorten it, or raise "forecast.steps".`, { option });
      }
      const nameAt = (step: number): string =>
        `${quote(sample.variables[variable])} at ${dates?.[step] ?? `step ${step + 1}`}`;
      return values.flatMap((value, step) => (value === null ? [] : { step, variable, value, name: nameAt(step) }));
    })
    .sort((a, b) => a.step - b.step);
  if (conditions.length === 0) {
    const remedy = `Give "${option}" a path with a number in it, such as [{"variable":"rate","values":[2,2]}].`;
    throw new InputError("The scenario has no condition.", remedy, { option });
  }
  const names = conditions.map(({ name }) => name);
  const twice = names.find((name, k) => names.indexOf(name) < k);
  if (twice) throw new InputError(`There are two conditions on ${twice}.`, "Keep one.", { option });
  const numbers = 6 * conditions.length * steps * sample.variables.length;
  requireRoomFor(numbers, "The scenario", "Use fewer steps or conditions.", option);

  const chosen = shocks && [...new Set(shocks.map((name) => locateShock(shockNames, name, "forecast.shocks")))];
  const plan = { conditions, driving: chosen && { shocks: chosen, names: chosen.map((shock) => shockNames[shock]) } };
  // Each shock can meet one condition a period.
  const excess = conditions.findIndex(({ step }, k) => chosen && k >= chosen.length * (step + 1));
  if (excess < 0) return plan;
  throw unmetError(plan, conditions[excess], conditions.slice(0, excess));
}
