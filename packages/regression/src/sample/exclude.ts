import { type DateRange, excludedRows, type Frame, rowLabel, type Warning } from "@shockwise/core";

/** Marks those of the frame's `rows` that the option `exclude` covers, by their place among them. */
export function markExcluded(
  frame: Frame,
  rows: Int32Array,
  ranges: readonly DateRange[] = [],
): { isExcluded: Uint8Array; warnings: Warning[] } {
  const isExcluded = new Uint8Array(rows.length);
  if (ranges.length === 0) return { isExcluded, warnings: [] };
  const { dates } = frame;
  const labels = Array.from(rows, (row) => rowLabel(frame, row));
  const timeline = { labels, dates: dates && { ...dates, periods: rows.map((row) => dates.periods[row]) } };
  const { excluded, warnings } = excludedRows(timeline, ranges);
  for (const place of excluded) isExcluded[place] = 1;
  return { isExcluded, warnings };
}
