import { quote, suggest } from "@shockwise/core";
import { covered } from "@shockwise/core/internal";
import { countTo } from "../table";
import type { Expression, Relation } from "./expression";
import { columnIn, hasColumn, refuse, type Scope, type Values } from "./scope";

/** By the sign of the left side less the right. */
const holds: Record<Relation, (sign: number) => boolean> = {
  "==": (sign) => sign === 0,
  "!=": (sign) => sign !== 0,
  "<": (sign) => sign < 0,
  "<=": (sign) => sign <= 0,
  ">": (sign) => sign > 0,
  ">=": (sign) => sign >= 0,
};

function namesDates(part: Expression, scope: Scope): boolean {
  if (part.kind !== "column" || !scope.table.dates || hasColumn(scope, part.name)) return false;
  return ["date", scope.table.dateName?.toLowerCase()].includes(part.name.toLowerCase());
}

/** Whether each row lies before a user's date (-1), inside it (0) or after it (1). 1980 covers four quarters. */
export function sidesOfDate(date: Expression, { table, option }: Scope): Float64Array {
  const [first, last] = covered(table.dates, date.kind === "quoted" ? date.name : (date.source ?? ""), option);
  const positions = table.dates?.periods ?? countTo(table.rows).map((row) => row + 1);
  return Float64Array.from(positions, (position) => Number(position > last) - Number(position < first));
}

/** Stata keeps most numbers in single precision, where 0.1 is not the 0.1 that is typed. So a constant is rounded too. */
function signsOfNumbers(left: Float64Array, right: Float64Array): Float64Array {
  const isSingle = left.some((value) => value % 1) && left.every((value) => Object.is(value, Math.fround(value)));
  const others = isSingle && right.every((value) => value === right[0]) ? right.map(Math.fround) : right;
  return left.map((value, row) => (value === others[row] ? 0 : Math.sign(value - others[row])));
}

/** A misspelt value would match no row, and with != keep them all. */
function requireOccurs(value: string, cells: readonly string[], subject: Expression, scope: Scope): void {
  if (value !== "" && cells.includes(value)) return;
  const remedy =
    value === ""
      ? `Test for a blank with missing(${subject.source}).`
      : suggest(value, [...new Set(cells)].filter(Boolean));
  refuse(scope, `No row has the value ${quote(value)} in ${subject.source}.`, remedy);
}

/** The side that is compared with `known`. Beside numbers, quotation marks hold a column's name or a number. */
function otherSide(part: Expression, known: Values, subject: Expression, scope: Scope): Values {
  if (Array.isArray(known)) {
    const fault = subject.kind === "column" && columnIn(scope, subject.name).fault;
    if (part.kind === "quoted") requireOccurs(part.name, known, subject, scope);
    else if (fault) refuse(scope, fault.problem, fault.remedy);
    else if (part.kind === "column" && !hasColumn(scope, part.name) && known.includes(part.name)) {
      refuse(
        scope,
        `There is no column ${quote(part.name)} in the data.`,
        `Put a text value in quotation marks: ${quote(part.name)}.`,
      );
    }
    return scope.values(part);
  }
  if (part.kind !== "quoted") return scope.values(part);
  if (hasColumn(scope, part.name)) return scope.numbers(part);
  if (part.name.trim() !== "" && Number.isFinite(Number(part.name))) return known.map(() => Number(part.name));
  const remedy = "Compare it with a number. A labelled value is known by its number.";
  return refuse(scope, `${subject.source} holds numbers, and is compared with the text ${quote(part.name)}.`, remedy);
}

function signsOf(relation: Relation, left: Expression, right: Expression, scope: Scope): Float64Array {
  if (namesDates(left, scope)) return sidesOfDate(right, scope);
  const isValue = ({ kind }: Expression): boolean => kind === "quoted" || kind === "number";
  if (namesDates(right, scope) || (isValue(left) && !isValue(right))) {
    return signsOf(relation, right, left, scope).map((sign) => -sign);
  }
  const first = left.kind === "quoted" ? columnIn(scope, left.name).values : scope.values(left);
  const second = otherSide(right, first, left, scope);
  if (!Array.isArray(first) && !Array.isArray(second)) return signsOfNumbers(first, second);
  if (!Array.isArray(first) || !Array.isArray(second)) {
    refuse(
      scope,
      `In ${quote(scope.formula)}, text is compared with a number.`,
      "Put a text value in quotation marks.",
    );
  }
  if (relation !== "==" && relation !== "!=") {
    refuse(
      scope,
      `In ${quote(scope.formula)}, text is compared by ${relation}.`,
      "Text has no order: use ==, != or in.",
    );
  }
  return Float64Array.from(first, (cell, row) => (cell && second[row] ? Number(cell !== second[row]) : Number.NaN));
}

/** 1 where the relation holds, 0 where it does not, and missing where either side is. */
export function compare(relation: Relation, left: Expression, right: Expression, scope: Scope): Float64Array {
  return signsOf(relation, left, right, scope).map((sign) =>
    Number.isNaN(sign) ? sign : Number(holds[relation](sign)),
  );
}
