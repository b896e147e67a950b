import { InputError } from "@shockwise/core";
import type { Grid } from "../grid/grid";
import { readGrid } from "../grid/read-grid";
import { turnDatesAcross } from "../layouts/dates-across";
import { dataLimits, requireWithin } from "../limits";
import type { FileOptions } from "../options";
import { type Log, warn } from "../report";
import type { Table } from "../table";
import { chooseSheet } from "./choose-sheet";
import { toUtf8 } from "./decode";
import { textGrid } from "./text";

const saveAs = "Save it as CSV, xlsx, Stata's dta or Parquet.";

/** How files that are not read begin, what they are, and what to do. */
const unreadable: [start: RegExp, kind: string, remedy: string][] = [
  [/^\xd0\xcf.\xe0/, "an xls workbook, or one with a password", "Save it as xlsx without a password, or as CSV."],
  [
    /^([^ -\xff]\x8b|BZh\d1AY|\xfd7zXZ|7z\xbc\xaf)/,
    "compressed",
    `Unpack it. If it is one of R's own files, save it as CSV.`,
  ],
  [/^%PDF/, "a PDF", saveAs],
  [/^MATLAB \d/, "a MATLAB file", saveAs],
  [
    /^(\xef\xbb\xbf)?\s*<(!doctype|html|\?xml|table|head)/i,
    "a web page or XML",
    "Download the data again, as CSV or xlsx.",
  ],
  [/^(\xef\xbb\xbf)?\s*(\{\s*"|\[\s*[[{])/, "JSON", `A spec is given with --spec. If these are data: ${saveAs}`],
];

function tableOf(grid: Grid, options: FileOptions, log: Log): Table {
  return readGrid(
    options.date === undefined && options.headerRow === undefined ? turnDatesAcross(grid, log) : grid,
    options,
    log,
  );
}

function readText(content: Uint8Array | string, options: FileOptions, log: Log): Table {
  const { bytes, encoding, guessed } = toUtf8(content, options.encoding);
  if (bytes.subarray(0, 10_000).includes(0))
    throw new InputError(`${log.source} is not text, nor in a format that is read.`, saveAs);
  log.report.encoding = encoding;
  const table = tableOf(textGrid(bytes, options, log), options, log);
  if (guessed && table.columns.some(({ name }) => /[^ -~]/.test(name))) {
    const message = `${log.source} is not in Unicode, and was read as windows-1252.`;
    warn(
      log,
      "encoding-assumed",
      message,
      "If its names look wrong, give another, such as --data.encoding windows-1250.",
    );
  }
  return table;
}

/** Tells the format from the content, never from the name. The readers of binary formats load on first use. */
export async function readFormat(content: Uint8Array | string, options: FileOptions, log: Log): Promise<Table> {
  requireWithin(log.source, content.length, dataLimits.fileBytes, "bytes");
  if (typeof content === "string") return readText(content, options, log);
  const start = String.fromCharCode(...content.subarray(0, 64));
  if (start.startsWith("PK\x03\x04")) {
    log.report.format = "xlsx";
    const { openWorkbook } = await import("./workbook");
    return tableOf(chooseSheet(openWorkbook(content, log.source), options.sheet, log), options, log);
  }
  if (
    start.startsWith("<stata_dta>") ||
    (content[0] >= 102 && content[0] <= 115 && content[1] <= 2 && content[2] === 1)
  ) {
    log.report.format = "stata";
    return (await import("./stata")).readStata(content, log);
  }
  if (start.startsWith("PAR1") && content[4] < 32) {
    log.report.format = "parquet";
    return (await import("./parquet")).readParquet(content, log);
  }
  const [, kind, remedy] = unreadable.find(([pattern]) => pattern.test(start)) ?? [];
  if (kind && remedy) throw new InputError(`${log.source} is ${kind}.`, remedy);
  return readText(content, options, log);
}
