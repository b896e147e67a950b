import { isDateHeading } from "../dates/names";
import { type Column, countTo, isNumeric, type Table } from "../table";

/** A panel's rows by unit, and the columns that name the units. */
export interface Units {
  names: string[];
  /** Each unit's rows, oldest first. */
  rows: Int32Array[];
}

const mostCandidates = 30;

/** Numbers each row's unit from 0, in order of first appearance. */
function numberUnits(columns: readonly Column[]): { codes: Int32Array; count: number } {
  const numbers = new Map<string | number, number>();
  const codes = countTo(columns[0].values.length).map((row) => {
    const key = columns.length === 1 ? columns[0].values[row] : columns.map(({ values }) => values[row]).join("\0");
    if (!numbers.has(key)) numbers.set(key, numbers.size);
    return numbers.get(key) as number;
  });
  return { codes, count: numbers.size };
}

/** Without `positions` in time, a unit's rows keep their order. */
export function groupRows(columns: readonly Column[], positions?: Int32Array): Units {
  const { codes, count } = numberUnits(columns);
  const groups = Array.from({ length: count }, (): number[] => []);
  for (let row = 0; row < codes.length; row++) groups[codes[row]].push(row);
  const rows = groups.map((group) =>
    Int32Array.from(positions ? group.sort((a, b) => positions[a] - positions[b]) : group),
  );
  return { names: columns.map(({ name }) => name), rows };
}

/** A row that has the same unit and time as another. */
export function findRepeat({ rows }: Units, positions: Int32Array): number | undefined {
  for (const unit of rows) {
    const repeat = unit.find((row, i) => i > 0 && positions[row] === positions[unit[i - 1]]);
    if (repeat !== undefined) return repeat;
  }
  return undefined;
}

const isComplete = (column: Column): boolean =>
  isNumeric(column)
    ? column.values.every(Number.isInteger)
    : !column.fault && !(column.values as string[]).includes("");

/**
 * The column of text or whole numbers that has one row a date for each value, with the fewest values. Undefined if
 * there is none, or if another nearly as good groups the rows differently.
 */
export function guessUnits(table: Table, positions: Int32Array): Units | undefined {
  const [best, ...others] = table.columns
    .filter((column) => !isDateHeading(column.name) && isComplete(column))
    .sort((a, b) => Number(isNumeric(a)) - Number(isNumeric(b)))
    .slice(0, mostCandidates)
    .map((column) => groupRows([column], positions))
    .filter((units) => units.rows.length <= 0.75 * table.rows && findRepeat(units, positions) === undefined)
    .sort((a, b) => a.rows.length - b.rows.length);
  const differs = ({ rows }: Units): boolean => rows.some((unit, i) => String(unit) !== String(best.rows[i]));
  return others.some((other) => other.rows.length <= 1.25 * best.rows.length && differs(other)) ? undefined : best;
}
