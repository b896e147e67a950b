import { countOf, quote, type Selection } from "@shockwise/core";
import { type Log, warn } from "../report";
import { isNumeric, type NumericColumn, rowsWhere, sortedDistinct, type Table } from "../table";

/** Whole numbers that count time in a table without dates, such as 1, 2, 3 or 63, 64, 65. */
export interface Counter {
  name: string;
  positions: Int32Array;
  step: number;
  /** Its values recur, as in a panel. */
  repeats: boolean;
}

const ofTime =
  /^(?:t|time|(?:time|period)[ _.]?(?:id|index|var)|trend|periode?|wave|round|dates?|years?|yr|[qm]date)$/i;
/** Where these recur, they are seasons. */
const ofSeason = /^(?:quarter|qtr|month|week|day)$/i;

function asCounter({ name, values, countsTime }: NumericColumn): Counter | undefined {
  if (!countsTime && !ofTime.test(name) && !ofSeason.test(name)) return undefined;
  if (!values.every((value) => value === (value | 0))) return undefined;
  const positions = Int32Array.from(values);
  const distinct = sortedDistinct(positions);
  const steps = distinct
    .subarray(1)
    .map((position, i) => position - distinct[i])
    .sort();
  const step = steps[steps.length >> 2];
  if (steps.filter((other) => other === step).length <= steps.length / 2) return undefined;
  const repeats = distinct.length <= values.length / 2;
  const rises = positions.every((position, row) => row === 0 || position >= positions[row - 1]);
  return (repeats ? !ofSeason.test(name) : rises) ? { name, positions, step, repeats } : undefined;
}

export function findCounter({ columns, dates }: Table): Counter | undefined {
  return dates ? undefined : columns.filter(isNumeric).map(asCounter).find(Boolean);
}

/** Rows without dates are taken as consecutive, so a counter that says otherwise is worth a warning. */
export function reportJumps(table: Table, selection: Selection | undefined, log: Log): void {
  const counter = findCounter(table);
  if (!counter || counter.repeats) return;
  const { name, positions, step } = counter;
  const kept = selection && new Set(selection.rowNumbers);
  const isInside = (row: number): boolean => !kept || (kept.has(row) && kept.has(row + 1));
  const jumps = rowsWhere(
    table.rows,
    (row) => row > 0 && positions[row] - positions[row - 1] !== step && isInside(row),
  );
  if (jumps.length === 0) return;
  const [row] = jumps;
  const move =
    positions[row] === positions[row - 1]
      ? `repeats ${positions[row]}`
      : `jumps from ${positions[row - 1]} to ${positions[row]}`;
  const more = jumps.length > 1 ? `, and is uneven in ${countOf(jumps.length - 1, "more place")}` : "";
  warn(
    log,
    "time-jumps",
    `Column ${quote(name)} of ${log.source} counts time, and ${move} in ${table.place(row)}${more}. A time-series fit takes the rows as consecutive.`,
    `Add what is missing, or keep to one side with --where "[${name}] <= ${positions[row - 1]}".`,
  );
}
