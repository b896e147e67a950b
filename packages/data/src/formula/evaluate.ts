import { countOf, quote, rowLabel, suggest, type Warning } from "@shockwise/core";
import { createLagger } from "../prepare/lags";
import { compare } from "./compare";
import type { Expression, Operator } from "./expression";
import { seriesFunctions } from "./functions";
import { columnIn, numbersOfColumn, refuse, type Scope, type Values } from "./scope";
import { specialForms } from "./special-forms";

type Setting = Pick<Scope, "table" | "timing" | "formula" | "option">;

const arithmetic: Record<Exclude<Operator, "and" | "or">, (a: number, b: number) => number> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "^": (a, b) => a ** b,
};

const synonyms = new Map([
  ["ln", "log"],
  ["ifelse", "if"],
  ["cond", "if"],
  ["is.na", "missing"],
]);

function operate(operator: Operator, left: Float64Array, right: Float64Array, { each }: Scope): Float64Array {
  const isUnknown = (row: number): boolean => Number.isNaN(left[row]) || Number.isNaN(right[row]);
  if (operator !== "and" && operator !== "or") {
    const both = left.map((value, row) => (isUnknown(row) ? Number.NaN : value));
    return each(both, (value, row) => arithmetic[operator](value, right[row]));
  }
  // One false side settles "and", and one true side "or", though the other be missing.
  const settled = Number(operator === "or");
  const settles = (value: number): boolean => !Number.isNaN(value) && Number(value !== 0) === settled;
  return left.map((value, row) => {
    if (settles(value) || settles(right[row])) return settled;
    return isUnknown(row) ? Number.NaN : 1 - settled;
  });
}

function call(name: string, inputs: Expression[], scope: Scope): Values {
  const { table, timing, formula, each, option } = scope;
  const key = synonyms.get(name.toLowerCase()) ?? name.toLowerCase();
  const misused = (usage: string): never =>
    refuse(scope, `In ${quote(formula)}, ${name} has the wrong arguments.`, `It takes ${usage}.`);
  const form = specialForms.get(key);
  if (form) {
    return inputs.length < form.takes[0] || inputs.length > form.takes[1]
      ? misused(form.usage)
      : form.apply(inputs, scope);
  }
  const chosen = seriesFunctions.get(key);
  if (!chosen) {
    refuse(
      scope,
      `There is no function ${quote(name)}.`,
      suggest(name, [...seriesFunctions.keys(), ...specialForms.keys()]),
    );
  }
  const [, count = { kind: "number", value: 1 }] = inputs;
  const periods = count.kind === "number" && Number.isInteger(count.value) ? count.value : 0;
  const [fewest, most] = [chosen.periods === "required" ? 2 : 1, chosen.periods ? 2 : 1];
  if (periods < 1 || inputs.length < fewest || inputs.length > most) {
    misused(
      chosen.periods
        ? `a series and a whole number of periods from 1, as in ${name}(x, 4)`
        : `one series, as in ${name}(x)`,
    );
  }
  const tools = { lag: createLagger(timing), each, option, frequency: table.dates?.frequency };
  return chosen.apply(scope.numbers(inputs[0]), Math.min(periods, table.rows + 1), tools);
}

function valuesOf(part: Expression, scope: Scope): Values {
  if (part.kind === "number") return new Float64Array(scope.table.rows).fill(part.value);
  if (part.kind === "call") return call(part.name, part.inputs, scope);
  if (part.kind === "comparison") return compare(part.relation, part.left, part.right, scope);
  if (part.kind === "operation")
    return operate(part.operator, scope.numbers(part.left), scope.numbers(part.right), scope);
  return part.kind === "quoted" ? Array(scope.table.rows).fill(part.name) : columnIn(scope, part.name).values;
}

function createScope(setting: Setting, markUndefined: (row: number) => void): Scope {
  const scope: Scope = {
    ...setting,
    values: (part) => valuesOf(part, scope),
    valuesAt: (part, isUsed) => createScope(setting, (row) => isUsed(row) && markUndefined(row)).values(part),
    numbers(part) {
      if (part.kind === "column" || part.kind === "quoted") return numbersOfColumn(scope, part.name);
      const values = scope.values(part);
      if (!Array.isArray(values)) return values;
      return refuse(
        scope,
        `In ${quote(scope.formula)}, text stands where a number is needed.`,
        "Compare it with a value.",
      );
    },
    each: (values, apply) =>
      values.map((value, row) => {
        if (Number.isNaN(value)) return value;
        const result = apply(value, row);
        if (Number.isFinite(result)) return result;
        markUndefined(row);
        return Number.NaN;
      }),
  };
  return scope;
}

/** A formula's value in every row: numbers, or the text that `if` chose. `subject` is what a warning calls it. */
export function evaluateFormula(
  expression: Expression,
  setting: Setting,
  subject: string,
  warnings: Warning[],
): Values {
  const { table, option } = setting;
  const isUndefined = new Uint8Array(table.rows);
  const scope = createScope(setting, (row) => isUndefined.fill(1, row, row + 1));
  const values =
    expression.kind === "call" && option === "series" ? scope.values(expression) : scope.numbers(expression);
  const count = isUndefined.reduce((sum, flag) => sum + flag, 0);
  if (count > 0) {
    warnings.push({
      code: "series-undefined",
      message: `${subject} is undefined, and so missing, in ${countOf(count, "row")}, first ${table.dates ? "at" : "in row"} ${rowLabel(table, isUndefined.indexOf(1))}.`,
      remedy: "Look for the log of a value of zero or less, or a division by zero.",
    });
  }
  return values;
}
