import { countOf, InputError, quote, type Selection, type Warning } from "@shockwise/core";
import { evaluateFormula } from "../formula/evaluate";
import { parseExpression } from "../formula/expression";
import { countTo, isNumeric, rowsWhere, sortedDistinct, type Table, takeRows } from "../table";
import type { Timing } from "./timing";

/** By row of the table: 1 where the observation before it, in its own unit, is left out. */
function markGaps(table: Table, truth: Float64Array, timing: Timing): Uint8Array {
  const gaps = new Uint8Array(table.rows);
  const { positions, skipsBlanks } = timing.clock();
  // Among rows of unknown units, only the dates can show a gap.
  const units = timing.units()?.rows ?? (table.dates ? [] : [countTo(table.rows)]);
  const numeric = table.columns.filter(isNumeric);
  const isHoliday = (row: number): boolean => skipsBlanks && numeric.every(({ values }) => Number.isNaN(values[row]));
  for (const rows of units) {
    let [lastKept, isBroken] = [-1, false];
    for (const row of rows) {
      if (truth[row] === 1) {
        gaps[row] = Number(isBroken);
        [lastKept, isBroken] = [row, false];
      } else if (lastKept >= 0 && !isHoliday(row) && !(positions && positions[row] === positions[lastKept]))
        isBroken = true;
    }
  }
  return gaps;
}

/** The rows that meet a condition. Those in which it is unknown, for a missing value, are left out and counted. */
export function selectRows(
  table: Table,
  where: string,
  timing: Timing,
  warnings: Warning[],
): { table: Table; selection?: Selection } {
  const formula = where.trim();
  const subject = `The condition ${quote(formula)}`;
  const refuse = (problem: string, remedy: string): never => {
    throw new InputError(`${subject} ${problem}.`, remedy, { option: "where" });
  };
  const setting = { table, timing, formula, option: "where" } as const;
  const truth = evaluateFormula(parseExpression(formula, "where"), setting, subject, warnings) as Float64Array;
  const other = truth.find((value) => Boolean(value) && value !== 1);
  if (other !== undefined)
    refuse(`gives ${other}, which is neither true nor false`, "Write a comparison, such as x > 0.");
  const kept = rowsWhere(table.rows, (row) => truth[row] === 1);
  if (kept.length === 0) refuse("holds in no row", "Check it against the values that inspect shows.");
  const unknown = truth.filter(Number.isNaN).length;
  if (unknown > 0) {
    const message = `${subject} cannot be judged in ${countOf(unknown, "row")} with a missing value, which ${unknown === 1 ? "was" : "were"} left out.`;
    warnings.push({
      code: "condition-unknown",
      message,
      remedy: 'To keep such rows, add "or missing(x)".',
      value: unknown,
    });
  }

  // One unit of a panel is a time series, and runs oldest first like any other.
  const periods = table.dates?.periods;
  if (periods && sortedDistinct(kept.map((row) => periods[row])).length === kept.length) {
    kept.sort((a, b) => periods[a] - periods[b]);
  }
  const gaps = markGaps(table, truth, timing);
  const followsGap = Uint8Array.from(kept, (row) => gaps[row]);
  return {
    table: takeRows(table, kept),
    selection: { condition: formula, rowNumbers: kept.map((row) => row + 1), followsGap },
  };
}
