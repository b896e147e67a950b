import type { Result } from "@shockwise/core";
import { formatStatistic } from "../text/numbers";
import { cutNote, heading } from "../text/words";
import { fromColumns, type Table, type TableLimits } from "./table";

export function statisticTables(result: Result, limits: TableLimits): Table[] {
  const all = Object.entries(result.statistics);
  const shown = all.slice(0, limits.rows);
  if (shown.length === 0) return [];
  const content = fromColumns([
    { heading: "Statistic", numeric: false, cells: shown.map(([name]) => heading(name)) },
    { heading: "Value", numeric: true, cells: shown.map(([, value]) => formatStatistic(value)) },
  ]);
  const notes = cutNote(shown.length, all.length, "statistics");
  return [{ source: "statistics", title: "Statistics", ...content, notes, cut: notes.length > 0 }];
}
