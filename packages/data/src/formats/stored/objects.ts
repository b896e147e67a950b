import { InputError, quote, quoteList, suggest } from "@shockwise/core";
import { requireTableFits } from "../../limits";
import { type Log, reportUnread, warn } from "../../report";
import type { Column, Table } from "../../table";

/** A vector, matrix or table that R or MATLAB saved. One inside a list or struct is named `outer.inner`. */
export interface StoredObject {
  name: string;
  rows: number;
  width: number;
  /** A data frame or time series, which is not set beside other objects unless that is asked for. */
  standsAlone?: boolean;
  /** A matrix whose columns have no names. */
  isBare?: boolean;
  /** It is part of a list or struct. */
  isInside?: boolean;
  /** The times of a series. */
  time?: Column;
  /** Set for a list of text, which may be the names of a matrix's columns. */
  labels?: string[];
  columns(): Column[];
}

export interface Workspace {
  objects: StoredObject[];
  /** Those that hold data of a type that is not read. */
  unread: string[];
}

const cellsOf = (objects: readonly StoredObject[]): number =>
  objects.reduce((sum, { rows, width }) => sum + rows * width, 0);
const spanOf = ({ time }: StoredObject): string => (time ? `${time.values[0]} to ${time.values.at(-1)}` : "");
const describe = ({ name, rows, width }: StoredObject): string => `${quote(name)} (${rows} by ${width})`;

function findObjects(objects: readonly StoredObject[], wanted: string, { source }: Log): StoredObject[] {
  const path = wanted.replaceAll("$", ".");
  const inside = objects.filter(({ name }) => name.startsWith(`${path}.`));
  const found = objects.filter(({ name }) => name === path);
  if (found.length > 0 || inside.length > 0) return found.length > 0 ? found : likeliest(inside);
  const remedy = suggest(
    path,
    objects.map(({ name }) => name),
  );
  throw new InputError(`${source} holds no table, matrix or vector ${quote(wanted)}.`, remedy, {
    option: "data.object",
  });
}

/** The largest table, or the arrays of one length that together are larger, with any text that may name columns. */
function likeliest(objects: readonly StoredObject[]): StoredObject[] {
  const groups = new Map<unknown, StoredObject[]>();
  for (const object of objects) {
    const key = object.standsAlone ? object : `${object.rows} ${spanOf(object)}`;
    if (groups.has(key)) groups.get(key)?.push(object);
    else groups.set(key, [object]);
  }
  const all = [...groups.values()];
  const tables = all.filter(([{ standsAlone }]) => standsAlone);
  const largest = (tables.length > 0 ? tables : all).reduce((a, b) => (cellsOf(b) > cellsOf(a) ? b : a));
  const widths = new Set(largest.filter(({ isBare }) => isBare).map(({ width }) => width));
  return [...largest, ...objects.filter(({ labels, rows }) => labels && rows !== largest[0].rows && widths.has(rows))];
}

/** The one list of text that has a name for each column of the one matrix of that width. */
function namesFor(matrix: StoredObject, chosen: readonly StoredObject[]): StoredObject | undefined {
  const lists = chosen.filter(
    ({ labels, rows }) => rows === matrix.width && rows !== matrix.rows && new Set(labels).size === rows,
  );
  const rivals = chosen.filter(({ isBare, width }) => isBare && width === matrix.width);
  return matrix.isBare && lists.length === 1 && rivals.length === 1 ? lists[0] : undefined;
}

function setSideBySide(parts: readonly StoredObject[], chosen: readonly StoredObject[], log: Log): Column[] {
  const columns = parts.flatMap((part) => {
    const names = namesFor(part, chosen);
    if (!names) return part.columns();
    const message = `The columns of ${quote(part.name)} in ${log.source} were named from ${quote(names.name)}.`;
    warn(
      log,
      "names-assumed",
      message,
      "Check them with inspect. To number them instead, leave that list out of --data.object.",
    );
    return part.columns().map((column, j) => ({ ...column, name: names.labels?.[j] || column.name }));
  });
  // The struct that holds them all need not be in every name.
  const prefix = parts[0].name.slice(0, parts[0].name.lastIndexOf(".") + 1);
  const isShared = parts.every(
    ({ name, isInside, standsAlone }) => isInside && !standsAlone && name.startsWith(prefix),
  );
  const shorten = (column: Column): Column =>
    isShared && column.name.startsWith(prefix) ? { ...column, name: column.name.slice(prefix.length) } : column;
  const time = parts.find((part) => part.time)?.time;
  return [...(time ? [time] : []), ...columns.map(shorten)];
}

/** The objects that are asked for, or else the likeliest, as one table. */
export function tableOfObjects({ objects, unread }: Workspace, wanted: string | string[] | undefined, log: Log): Table {
  const useful = objects.filter(({ rows, width }) => rows > 0 && width > 0);
  if (useful.length === 0) {
    const others = unread.length > 0 ? `, and ${quoteList(unread)} cannot be read` : "";
    throw new InputError(
      `${log.source} holds no table, matrix or vector${others}.`,
      "Save the data as plain arrays, or as CSV.",
    );
  }
  const chosen =
    wanted === undefined
      ? likeliest(useful)
      : [...new Set([wanted].flat().flatMap((name) => findObjects(useful, name, log)))];
  const { rows } = chosen.find(({ labels }) => !labels) ?? chosen[0];
  const parts = chosen.filter((object) => object.rows === rows);
  const first = parts.find(({ time }) => time) ?? parts[0];
  const odd = chosen.find(
    (object) => (object.rows !== rows && !object.labels) || (object.time && spanOf(object) !== spanOf(first)),
  );
  if (odd) {
    const problem = `In ${log.source}, ${describe(odd)} does not have the rows of ${describe(first)}.`;
    throw new InputError(
      problem,
      "Name objects of one length. To join series by date, give the file once for each, with --data.files.",
      { option: "data.object" },
    );
  }
  requireTableFits(log.source, rows, cellsOf(parts) / rows);
  log.report.objects = parts.map(({ name }) => name).filter(Boolean);
  const others = useful.filter((object) => !chosen.includes(object) && object.rows > 1);
  if (wanted === undefined) {
    reportUnread(log, unread);
    if (others.length > 0) {
      const rest = others.slice(0, 15).map(describe).join(", ") + (others.length > 15 ? " and more" : "");
      const message = `Of the objects in ${log.source}, ${quoteList(log.report.objects)} ${parts.length > 1 ? "were" : "was"} read, and not ${rest}.`;
      warn(log, "several-objects", message, "Choose with --data.object.");
    }
  }
  return { columns: setSideBySide(parts, chosen, log), rows, place: (row) => `row ${row + 1}` };
}

/** The columns of a matrix that is stored column by column. Without names they are `name_1`, `name_2`, ... */
export function splitMatrix(whole: Column, rows: number, width: number, names?: readonly string[]): Column[] {
  return Array.from({ length: width }, (_, j) => {
    const numbered = whole.name ? `${whole.name}_${j + 1}` : `column${j + 1}`;
    const name = names?.[j] || (width > 1 ? numbered : whole.name || "value");
    return { ...whole, name, values: whole.values.slice(j * rows, (j + 1) * rows) };
  });
}
