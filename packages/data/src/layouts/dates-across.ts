import { quoteList } from "@shockwise/core";
import { reportMixture } from "../dates/mixed-frequencies";
import { kindOf } from "../grid/cell-kind";
import { type Cell, type Grid, gridOfRows, isBlank } from "../grid/grid";
import { requireTableFits } from "../limits";
import type { FileOptions } from "../options";
import { type Log, reportLeftOut, warn } from "../report";
import { type DateHeader, dateHeaderAt } from "./date-header";

const deepestHeader = 30;

/** The first column of labels that are all different words, or else all those that vary, joined. */
function nameSeries(series: readonly Cell[][], start: number): string[] {
  const labels = Array.from({ length: start }, (_, j) => series.map((cells) => String(cells[j] ?? "")));
  const distinct = labels.find(
    (names) => new Set(names).size === names.length && names.every((name) => kindOf(name) === "word"),
  );
  const varying = labels.filter((names) => new Set(names).size > 1);
  return distinct ?? series.map((_, i) => varying.map((column) => column[i]).join("_"));
}

/** The rows under a header, down to the next such header, and among them those that have no number. */
function rowsUnder(grid: Grid, header: DateHeader, top: number): { series: Cell[][]; empty: Cell[][]; next?: number } {
  const { start, columns } = header;
  const lead = grid.cell(top, start);
  const [series, empty]: Cell[][][] = [[], []];
  for (let row = header.row + 1; row < grid.rows; row++) {
    const cells = grid.cells(row);
    const isLike = isBlank(cells.slice(0, start)) || cells[start] === lead || cells[0] === grid.cell(top, 0);
    if (isLike && series.length > 0 && dateHeaderAt(grid, row, {})?.start === start)
      return { series, empty, next: row };
    const values = columns.map((j) => cells[j] ?? "");
    if (values.some((cell) => kindOf(cell) === "number")) series.push(cells);
    // A title or a footnote fills one cell.
    else if (!isBlank(values) || cells.filter((cell) => cell !== "").length > 1) empty.push(cells);
  }
  return { series, empty };
}

/** Turns a grid with a row a series and a column a date, as the World Bank and the BEA publish, on its side. */
export function turnDatesAcross(grid: Grid, options: FileOptions, log: Log): Grid {
  for (let top = 0; top < Math.min(grid.rows, deepestHeader); top++) {
    const header = dateHeaderAt(grid, top, options);
    if (!header) continue;
    const { start, columns, texts } = header;
    requireTableFits(log.source, columns.length, grid.rows - top);
    const { series, empty, next } = rowsUnder(grid, header, top);
    if (series.length === 0) return grid;

    log.report.layout = `a row a series, with the dates in line ${grid.line(header.row)}; lines are counted after turning it`;
    reportLeftOut(log, [...new Set(header.others)]);
    if (header.mixture) reportMixture(header.mixture, header.reading, log);
    if (empty.length > 0) {
      const names = nameSeries([...empty, ...series], start).slice(0, empty.length);
      warn(
        log,
        "series-empty",
        `In ${log.source}, no number stands beside ${quoteList(names)}, which ${names.length > 1 ? "were" : "was"} left out.`,
      );
    }
    if (next !== undefined) {
      const message = `${log.source} has another row of dates in line ${grid.line(next)}, and only the series above it were read.`;
      warn(log, "several-tables", message, "Save the others as a file of their own.");
    }
    const rows = columns.map((j, t) => [texts[t], ...series.map((cells) => cells[j] ?? "")]);
    return { ...gridOfRows([["date", ...nameSeries(series, start)], ...rows]), separator: grid.separator };
  }
  return grid;
}
