import { InputError, type NamedResult, parseOptions, quote } from "@shockwise/core";
import { csvText } from "../formats/csv-text";
import { latexTable } from "../formats/latex-table";
import { markdownTable } from "../formats/markdown";
import { tableToText } from "../formats/terminal";
import { wordTable } from "../formats/word-table";
import { type Naming, namingOf } from "../naming";
import { exhibitsOf } from "../outline";
import { displayOf, nameResults, type Results, requireKnown } from "../select/options";
import { robustnessTables } from "../tables/robustness";
import type { Table } from "../tables/table";
import { compareArrays } from "./arrays";
import type { Comparison, Estimate } from "./comparison";
import { fitsOf } from "./fits";
import { type TableOptions, type TableSettings, tableOptions } from "./options";
import { compareParameters } from "./parameters";
import { comparisonCsv, typesetComparison } from "./typeset";

const writers = {
  text: tableToText,
  latex: latexTable,
  markdown: markdownTable,
  html: wordTable,
  csv: ({ columns, rows, notes }: Table) =>
    csvText(
      columns.map(({ heading }) => heading),
      [...rows.map(({ cells }) => cells), ...notes.map((note) => columns.map((_, j) => (j === 0 ? note : "")))],
    ),
};

function inPercent(comparison: Comparison): Comparison {
  const times100 = (cell?: Estimate) =>
    cell && {
      ...cell,
      value: 100 * cell.value,
      error: 100 * cell.error,
      lower: 100 * cell.lower,
      upper: 100 * cell.upper,
    };
  return {
    ...comparison,
    entries: comparison.entries.map(({ stubs, cells, scale }) => ({
      stubs,
      cells: cells.map(times100),
      scale: 100 * scale,
    })),
  };
}

function defaultArray([{ result }]: readonly NamedResult[]): string {
  return Object.hasOwn(result.arrays, "irf") ? "irf" : (exhibitsOf(result).at(0)?.key ?? "irf");
}

function departuresTable(
  [{ name, result }, ...others]: readonly NamedResult[],
  { shocks, responses, rows }: TableSettings,
  naming: Naming,
): Table {
  if (!result.robustness || others.length > 0) {
    throw new InputError(
      others.length > 0 ? "Departures are shown for one result at a time." : `${quote(name)} is no robustness check.`,
      "Give one result of a fit with --vary.",
    );
  }
  const labels = result.arrays[result.robustness.array ?? ""]?.labels ?? {};
  const wishes = Object.entries({ shock: shocks, response: responses, parameter: rows });
  for (const [dim, names = []] of wishes) {
    const known =
      dim === "parameter" ? result.parameters.map((parameter) => parameter.name) : (labels[dim] ?? []).map(String);
    for (const wish of names) requireKnown(wish, known, dim, dim === "parameter" ? "rows" : `${dim}s`);
  }
  const variants = result.robustness.variants.map((variant) => ({
    ...variant,
    departures: variant.departures?.filter(({ of }) =>
      wishes.every(([dim, names]) => names?.includes(String(of[dim])) ?? true),
    ),
  }));
  return robustnessTables(
    { ...result, robustness: { ...result.robustness, variants } },
    { rows: Infinity, columns: Infinity },
    naming,
  )[0];
}

/**
 * One or several results side by side, as a table for a paper in the chosen `format`. It shows parameters, or an
 * `array` such as responses at chosen horizons, and gives each fit's verdict in a note.
 *
 * @throws An `InputError` for an unknown name, with the nearest one, or for results that cannot be shown together.
 * @example `table([ols, twoStage], { rows: ["educ"], stars: true, format: "latex" })`
 */
export function table(results: Results, options: TableOptions = {}): string {
  const settings = parseOptions(tableOptions, options);
  const named = nameResults(results, settings.names);
  const naming = namingOf(
    named.map(({ result }) => result),
    displayOf(named, settings),
  );
  const fits = fitsOf(named, naming);
  const { array, shocks, responses, horizons, dates, select, rows, format, title } = settings;
  const hasParameters = fits.some(({ parameters }) => parameters.length > 0);
  const asksForArray = [array, horizons, dates, select].some(Boolean);
  if (settings.departures || (named.length === 1 && named[0].result.robustness && !hasParameters && !asksForArray)) {
    const departures = departuresTable(named, settings, naming);
    return writers[format]({ ...departures, title: title ?? departures.title });
  }
  const isArray = asksForArray || shocks || responses || (!hasParameters && !rows);
  if (isArray && rows) {
    throw new InputError(
      'Option "rows" chooses parameters, and this table shows an array.',
      'Choose its rows with "responses", "shocks" or "select".',
      { option: "rows" },
    );
  }
  const found = isArray
    ? compareArrays(named, fits, array ?? defaultArray(named), settings, naming)
    : compareParameters(fits, settings, naming);
  const comparison = { ...(settings.percent ? inPercent(found) : found), title: title ?? found.title };
  return format === "csv" ? comparisonCsv(comparison) : writers[format](typesetComparison(comparison, settings));
}
