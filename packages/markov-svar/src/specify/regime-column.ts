import { alignColumn, type Frame, InputError, quote, resolveColumn } from "@shockwise/core";
import type { VarSample } from "@shockwise/structural";
import { mostRegimes } from "../options";

interface GivenRegimes {
  path: Int32Array;
  /** What each regime is, in words. */
  meanings: string[];
}

/** Numbers give regimes in rising order, and text in the order of first appearance. */
export function regimesFromColumn(frame: Frame, { rows, timeline }: VarSample, name: string): GivenRegimes {
  const column = resolveColumn(frame, name);
  const text = frame.text.get(column);
  const cells: (string | number)[] = text
    ? Array.from(rows, (row) => text[row].trim())
    : [...alignColumn(frame, column, rows)];
  const gap = cells.findIndex((cell) => cell === "" || Number.isNaN(cell));
  if (gap >= 0) {
    throw new InputError(
      `Column ${quote(column)} gives no regime at ${timeline.labels[gap]}.`,
      `Fill it in, or keep to the dates that have one with "from" and "to".`,
      { column },
    );
  }
  const values = [...new Set(cells)];
  if (values.length > mostRegimes) {
    throw new InputError(
      `Column ${quote(column)} has ${values.length} different values, and there can be at most ${mostRegimes} regimes.`,
      "Use a column that labels regimes, such as one of 0 and 1.",
      { column },
    );
  }
  if (!text) values.sort((a, b) => Number(a) - Number(b));
  return {
    path: Int32Array.from(cells, (cell) => values.indexOf(cell)),
    meanings: values.map((value) => `where ${quote(column)} is ${text ? quote(String(value)) : value}`),
  };
}
