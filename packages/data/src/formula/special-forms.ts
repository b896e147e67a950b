import { periodsPerYear, quote } from "@shockwise/core";
import { daysOfPeriod, periodOfDay } from "@shockwise/core/internal";
import { countTo, sortedDistinct } from "../table";
import { sidesOfDate } from "./compare";
import type { Expression } from "./expression";
import { refuse, type Scope, type Values } from "./scope";

/** A function that takes something other than one series of numbers. */
export interface SpecialForm {
  /** The fewest and most arguments. */
  takes: [number, number];
  /** Finishes the sentence "It takes ...". */
  usage: string;
  apply(inputs: Expression[], scope: Scope): Values;
}

function choose([condition, ...branches]: Expression[], scope: Scope): Values {
  const truth = scope.numbers(condition);
  // A branch that is undefined only where it is not taken, as in if(x > 0, log(x), 0), draws no warning.
  const [yes, no] = branches.map((branch, i) =>
    scope.valuesAt(branch, (row) => !Number.isNaN(truth[row]) && (truth[row] === 0) === (i === 1)),
  );
  const isText = Array.isArray(yes);
  if (no && isText !== Array.isArray(no)) {
    refuse(scope, `In ${quote(scope.formula)}, if chooses between text and a number.`, "Give two of one kind.");
  }
  const pick = (row: number): string | number | undefined =>
    Number.isNaN(truth[row]) ? undefined : (truth[row] === 0 ? no : yes)?.[row];
  return isText ? Array.from(truth, (_, row) => String(pick(row) ?? "")) : truth.map((_, row) => Number(pick(row)));
}

function missing(inputs: Expression[], scope: Scope): Float64Array {
  const all = inputs.map((input) => scope.values(input.kind === "quoted" ? { ...input, kind: "column" } : input));
  const lacks = (row: number): boolean => all.some((values) => values[row] === "" || Number.isNaN(values[row]));
  return new Float64Array(scope.table.rows).map((_, row) => Number(lacks(row)));
}

function during([from, to = from]: Expression[], scope: Scope): Float64Array {
  const [start, end] = [from, to].map((date) => sidesOfDate(date, scope));
  const dummy = start.map((side, row) => Number(side >= 0 && end[row] <= 0));
  if (dummy.includes(1)) return dummy;
  const span = to === from ? `at ${from.source}` : `from ${from.source} to ${to.source}`;
  return refuse(
    scope,
    `In ${quote(scope.formula)}, no row lies ${span}.`,
    "Give dates of the data, the earlier first.",
  );
}

/** Periods from 1 at the first date. Trading days are counted, and not the days between them. */
function trend(_: Expression[], { table, timing }: Scope): Float64Array {
  const { positions, longestStep, skipsBlanks } = timing.clock();
  const counts = new Float64Array(table.rows);
  if (!positions) {
    for (const rows of timing.unitsForLags()) for (const i of countTo(rows.length)) counts[rows[i]] = i + 1;
    return counts;
  }
  const distinct = sortedDistinct(positions);
  const step = table.dates?.frequency === "weekly" ? 7 : longestStep;
  const countAt = new Map(
    Array.from(distinct, (at, i) => [at, skipsBlanks ? i : Math.round((at - distinct[0]) / step)]),
  );
  return counts.map((_, row) => (countAt.get(positions[row]) as number) + 1);
}

function calendarPart(name: string, frequency: "annual" | "quarterly" | "monthly"): [string, SpecialForm] {
  const perYear = periodsPerYear(frequency) as number;
  function apply(_: Expression[], scope: Scope): Float64Array {
    const { dates } = scope.table;
    if (!dates || (periodsPerYear(dates.frequency) ?? perYear) < perYear) {
      const problem = `The data ${dates ? `are ${dates.frequency}` : "have no dates"}, so a row has no ${name}().`;
      refuse(scope, problem, "Check with inspect how the dates were read.");
    }
    return Float64Array.from(dates.periods, (period) => {
      const count = periodOfDay(frequency, daysOfPeriod({ frequency: dates.frequency, period })[0]);
      return perYear === 1 ? count : (count % perYear) + 1;
    });
  }
  return [name, { takes: [0, 0], usage: `nothing: write ${name}()`, apply }];
}

const not = ([input]: Expression[], scope: Scope): Float64Array =>
  scope.numbers(input).map((value) => (Number.isNaN(value) ? value : Number(value === 0)));

export const specialForms = new Map<string, SpecialForm>([
  ["if", { takes: [2, 3], usage: "a condition and two values, as in if(x > 0, x, 0)", apply: choose }],
  ["not", { takes: [1, 1], usage: "one condition", apply: not }],
  ["missing", { takes: [1, Infinity], usage: "one series or more, as in missing(x)", apply: missing }],
  ["during", { takes: [1, 2], usage: "a date, or the first and last, as in during(2020Q1, 2020Q4)", apply: during }],
  ["trend", { takes: [0, 0], usage: "nothing: write trend()", apply: trend }],
  calendarPart("year", "annual"),
  calendarPart("quarter", "quarterly"),
  calendarPart("month", "monthly"),
]);
