import { InputError, quote } from "@shockwise/core";
import type { Timing } from "../prepare/timing";
import { type Column, findColumn, isNumeric, type Table } from "../table";
import type { Expression } from "./expression";

/** Numbers, of which a condition's are 1 and 0, or text. A missing value is NaN, or empty. */
export type Values = Column["values"];

/** What a formula is computed in. */
export interface Scope {
  table: Table;
  timing: Timing;
  formula: string;
  option: "series" | "where";
  /** A part's values. Text in quotation marks is taken as text. */
  values(part: Expression): Values;
  /** The same, where only some rows will be used. */
  valuesAt(part: Expression, isUsed: (row: number) => boolean): Values;
  /** A part's numbers. Text in quotation marks names a column. */
  numbers(part: Expression): Float64Array;
  /** Applies a function to each value. Where it is undefined the result is missing, and the user is warned. */
  each(values: Float64Array, apply: (value: number, row: number) => number): Float64Array;
}

export function refuse({ option }: Pick<Scope, "option">, problem: string, remedy: string): never {
  throw new InputError(problem, remedy, { option });
}

export const hasColumn = ({ table }: Scope, name: string): boolean =>
  table.columns.some((column) => column.name.toLowerCase() === name.trim().toLowerCase());

export function columnIn(scope: Scope, name: string): Column {
  const { table, formula } = scope;
  const whole = table.columns.find(
    (column) => column.name.length > name.length && column.name.startsWith(name) && formula.includes(column.name),
  );
  if (whole && !hasColumn(scope, name)) {
    const remedy = `If you mean ${quote(whole.name)}, put it in brackets: [${whole.name}].`;
    refuse(scope, `There is no column ${quote(name)} in the data.`, remedy);
  }
  return findColumn(table, name);
}

export function numbersOfColumn(scope: Scope, name: string): Float64Array {
  const column = columnIn(scope, name);
  if (isNumeric(column)) return column.values;
  const example = quote(String((column.values as string[]).find(Boolean)));
  return refuse(
    scope,
    column.fault?.problem ?? `Column ${quote(column.name)} holds text.`,
    column.fault?.remedy ?? `Use a numeric column, or compare it with a value, as in [${column.name}] == ${example}.`,
  );
}
