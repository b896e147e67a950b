import { countOf, type Frame } from "@shockwise/core";
import { type ColumnSummary, describeFile, inspectFrame } from "@shockwise/data";
import { type DataRequest, read } from "./read";
import { sparkline } from "./sparkline";

const mostColumns = 1000;

export interface ColumnPreview {
  name: string;
  caption: string;
  path?: string;
}

/** What was read, small enough for the page to hold whatever the file's size. */
export interface Preview {
  summary: string;
  /** What was decided about each file. */
  files: [label: string, value: string][][];
  warnings: string[];
  columns: ColumnPreview[];
}

function brief(value: number): string {
  const size = Math.abs(value);
  const notation = size >= 1e9 || (size > 0 && size < 1e-4) ? "scientific" : "standard";
  const digits = size >= 100 && size < 1e9 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 };
  return (value + 0).toLocaleString("en", { notation, useGrouping: "min2", ...digits }).replaceAll("-", "−");
}

function previewColumn(frame: Frame, { name, count }: ColumnSummary): ColumnPreview {
  const values = frame.columns.get(name);
  if (!values) return { name, caption: frame.faults?.get(name)?.problem ?? `Text, ${countOf(count, "value")}` };
  const line = sparkline(values);
  if (!line) return { name, caption: "No values" };
  const missing = count < frame.rows ? `; ${brief(frame.rows - count)} missing` : "";
  return { name, path: line.path, caption: `${brief(line.least)} to ${brief(line.greatest)}${missing}` };
}

export async function preview(request: DataRequest): Promise<Preview> {
  const { frame, files, warnings } = await read(request);
  const { rows, frequency, from, to, columns } = inspectFrame(frame);
  const dates = frequency ? `${frequency}, from ${from} to ${to}` : "with no dates";
  const cut = `Only the first ${countOf(mostColumns, "column")} are listed. Name any other under "All options as JSON".`;
  return {
    summary: `${countOf(rows, "row")} of ${countOf(columns.length, "column")}, ${dates}`,
    files: files.map((file) => [["file", file.name ?? ""], ...describeFile(file)]),
    warnings: [
      ...warnings.map(({ message, remedy = "" }) => `${message} ${remedy}`),
      ...(columns.length > mostColumns ? [cut] : []),
    ],
    columns: columns.slice(0, mostColumns).map((column) => previewColumn(frame, column)),
  };
}
