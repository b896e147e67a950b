import { countOf, type Frame, InputError, parseOptions, quote, type Warning } from "@shockwise/core";
import { reportJumps } from "./dates/counter";
import { textOfSpec } from "./layouts/mentions";
import { type DataOptions, type LoadOptions, loadOptionsSchema } from "./options";
import { aggregate, type Summary } from "./prepare/aggregate";
import { joinByDate, separateNames } from "./prepare/join";
import { addSeries, parseSeries } from "./prepare/series";
import { timingOf } from "./prepare/timing";
import { selectRows } from "./prepare/where";
import { readFile } from "./read-file";
import type { FileReport, Log } from "./report";
import { findColumn, isNumeric, type Table } from "./table";

export interface DataFile {
  content: Uint8Array | string;
  /** What messages and results call it. */
  name?: string;
}

export interface LoadedData {
  /** It carries `data`, `series`, `where` and the warnings into the result of any fit. */
  frame: Frame;
  /** What was decided about each file. */
  files: FileReport[];
  warnings: Warning[];
  /** The spec without `data`, `series` and `where`: the options for the estimator. */
  modelOptions: Record<string, unknown>;
}

function openLog({ name }: DataFile, i: number): Log {
  const source = name === undefined ? `File ${i + 1}` : quote(name);
  return { source, report: { name, format: "text", skipped: [], missing: [] }, warnings: [] };
}

function summariesOf(tables: readonly Table[], given: DataOptions["aggregate"] = "mean"): (name: string) => Summary {
  if (typeof given === "string") return () => given;
  const all = { columns: tables.flatMap(({ columns }) => columns) };
  const chosen = new Map(Object.entries(given).map(([name, summary]) => [findColumn(all, name).name, summary]));
  return (name) => chosen.get(name) ?? "mean";
}

function requireConsistent({ files, frequency, aggregate }: DataOptions, count: number): void {
  if (count === 0) throw new InputError("No data file was given.", "Give at least one.");
  if (files && files.length !== count) {
    const problem = `Option "data.files" has ${countOf(files.length, "item")} for ${countOf(count, "file")}.`;
    throw new InputError(problem, "Give one for each file, with {} for one that needs no option.", {
      option: "data.files",
    });
  }
  if (aggregate && !frequency) {
    throw new InputError('Option "data.aggregate" needs a frequency to aggregate to.', "Give --data.frequency.", {
      option: "data.frequency",
    });
  }
}

function toFrame({ columns, rows, dates }: Table): Frame {
  return {
    rows,
    dates,
    columns: new Map(columns.filter(isNumeric).map(({ name, values }) => [name, values])),
    text: new Map(columns.flatMap(({ name, values }) => (Array.isArray(values) ? [[name, values]] : []))),
    faults: new Map(columns.flatMap(({ name, fault }) => (fault ? [[name, fault]] : []))),
  };
}

/** Reads files as a spec's `data` says, joins them by date, adds its `series`, and keeps the rows that meet its `where`. */
export async function loadData(files: readonly DataFile[], spec: Record<string, unknown> = {}): Promise<LoadedData> {
  const { data: _, series, where: condition, ...modelOptions } = spec;
  const options = Object.fromEntries(
    Object.entries({ data: spec.data, series, where: condition }).filter(([, value]) => value !== undefined),
  );
  const { data = {}, where } = parseOptions(loadOptionsSchema, options);
  requireConsistent(data, files.length);
  // As given, since the checked copy would lack a series named __proto__.
  const definitions = parseSeries(series as LoadOptions["series"]);

  const specText = textOfSpec([modelOptions, series, where]);
  const logs = files.map(openLog);
  const read: Table[] = [];
  for (const [i, { content }] of files.entries())
    read.push(await readFile(content, { ...data, ...data.files?.[i], specText }, logs[i]));
  const named = separateNames(read, logs);
  const summaryOf = summariesOf(named, data.aggregate);
  const tables = named.map((table, i) =>
    data.frequency ? aggregate(table, data.frequency, summaryOf, logs[i]) : table,
  );
  const warnings = logs.flatMap((log) => log.warnings);
  const joined = joinByDate(tables, logs);
  const timing = timingOf(joined, data.unit, warnings);
  const prepared = addSeries(joined, definitions, timing, warnings);
  const { table, selection } =
    where === undefined ? { table: prepared } : selectRows(prepared, where, timing, warnings);
  reportJumps(joined, selection, { ...logs[0], warnings });

  const source = files.flatMap(({ name }) => name ?? []).join(", ") || undefined;
  const frame = { ...toFrame(table), selection, source, reading: { options, warnings } };
  return { frame, files: logs.map(({ report }) => report), warnings, modelOptions };
}

export interface ReadOptions extends LoadOptions {
  /** What messages and results call the data: usually the file's name. */
  name?: string;
}

/** Reads one file's content into a frame. */
export async function readData(content: Uint8Array | string, { name, ...options }: ReadOptions = {}): Promise<Frame> {
  parseOptions(loadOptionsSchema, options);
  return (await loadData([{ content, name }], options)).frame;
}
