import { isInputError } from "@shockwise/core";
import { type FileMetaData, parquetMetadata, parquetRead, parquetSchema } from "hyparquet";
import { compressors } from "hyparquet-compressors";
import { damaged, dataLimits, requireTableFits, requireWithin } from "../limits";
import { countMissing, type Log } from "../report";
import type { Column, Table } from "../table";

const isAbsent = (cell: unknown): boolean => cell === null || cell === undefined;

function textOf(cell: unknown): string {
  if (!(cell instanceof Date)) return String(cell ?? "");
  return Number.isNaN(cell.getTime()) ? "" : cell.toISOString().replace("T00:00:00.000Z", "");
}

function toColumn(name: string, cells: unknown[], log: Log): Column {
  const sample = cells.find((cell) => !isAbsent(cell));
  if (typeof sample === "string" || typeof sample === "object") {
    return { name, values: Array.from(cells, textOf), holdsDates: sample instanceof Date };
  }
  const values = Float64Array.from(cells, (cell) => (isAbsent(cell) ? Number.NaN : Number(cell)));
  countMissing(log, "null", values.filter(Number.isNaN).length);
  return { name, values };
}

function requireModestSize(metadata: FileMetaData, source: string): void {
  const chunks = metadata.row_groups.flatMap(({ columns }) => columns.map((chunk) => chunk.meta_data));
  const total = (size: "total_uncompressed_size" | "num_values"): number =>
    chunks.reduce((sum, chunk) => sum + Math.abs(Number(chunk?.[size] ?? 0)), 0);
  requireTableFits(source, Number(metadata.num_rows), metadata.schema.length - 1);
  requireWithin(source, total("num_values"), dataLimits.cells, "cells");
  requireWithin(source, total("total_uncompressed_size"), dataLimits.unpackedBytes, "bytes unpacked");
}

/** Columns of lists or records are left out. */
export async function readParquet(bytes: Uint8Array, log: Log): Promise<Table> {
  try {
    const file = new Uint8Array(bytes).buffer;
    const metadata = parquetMetadata(file);
    requireModestSize(metadata, log.source);
    const rows = Number(metadata.num_rows);
    const names = parquetSchema(metadata)
      .children.filter(({ children, element }) => children.length === 0 && element.repetition_type !== "REPEATED")
      .map(({ element }) => element.name);
    const columns: Column[] = [];
    for (const name of names) {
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
      columns.push(toColumn(name, cells, log));
    }
    return { columns, rows, place: (row) => `row ${row + 1}` };
  } catch (error) {
    throw isInputError(error) ? error : damaged(log.source, "Parquet", (error as Error).message);
  }
}
