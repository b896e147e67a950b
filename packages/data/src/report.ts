import { quoteList, type Warning } from "@shockwise/core";

/** What was decided about one file. Lines and rows are counted from 1, as an editor shows them. */
export interface FileReport {
  name?: string;
  format: "text" | "xlsx" | "xls" | "stata" | "parquet" | "r" | "matlab";
  /** The layers that were unpacked, the outermost first, such as zip or gzip. */
  packing?: string[];
  /** The file that was read from an archive. */
  member?: string;
  /** The objects that were read from a file of R or MATLAB. */
  objects?: string[];
  encoding?: string;
  separator?: string;
  decimal?: string;
  sheet?: string;
  /** The table that was read, among those in the file or sheet. */
  table?: { number: number; of: number; title?: string };
  /** Null where no row names the columns. */
  headerRow?: number | null;
  /** The first and last line of each stretch that was left out, for at most 1,000 stretches amid the data. */
  skipped: [first: number, last: number][];
  dates?: { columns: string[]; form: string; order: "oldest first" | "newest first" | "unsorted" };
  layout?: string;
  /** Columns that describe the series or cannot be aggregated, and so have no place in the result. */
  leftOut?: string[];
  /** How often each mark of a missing value was met. A blank is the empty mark. */
  missing: { mark: string; count: number }[];
}

/** Where the steps of reading a file leave their decisions and doubts. */
export interface Log {
  /** What messages call the file. */
  source: string;
  report: FileReport;
  warnings: Warning[];
  unpackedBytes?: number;
}

export function warn(log: Log, code: string, message: string, remedy?: string): void {
  log.warnings.push({ code, message, ...(remedy && { remedy }) });
}

export function countMissing({ report }: Log, mark: string, count: number): void {
  const entry = report.missing.find((known) => known.mark === mark);
  if (entry) entry.count += count;
  else if (count > 0) report.missing.push({ mark, count });
}

export function reportLeftOut({ report }: Log, names: readonly string[]): void {
  if (names.length > 0) report.leftOut = [...(report.leftOut ?? []), ...names];
}

/** A column of an odd type spoils no other. */
export function reportUnread(log: Log, names: readonly string[]): void {
  if (names.length === 0) return;
  const message = `In ${log.source}, ${quoteList(names)} cannot be read as numbers, text or dates, and ${names.length > 1 ? "were" : "was"} left out.`;
  warn(log, "columns-unread", message, "If you need it, save it as plain numbers or text.");
}
