import type { Parameter, Result } from "@shockwise/core";
import { givesMedians } from "../cautions";
import { alignDecimals, decimalsFor, decimalsForEstimate, formatNumber, formatPValue, isCount } from "../text/numbers";
import { cutNote, heading, percent } from "../text/words";
import { type FilledColumn, fromColumns, type Table, type TableLimits } from "./table";

const standardFields = ["name", "group", "estimate", "stdError", "lower", "upper", "pValue"];

/** The fields that an estimator has added, in the order in which they first appear. */
export function extraFields(parameters: readonly Parameter[]): string[] {
  const fields = new Set(parameters.flatMap((parameter) => Object.keys(parameter)));
  return [...fields].filter((field) => !standardFields.includes(field));
}

export function fieldOf(parameter: Parameter, field: string): Parameter[string] {
  return Object.hasOwn(parameter, field) ? parameter[field] : undefined;
}

type Format = (value: number | null, row: number) => string;

function columnOf(parameters: readonly Parameter[], field: string, title: string, format: Format): FilledColumn {
  const values = parameters.map((parameter) => fieldOf(parameter, field));
  return {
    heading: title,
    numeric: values.every((value) => typeof value !== "string"),
    cells: values.map((value, row) =>
      typeof value === "string" || value === undefined ? (value ?? "") : format(value, row),
    ),
  };
}

function extraFormat(parameters: readonly Parameter[], field: string, likeEstimates: Format): Format {
  if (/pValue$/i.test(field)) return formatPValue;
  if (/(stdError|lower|upper)$/i.test(field)) return likeEstimates;
  const values = parameters.map((parameter) => Number(fieldOf(parameter, field) ?? Number.NaN));
  if (values.every((value) => Number.isNaN(value) || isCount(value))) return (value) => formatNumber(value, 0);
  // A fourth digit tells an R-hat of 1.004 from one of 1.000, and is noise in an effective sample size.
  const decimals = alignDecimals(values.map((value) => decimalsFor(value, Math.abs(value - 1.5) <= 0.5 ? 4 : 3)));
  return (value, row) => formatNumber(value, Math.abs(values[row]) >= 100 ? 0 : decimals[row]);
}

/** The names. A prefix that all share, such as `educ: ` in a first stage, becomes their heading. */
function nameColumn(parameters: readonly Parameter[]): FilledColumn {
  const names = parameters.map(({ name }) => name);
  const end = names[0].indexOf(": ");
  const prefix = names[0].slice(0, end + 2);
  if (end < 0 || !names.every((name) => name.startsWith(prefix))) return { heading: "", numeric: false, cells: names };
  return { heading: prefix.slice(0, end), numeric: false, cells: names.map((name) => name.slice(prefix.length)) };
}

function parameterTable(title: string, all: readonly Parameter[], result: Result, limits: TableLimits): Table {
  const { level } = result.options;
  // A parameter that is held fixed has no posterior.
  const isPosterior = givesMedians(result) && all.some(({ stdError }) => stdError !== undefined);
  const parameters = all.slice(0, limits.rows);
  const decimals = alignDecimals(
    parameters.map(({ estimate, stdError }) => decimalsForEstimate(estimate ?? Number.NaN, stdError ?? Number.NaN)),
  );
  const format: Format = (value, row) => formatNumber(value, decimals[row]);
  const coverage = typeof level === "number" ? ` ${percent(level)}` : "";
  const columns = [
    nameColumn(parameters),
    columnOf(parameters, "estimate", isPosterior ? "Median" : "Estimate", format),
    columnOf(parameters, "stdError", isPosterior ? "SD" : "Std. error", format),
    columnOf(parameters, "lower", `Lower${coverage}`, format),
    columnOf(parameters, "upper", `Upper${coverage}`, format),
    columnOf(parameters, "pValue", "p-value", formatPValue),
    ...extraFields(parameters).map((field) =>
      columnOf(parameters, field, heading(field), extraFormat(parameters, field, format)),
    ),
  ];
  const notes = cutNote(parameters.length, all.length, "parameters");
  const medians = isPosterior ? ["Posterior medians, standard deviations and equal-tailed intervals."] : [];
  return { source: "parameters", title, ...fromColumns(columns), notes: [...medians, ...notes], cut: notes.length > 0 };
}

/** A table for each group of parameters. */
export function parameterTables(result: Result, limits: TableLimits): Table[] {
  const groups = new Map<string, Parameter[]>();
  for (const parameter of result.parameters) {
    const title = parameter.group ?? "Parameters";
    if (!groups.has(title)) groups.set(title, []);
    groups.get(title)?.push(parameter);
  }
  const tables = [...groups]
    .slice(0, limits.rows)
    .map(([title, group]) => parameterTable(title, group, result, limits));
  const last = tables.at(-1);
  if (!last || tables.length === groups.size) return tables;
  return tables.with(-1, {
    ...last,
    cut: true,
    notes: [...last.notes, ...cutNote(tables.length, groups.size, "groups")],
  });
}
