import { type Frame, type Frequency, rowLabel } from "@shockwise/core";

export interface ColumnSummary {
  name: string;
  /** The number of values that are not missing. */
  count: number;
  /** Null for a column of text, or one with no values. */
  mean: number | null;
}

export interface FrameSummary {
  rows: number;
  frequency: Frequency | null;
  from: string | null;
  to: string | null;
  columns: ColumnSummary[];
}

function summariseNumbers([name, values]: [string, Float64Array]): ColumnSummary {
  let [count, sum] = [0, 0];
  for (let row = 0; row < values.length; row++) {
    if (Number.isNaN(values[row])) continue;
    count++;
    sum += values[row];
  }
  return { name, count, mean: count > 0 ? sum / count : null };
}

/** What was read: the span of the dates, and a count and a mean for each column. */
export function inspectFrame(frame: Frame): FrameSummary {
  const dateOf = (row: number): string | null => (frame.dates ? String(rowLabel(frame, row)) : null);
  const words = [...frame.text].map(([name, cells]) => ({ name, count: cells.filter(Boolean).length, mean: null }));
  return {
    rows: frame.rows,
    frequency: frame.dates?.frequency ?? null,
    from: dateOf(0),
    to: dateOf(frame.rows - 1),
    columns: [...[...frame.columns].map(summariseNumbers), ...words],
  };
}
