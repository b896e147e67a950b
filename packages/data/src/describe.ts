import { countOf, quote, quoteList } from "@shockwise/core";
import type { FileReport } from "./report";

const formats = {
  text: "text",
  xlsx: "xlsx workbook",
  xls: "xls workbook",
  stata: "Stata",
  parquet: "Parquet",
  r: "R",
  matlab: "MATLAB",
};
const mostStretches = 12;

/** What was decided about a file, as labels and phrases to show. */
export function describeFile(report: FileReport): [label: string, value: string][] {
  const { table, headerRow, dates, skipped, missing, sheet, separator, decimal } = report;
  const unit = report.format === "text" ? "line" : "row";
  const stretches = skipped.map(([first, last]) => (first === last ? `${first}` : `${first}-${last}`));
  if (stretches.length > mostStretches) stretches.splice(mostStretches, Infinity, "and more");
  const facts = {
    format: formats[report.format],
    "packed as": report.packing?.join(", then "),
    member: report.member && quote(report.member),
    objects: report.objects && quoteList(report.objects),
    encoding: report.encoding,
    separator,
    "decimal mark": decimal,
    sheet: sheet && quote(sheet),
    table: table && table.of > 1 && `${table.number} of ${table.of}${table.title ? `, ${quote(table.title)}` : ""}`,
    header: headerRow === null ? "none" : headerRow && `${unit} ${headerRow}`,
    [`skipped ${unit}s`]: headerRow !== undefined && (stretches.join(", ") || "none"),
    dates: dates ? `${quoteList(dates.columns)}: ${dates.form}, ${dates.order}` : "none",
    layout: report.layout,
    "left out": report.leftOut && quoteList(report.leftOut),
    missing:
      missing
        .map(({ mark, count }) => `${countOf(count, "cell")} ${mark ? `of ${quote(mark)}` : "blank"}`)
        .join(", ") || "none",
  };
  return Object.entries(facts).flatMap(([label, value]) => (value ? [[label, value]] : []));
}
