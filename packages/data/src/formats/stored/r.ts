import { type Log, reportUnread } from "../../report";
import type { Column } from "../../table";
import { type StoredObject, splitMatrix, type Workspace } from "./objects";
import { attribute, inherits, numbersOf, timeColumn, vectorColumn } from "./r-columns";
import { RStream, type RValue, textOf } from "./r-stream";

const deepestList = 3;

/** The names of the rows, where they are more than their numbers. They may be dates. */
function rowNames(value: RValue | undefined, rows: number): Column[] {
  const names = textOf(value);
  // A subset keeps the numbers of its rows, which tell nothing unless they are years.
  const isTelling =
    names.some((name) => !/^\d+$/.test(name)) || names.every((name) => /^(1[5-9]|2[01])\d\d/.test(name));
  return isTelling && names.length === rows
    ? [{ name: "rowname", values: names, unnamed: true, isCategory: true }]
    : [];
}

/** A vector or a matrix. */
function arrayObject(name: string, value: RValue, isColumn = false): StoredObject | undefined {
  const length = value.cells?.length;
  const [rows = length, width = 1, ...more] = numbersOf(attribute(value, "dim"));
  if (
    rows === undefined ||
    ![rows, width].every((size) => Number.isInteger(size) && size >= 0) ||
    rows * width !== length ||
    (rows === 0 && width > 1) ||
    more.length > 0
  )
    return undefined;
  const [ofRows, ofColumns] = attribute(value, "dimnames")?.items ?? [];
  const names = textOf(ofColumns).map((own) => (isColumn ? (width > 1 ? `${name}.${own}` : name) : own));
  const time = isColumn ? undefined : timeColumn(value, rows);
  return {
    name,
    rows,
    width,
    standsAlone: width > 1 && (time !== undefined || names.length > 0),
    isBare: width > 1 && names.length === 0,
    labels: width === 1 && Array.isArray(value.cells) ? value.cells : undefined,
    time,
    columns: () => [
      ...(time || isColumn ? [] : rowNames(ofRows, rows)),
      ...splitMatrix(vectorColumn(name, value) as Column, rows, width, names),
    ],
  };
}

function frameObject(name: string, value: RValue, log: Log): StoredObject {
  const names = textOf(attribute(value, "names"));
  const items = value.items ?? [];
  const parts = items.map((item, j) => arrayObject(names[j] || `column${j + 1}`, item, true));
  const rows = parts.find(Boolean)?.rows ?? 0;
  const isRead = (part?: StoredObject): part is StoredObject => part?.rows === rows;
  function columns(): Column[] {
    reportUnread(
      log,
      names.filter((_, j) => !isRead(parts[j])),
    );
    const own = parts.filter(isRead).flatMap((part) => part.columns());
    // Columns that are time series bring their dates, unless the frame has its own.
    const series = items.find((item) => attribute(item, "tsp"));
    const time =
      series &&
      !own.some((column) => column.holdsDates || /^(date|year|time)$/i.test(column.name)) &&
      timeColumn(series, rows);
    return [...(time ? [time] : rowNames(attribute(value, "row.names"), rows)), ...own];
  }
  const width = parts.filter(isRead).reduce((sum, part) => sum + part.width, 0);
  return { name, rows, width, standsAlone: true, columns };
}

function collect(name: string, value: RValue, depth: number, into: Workspace, log: Log): void {
  const object = inherits(value, "data.frame") ? frameObject(name, value, log) : arrayObject(name, value);
  if (object) into.objects.push({ ...object, isInside: depth > 1 });
  else if (value.cells) into.unread.push(name);
  // A list with a class is a fitted model or the like, whose parts are not the user's data.
  else if (depth < deepestList && !attribute(value, "class")) {
    const names = value.tags ?? textOf(attribute(value, "names"));
    value.items?.forEach((item, i) => {
      const own = names[i] || String(i + 1);
      // R keeps the state of its random numbers among the user's objects.
      if (!own.startsWith(".")) collect(name ? `${name}.${own}` : own, item, depth + 1, into, log);
    });
  }
}

/** The data in a file of `save` or `saveRDS`, once it is unpacked. */
export function readRObjects(bytes: Uint8Array, log: Log): Workspace {
  // A workspace starts with a line of its own, such as RDX3.
  const stream = new RStream(bytes.subarray(bytes[0] === 0x52 ? 5 : 0), log.source);
  const workspace: Workspace = { objects: [], unread: [] };
  collect("", stream.item(), 0, workspace, log);
  return workspace;
}
