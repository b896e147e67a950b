import { InputError, quote, type Warning } from "@shockwise/core";
import { evaluateFormula } from "../formula/evaluate";
import { type Expression, parseExpression } from "../formula/expression";
import { requireTableFits } from "../limits";
import type { LoadOptions } from "../options";
import type { Table } from "../table";
import type { Timing } from "./timing";

export interface Definition {
  name: string;
  formula: string;
  expression: Expression;
}

const refuse = (problem: string, remedy: string): never => {
  throw new InputError(problem, remedy, { option: "series" });
};

function splitDefinition(text: string): [name: string, formula: string] {
  const at = text.search(/(?<![=!~<>])=(?!=)/);
  if (at < 0) {
    const hint = /[=<>]/.test(text) ? " A condition that selects rows is given with --where." : "";
    refuse(`The series ${quote(text)} has no name.`, `Write it as name = formula, such as infl = growth(CPI).${hint}`);
  }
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
    return { name, formula: formula.trim(), expression: parseExpression(formula.trim(), "series") };
  });
}

/** Adds each series in turn, so that a later one may use an earlier. One with a column's name replaces it. */
export function addSeries(
  start: Table,
  definitions: readonly Definition[],
  timing: Timing,
  warnings: Warning[],
): Table {
  if (definitions.length === 0) return start;
  requireTableFits("The prepared data", start.rows, start.columns.length + definitions.length);
  const table = { ...start };
  for (const { name, formula, expression } of definitions) {
    const subject = `The series ${quote(name)}`;
    const values = evaluateFormula(expression, { table, timing, formula, option: "series" }, subject, warnings);
    const others = table.columns.filter((column) => column.name !== name);
    if (expression.kind === "number" && others.length < table.columns.length) {
      warnings.push({
        code: "column-overwritten",
        message: `${subject} sets that column to ${formula} in every row, and selects no rows.`,
        remedy: `To select rows, give --where "${name} == ${formula}" instead.`,
      });
    }
    table.columns = [...others, { name, values }];
  }
  return table;
}
