export interface Column {
  heading: string;
  /** Its cells are formatted numbers. The cells of other columns may hold users' text. */
  numeric: boolean;
  /** Its text may be long, and is broken into lines on a page. */
  wraps?: boolean;
}

export interface Row {
  cells: string[];
  /** It holds the standard errors or intervals of the row above. */
  secondary?: boolean;
  /** A rule parts it from the estimates above. */
  startsFooter?: boolean;
}

/** A table with its numbers formatted and nothing escaped, ready for any output format. */
export interface Table {
  /** The name of the CSV file that holds its numbers, without extension. */
  source: string;
  title: string;
  /** A heading over all the numeric columns. */
  spanner?: string;
  columns: Column[];
  rows: Row[];
  notes: string[];
  /** Rows or columns were left out. */
  cut: boolean;
  /** Its numbers are centred under their headings, as those of fits side by side are. */
  centred?: boolean;
}

export interface TableLimits {
  rows: number;
  columns: number;
}

export const pageLimits: TableLimits = { rows: 100, columns: 16 };

export interface FilledColumn extends Column {
  cells: string[];
}

/** Columns and rows from whole columns, leaving out those with nothing in them. */
export function fromColumns(filled: readonly FilledColumn[]): Pick<Table, "columns" | "rows"> {
  const kept = filled.filter((column, i) => i === 0 || column.cells.some((cell) => cell !== ""));
  return {
    columns: kept.map(({ heading, numeric }) => ({ heading, numeric })),
    rows: kept[0].cells.map((_, row) => ({ cells: kept.map((column) => column.cells[row]) })),
  };
}

/** How many columns at the left name the rows. */
export function stubCount(table: Table): number {
  const firstNumeric = table.columns.findIndex((column) => column.numeric);
  return Math.max(firstNumeric, 1);
}

/** The notes of a table, with the way to the rest of its numbers if it was cut. */
export function notesOf(table: Table): string[] {
  return table.cut ? [...table.notes, `All values are in tables/${table.source}.csv.`] : table.notes;
}
