import type { Warning } from "@shockwise/core";

/** What was decided about one file. Lines and rows are counted from 1, as an editor shows them. */
export interface FileReport {
  name?: string;
  format: "text" | "xlsx" | "stata" | "parquet";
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
  /** How often each mark of a missing value was met. A blank is the empty mark. */
  missing: { mark: string; count: number }[];
}

/** Where the steps of reading a file leave their decisions and doubts. */
export interface Log {
  /** What messages call the file. */
  source: string;
  report: FileReport;
  warnings: Warning[];
}

export function warn(log: Log, code: string, message: string, remedy?: string): void {
  log.warnings.push({ code, message, ...(remedy && { remedy }) });
}

export function countMissing({ report }: Log, mark: string, count: number): void {
  const entry = report.missing.find((known) => known.mark === mark);
  if (entry) entry.count += count;
  else if (count > 0) report.missing.push({ mark, count });
}
