import { InputError, periodsPerYear, quote, quoteList, rowLabel, type Warning } from "@shockwise/core";
import { longestClosure } from "@shockwise/core/internal";
import { findCounter } from "../dates/counter";
import type { DataOptions } from "../options";
import { countTo, findColumns, sortedDistinct, type Table } from "../table";
import { findRepeat, groupRows, guessUnits, type Units } from "./panel";

export interface Clock {
  /** Each row's period, from the dates or a counter. Absent where only the order of the rows tells time. */
  positions?: Int32Array;
  /** A longer step between positions is a gap. */
  longestStep: number;
  /** A row without a value is a holiday. */
  skipsBlanks: boolean;
  /** Several rows share a position, as in a panel. */
  repeats: boolean;
}

/** How a table's rows follow one another. Each part is worked out on first use. */
export interface Timing {
  clock(): Clock;
  /** One unit where the table is no panel, and undefined where its units cannot be told. */
  units(): Units | undefined;
  /** The rows of each unit, oldest first. It refuses where they cannot be told, and warns where they were guessed. */
  unitsForLags(): Int32Array[];
}

function once<T>(compute: () => T): () => T {
  let known: [T] | undefined;
  return () => {
    known ??= [compute()];
    return known[0];
  };
}

function clockOf(table: Table): Clock {
  const { dates } = table;
  if (!dates) {
    const { positions, step = 1, repeats = false } = findCounter(table) ?? {};
    return { positions, longestStep: step, skipsBlanks: false, repeats };
  }
  const distinct = sortedDistinct(dates.periods);
  return {
    positions: dates.periods,
    longestStep: periodsPerYear(dates.frequency) ? 1 : longestClosure,
    skipsBlanks: dates.frequency === "daily",
    repeats: distinct.length < table.rows,
  };
}

export function timingOf(table: Table, unit: DataOptions["unit"], warnings: Warning[]): Timing {
  const clock = once(() => clockOf(table));
  const named = unit === undefined || String(unit) === "none" ? undefined : findColumns(table, unit, "data.unit");
  const whole = once((): Units => ({ names: [], rows: [countTo(table.rows)] }));
  const units = once((): Units | undefined => {
    const { positions, repeats } = clock();
    if (named) return groupRows(named, positions);
    if (!positions || !repeats) return whole();
    return unit === undefined ? guessUnits(table, positions) : table.dates ? undefined : whole();
  });

  function repeated(row: number, within: string): InputError {
    const time = table.dates ? `The date ${rowLabel(table, row)}` : `The period ${clock().positions?.[row]}`;
    return new InputError(
      `${time} appears more than once in ${within}, so no lag can be taken.`,
      `Keep one row for each period. In a panel, name the columns that tell its units apart with --data.unit${table.dates ? "" : ", or give none to go by the order of the rows"}.`,
      { option: "data.unit" },
    );
  }

  const unitsForLags = once((): Int32Array[] => {
    const [{ positions, repeats }, found] = [clock(), units()];
    if (!positions || !repeats) return (found ?? whole()).rows;
    if (!found) {
      const seen = new Set<number>();
      throw repeated(
        positions.findIndex((position) => seen.size === seen.add(position).size),
        "the data",
      );
    }
    const repeat = named && findRepeat(found, positions);
    if (repeat !== undefined) throw repeated(repeat, `one unit of ${quoteList(found.names)}`);
    if (unit === undefined) {
      warnings.push({
        code: "unit-assumed",
        message: `The data are a panel, and lags were taken within each value of ${quote(found.names[0])}.`,
        remedy: "Confirm it, or name other columns, with --data.unit.",
      });
    }
    return found.rows;
  });
  return { clock, units, unitsForLags };
}
