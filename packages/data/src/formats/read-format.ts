import { InputError } from "@shockwise/core";
import type { Grid } from "../grid/grid";
import { readGrid } from "../grid/read-grid";
import { turnDatesAcross } from "../layouts/dates-across";
import { countUnpacked, dataLimits, requireWithin } from "../limits";
import type { FileOptions } from "../options";
import { type Log, warn } from "../report";
import type { Table } from "../table";
import { numbersFromText } from "../text-columns";
import { toUtf8 } from "./decode";
import { identify, type Signature, saveAs } from "./identify";
// Not on first use: Rollup would see only the call from the MATLAB reader, and fix the compression to that one.
import { decompress } from "./packed/decompress";
import type { Workspace } from "./stored/objects";
import { textGrid } from "./text";
import { chooseSheet } from "./workbook/choose-sheet";

/** A zip archive of an R file, itself compressed, has two layers. */
const mostLayers = 3;

function tableOf(grid: Grid, options: FileOptions, log: Log): Table {
  return readGrid(
    options.date === undefined && options.headerRow === undefined ? turnDatesAcross(grid, options, log) : grid,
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

function unwrap(content: Uint8Array, layer: string, options: FileOptions, log: Log): Promise<Table> {
  log.report.packing = [...(log.report.packing ?? []), layer];
  requireWithin(log.source, log.report.packing.length, mostLayers, "layers of packing");
  return readFormat(content, options, log);
}

async function readZip(content: Uint8Array, options: FileOptions, log: Log): Promise<Table> {
  const { chooseMember, isWorkbook, openZip } = await import("./packed/zip");
  const zip = openZip(content, log.source);
  if (isWorkbook(zip)) {
    log.report.format = "xlsx";
    const { openWorkbook } = await import("./workbook/xlsx");
    return tableOf(chooseSheet(openWorkbook(zip, log), options.sheet, log), options, log);
  }
  const member = chooseMember(zip, log.report.member === undefined ? options.member : undefined, log.source);
  log.report.member ??= member;
  countUnpacked(log, zip.sizes.get(member) ?? 0);
  return unwrap(zip.unpack(member), "zip", options, log);
}

async function readWorkspace(content: Uint8Array, signature: Signature, log: Log): Promise<Workspace> {
  log.report.format = signature === "r" ? "r" : "matlab";
  if (signature === "r") return (await import("./stored/r")).readRObjects(content, log);
  if (signature === "matlab") return (await import("./stored/matlab")).readMatlab(content, log);
  return (await import("./stored/matlab-4")).readOldMatlab(content, log);
}

/** The table in a file of any format. The readers of binary formats load on first use. */
export async function readFormat(content: Uint8Array | string, options: FileOptions, log: Log): Promise<Table> {
  requireWithin(log.source, content.length, dataLimits.fileBytes, "bytes");
  if (typeof content === "string") return readText(content, options, log);
  const signature = identify(content, log.source);
  switch (signature) {
    case "text":
      return readText(content, options, log);
    case "zip":
      return readZip(content, options, log);
    case "gzip":
    case "bzip2":
    case "xz":
      return unwrap(await decompress(content, signature, log), signature, options, log);
    case "xls": {
      log.report.format = signature;
      const { openOldWorkbook } = await import("./workbook/xls");
      return tableOf(chooseSheet(openOldWorkbook(content, log.source), options.sheet, log), options, log);
    }
    case "stata":
      log.report.format = signature;
      return numbersFromText((await import("./stata/stata")).readStata(content, log), options, log);
    case "parquet":
      log.report.format = signature;
      return numbersFromText(await (await import("./parquet/parquet")).readParquet(content, log), options, log);
    default: {
      const { tableOfObjects } = await import("./stored/objects");
      const workspace = await readWorkspace(content, signature, log);
      return numbersFromText(tableOfObjects(workspace, options.object, log), options, log);
    }
  }
}
