import { isInputError } from "@shockwise/core";
import {
  type FileMetaData,
  parquetMetadata,
  parquetRead,
  parquetSchema,
  type SchemaElement,
  type SchemaTree,
} from "hyparquet";
import { compressors } from "hyparquet-compressors";
import { damaged, dataLimits, requireTableFits, requireWithin } from "../../limits";
import { countMissing, type Log, reportUnread } from "../../report";
import type { Column, Table } from "../../table";
import { momentTexts } from "../moments";
import { readTimeHints, type TimeHint } from "./arrow-schema";
import { periodColumn } from "./periods";

const isAbsent = (cell: unknown): boolean => cell === null || cell === undefined;

/** Undefined for cells that are neither numbers, text nor dates. */
function toColumn(element: SchemaElement, cells: unknown[], hint: TimeHint | undefined, log: Log): Column | undefined {
  const { name, logical_type: logical } = element;
  const sample = cells.find((cell) => !isAbsent(cell));
  if (typeof sample === "string") return { name, values: Array.from(cells, (cell) => String(cell ?? "")) };
  if (typeof sample === "object" && !(sample instanceof Date)) return undefined;
  const values = Float64Array.from(cells, (cell) => (isAbsent(cell) ? Number.NaN : Number(cell)));
  if (sample instanceof Date) {
    const isLocal = logical?.type === "TIMESTAMP" && !logical.isAdjustedToUTC;
    return { name, values: momentTexts(values, isLocal ? "local" : hint?.zone), holdsDates: true };
  }
  countMissing(log, "null", values.filter(Number.isNaN).length);
  return hint?.period ? periodColumn(name, values, hint.period, log) : { name, values };
}

function requireModestSize(metadata: FileMetaData, source: string): void {
  const chunks = metadata.row_groups.flatMap(({ columns }) => columns.map((chunk) => chunk.meta_data));
  const total = (size: "total_uncompressed_size" | "num_values"): number =>
    chunks.reduce((sum, chunk) => sum + Math.abs(Number(chunk?.[size] ?? 0)), 0);
  requireTableFits(source, Number(metadata.num_rows), metadata.schema.length - 1);
  requireWithin(source, total("num_values"), dataLimits.cells, "cells");
  requireWithin(source, total("total_uncompressed_size"), dataLimits.unpackedBytes, "bytes unpacked");
}

async function readCells(file: ArrayBuffer, metadata: FileMetaData, name: string): Promise<unknown[]> {
  const rows = Number(metadata.num_rows);
  const cells: unknown[] = Array(rows).fill(null);
  await parquetRead({
    file,
    metadata,
    compressors,
    columns: [name],
    onChunk({ columnData, rowStart }) {
      for (let i = 0; i < columnData.length && rowStart + i < rows; i++) cells[rowStart + i] = columnData[i];
    },
  });
  return cells;
}

const isPlain = ({ children, element }: SchemaTree): boolean =>
  children.length === 0 &&
  element.repetition_type !== "REPEATED" &&
  !["INTERVAL", "BSON", "JSON"].includes(element.converted_type ?? "");

/** Columns of lists, records and intervals are left out, with a warning. */
export async function readParquet(bytes: Uint8Array, log: Log): Promise<Table> {
  try {
    const file = new Uint8Array(bytes).buffer;
    const metadata = parquetMetadata(file);
    requireModestSize(metadata, log.source);
    const hints = readTimeHints(metadata.key_value_metadata ?? []);
    const [columns, unread]: [Column[], string[]] = [[], []];
    for (const field of parquetSchema(metadata).children) {
      const { name } = field.element;
      if (typeof name !== "string") throw new Error("a column has no name");
      const column =
        isPlain(field) && toColumn(field.element, await readCells(file, metadata, name), hints.get(name), log);
      if (column) columns.push(column);
      else unread.push(name);
    }
    reportUnread(log, unread);
    return { columns, rows: Number(metadata.num_rows), place: (row) => `row ${row + 1}` };
  } catch (error) {
    throw isInputError(error) ? error : damaged(log.source, "Parquet", (error as Error).message);
  }
}
