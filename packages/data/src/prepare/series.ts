import { countOf, InputError, quote, rowLabel, suggest, type Warning } from "@shockwise/core";
import { requireTableFits } from "../limits";
import type { LoadOptions } from "../options";
import { findColumn, isNumeric, type Table } from "../table";
import { type Expression, type Operator, parseExpression } from "./expression";
import { seriesFunctions, type Tools } from "./functions";
import { createLagger } from "./lags";

export interface Definition {
  name: string;
  formula: string;
  expression: Expression;
}

const refuse = (problem: string, remedy: string): never => {
  throw new InputError(problem, remedy, { option: "series" });
};

function splitDefinition(text: string): [name: string, formula: string] {
  const at = text.indexOf("=");
  if (at < 0)
    refuse(`The series ${quote(text)} has no name.`, "Write it as name = formula, such as infl = growth(CPI).");
  return [
    text
      .slice(0, at)
      .trim()
      .replace(/^\[(.*)\]$/, "$1"),
    text.slice(at + 1),
  ];
}

export function parseSeries(series: LoadOptions["series"] = []): Definition[] {
  const isRecord = typeof series === "object" && !Array.isArray(series);
  return (isRecord ? Object.entries(series) : [series].flat().map(splitDefinition)).map(([name, formula]) => {
    if (name === "" || typeof formula !== "string")
      refuse("A series lacks its name or its formula.", "Write it as name = formula.");
    return { name, formula: formula.trim(), expression: parseExpression(formula.trim()) };
  });
}

const operations: Record<Operator, (a: number, b: number) => number> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "^": (a, b) => a ** b,
};

function readColumn(table: Table, name: string, formula: string): Float64Array {
  const whole = table.columns.find(
    (column) => column.name.length > name.length && column.name.startsWith(name) && formula.includes(column.name),
  );
  if (whole && !table.columns.some((column) => column.name.toLowerCase() === name.toLowerCase())) {
    refuse(
      `There is no column ${quote(name)} in the data.`,
      `If you mean ${quote(whole.name)}, put it in brackets: [${whole.name}].`,
    );
  }
  const column = findColumn(table, name);
  if (isNumeric(column)) return column.values;
  return refuse(
    column.fault?.problem ?? `Column ${quote(column.name)} holds text.`,
    column.fault?.remedy ?? "Use a numeric column.",
  );
}

function evaluate(expression: Expression, table: Table, formula: string, tools: Tools): Float64Array {
  const inner = (part: Expression): Float64Array => evaluate(part, table, formula, tools);
  if (expression.kind === "number") return new Float64Array(table.rows).fill(expression.value);
  if (expression.kind === "column") return readColumn(table, expression.name, formula);
  if (expression.kind === "operation") {
    const [left, right] = [inner(expression.left), inner(expression.right)];
    const both = left.map((value, row) => (Number.isNaN(right[row]) ? Number.NaN : value));
    return tools.each(both, (value, row) => operations[expression.operator](value, right[row]));
  }
  const { name, inputs } = expression;
  const chosen = seriesFunctions.get(name.toLowerCase().replace(/^ln$/, "log"));
  if (!chosen) return refuse(`There is no function ${quote(name)}.`, suggest(name, [...seriesFunctions.keys()]));
  const [, count = { kind: "number", value: 1 }] = inputs;
  const periods = count.kind === "number" && Number.isInteger(count.value) ? count.value : 0;
  if (periods < 1 || inputs.length > (chosen.periods ? 2 : 1) || (chosen.periods === "required" && inputs.length < 2)) {
    const usage = chosen.periods
      ? `a series and a whole number of periods from 1, as in ${name}(x, 4)`
      : `one series, as in ${name}(x)`;
    refuse(`In ${quote(formula)}, ${name} has the wrong arguments.`, `It takes ${usage}.`);
  }
  return chosen.apply(inner(inputs[0]), Math.min(periods, table.rows + 1), tools);
}

/** Adds each series in turn, so that a later one may use an earlier. One with a column's name replaces it. */
export function addSeries(start: Table, definitions: readonly Definition[], warnings: Warning[]): Table {
  if (definitions.length === 0) return start;
  requireTableFits("The prepared data", start.rows, start.columns.length + definitions.length);
  const lag = createLagger(start);
  const table = { ...start };
  for (const { name, formula, expression } of definitions) {
    const undefinedRows = new Set<number>();
    const each: Tools["each"] = (values, apply) =>
      values.map((value, row) => {
        if (Number.isNaN(value)) return value;
        const result = apply(value, row);
        if (Number.isFinite(result)) return result;
        undefinedRows.add(row);
        return Number.NaN;
      });
    const values = evaluate(expression, table, formula, { lag, each, frequency: table.dates?.frequency });
    if (undefinedRows.size > 0) {
      const first = rowLabel(
        table,
        [...undefinedRows].reduce((a, b) => Math.min(a, b)),
      );
      warnings.push({
        code: "series-undefined",
        message: `The series ${quote(name)} is undefined, and so missing, in ${countOf(undefinedRows.size, "row")}, first ${table.dates ? "at" : "in row"} ${first}.`,
        remedy: "Look for the log of a value of zero or less, or a division by zero.",
      });
    }
    table.columns = [...table.columns.filter((column) => column.name !== name), { name, values }];
  }
  return table;
}
