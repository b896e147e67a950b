import { looksLikeDate } from "../dates/forms";
import { parseDates } from "../dates/parse-dates";
import { kindOf } from "../grid/cell-kind";
import { type Cell, filledWidth, type Grid, gridOfRows, isBlank } from "../grid/grid";
import { requireTableFits } from "../limits";
import type { Log } from "../report";

const fewestDates = 6;
const deepestHeader = 30;

/** Where a run of consecutive dates starts, if one fills the rest of a row. */
function startOfDates(cells: readonly Cell[]): number | undefined {
  const texts = cells.slice(0, filledWidth(cells)).map(String);
  const start = texts.findLastIndex((text) => !looksLikeDate(text)) + 1;
  if (start === 0 || texts.length - start < fewestDates) return undefined;
  const reading = parseDates(texts.slice(start), undefined, "the header");
  const isRun =
    "dates" in reading && reading.flaws === 0 && new Set(reading.dates.periods).size === texts.length - start;
  return isRun ? start : undefined;
}

/** Turns a grid with a row a series and a column a date, as the World Bank and the BEA publish, on its side. */
export function turnDatesAcross(grid: Grid, log: Log): Grid {
  for (let top = 0; top < Math.min(grid.rows, deepestHeader); top++) {
    const header = grid.cells(top);
    const start = startOfDates(header);
    if (start === undefined) continue;
    const end = filledWidth(header);
    requireTableFits(log.source, end, grid.rows - top);
    const series: Cell[][] = [];
    for (let row = top + 1; row < grid.rows; row++) {
      const cells = grid.cells(row);
      if (startOfDates(cells) === start && cells[start] === header[start]) break;
      const values = cells.slice(start, end);
      if (!isBlank(values) && values.some((cell) => kindOf(cell) === "number")) series.push(cells);
    }
    if (series.length === 0) return grid;
    const labels = Array.from({ length: start }, (_, j) => series.map((cells) => String(cells[j] ?? "")));
    const distinct = labels.find(
      (names) => new Set(names).size === names.length && names.every((name) => kindOf(name) === "word"),
    );
    const varying = labels.filter((names) => new Set(names).size > 1);
    const names = distinct ?? series.map((_, i) => varying.map((column) => column[i]).join("_"));
    const rows = header.slice(start, end).map((date, t) => [date, ...series.map((cells) => cells[start + t] ?? "")]);
    log.report.layout = `a row a series, with the dates in line ${grid.line(top)}; lines are counted after turning it`;
    return { ...gridOfRows([["date", ...names], ...rows]), separator: grid.separator };
  }
  return grid;
}
