import {
  countOf,
  type Frame,
  formatPeriod,
  InputError,
  isInputError,
  numericColumn,
  quote,
  resolveColumn,
  rowLabel,
  type Span,
  selectCrossSection,
  selectTimeSeries,
  type Warning,
} from "@shockwise/core";
import type { Clusters } from "../covariance/error-model";
import { groupsOf } from "../fit/groups";

/** The columns that a model uses, and its span. */
export interface Request extends Span {
  /** The outcome, regressors and instruments. */
  variables: readonly string[];
  /** Columns that only sort rows into groups, such as clusters. */
  groupings: readonly string[];
  categories: readonly string[];
  weights?: string;
  /** Refuses a gap inside the sample, which would put the wrong lags together. */
  isSeries?: boolean;
}

/** The complete rows of a model's columns, by their resolved names. Text is held as numbers that `levelOf` reads back. */
export interface Selection {
  rows: Int32Array;
  columns: ReadonlyMap<string, Float64Array>;
  categories: ReadonlySet<string>;
  levelOf(name: string, value: number): string;
  warnings: Warning[];
}

/** As `resolveColumn`, but `date` may also stand for the frame's dates. */
export function resolveName(frame: Frame, name: string): string {
  return name === "date" && frame.dates ? name : resolveColumn(frame, name);
}

/** Numbers with a stray word among them are a fault in the data, and must not turn into dummies unasked. */
function requireMeantAsText(frame: Frame, name: string, levels: readonly string[]): void {
  const numeric = levels.filter((level) => level !== "" && !Number.isNaN(Number(level))).length;
  if (!frame.faults?.has(name) && 2 * numeric <= levels.length) return;
  try {
    numericColumn(frame, name);
  } catch (error) {
    if (!isInputError(error)) throw error;
    throw new InputError(error.problem, `${error.remedy} If it is a category, list it in "categories".`, error.place);
  }
}

function namedCategories(frame: Frame, request: Request, used: readonly string[]): Set<string> {
  const named = request.categories.map((name) => resolveName(frame, name));
  const idle = named.find((name) => !used.includes(name));
  if (idle === undefined) return new Set(named);
  const problem = `Option "categories" lists ${quote(idle)}, which is not in the model.`;
  throw new InputError(problem, 'List it in "exogenous" too, or leave it out.', { option: "categories", column: idle });
}

/** Drops and counts the rows that lack a value of any column that the model uses. */
export function selectRows(frame: Frame, request: Request): Selection {
  const resolve = (name: string): string => resolveName(frame, name);
  const variables = request.variables.map(resolve);
  const codable = [...new Set([...variables, ...request.groupings.map(resolve)])];
  const categories = namedCategories(frame, request, codable);
  const coded = new Map(frame.columns);
  const namers = new Map<string, (value: number) => string>();
  for (const name of codable) {
    const { dates } = frame;
    const cells = frame.text.get(name);
    if (cells) {
      const { codes, levels } = groupsOf(cells);
      if (variables.includes(name) && !categories.has(name)) requireMeantAsText(frame, name, levels);
      const blank = levels.indexOf("");
      coded.set(
        name,
        new Float64Array(codes).map((code) => (code === blank ? Number.NaN : code)),
      );
      namers.set(name, (code) => levels[code]);
      categories.add(name);
    } else if (name === "date" && dates && !coded.has(name)) {
      coded.set(name, new Float64Array(dates.periods));
      namers.set(name, (period) => formatPeriod(dates.frequency, period));
    }
  }
  if (request.weights !== undefined) numericColumn(frame, request.weights);
  const names = [...new Set([...codable, ...(request.weights === undefined ? [] : [resolve(request.weights)])])];
  const select = request.isSeries ? selectTimeSeries : selectCrossSection;
  const { rows, columns, warnings } = select({ ...frame, columns: coded }, names, request);
  const levelOf = (name: string, value: number): string => namers.get(name)?.(value) ?? String(value);
  return { rows, columns: new Map(names.map((name, j) => [name, columns[j]])), categories, levelOf, warnings };
}

/** A selected column, by its resolved name. */
export function columnOf({ columns }: Selection, name: string): Float64Array {
  const values = columns.get(name);
  if (!values) throw new Error(`Column "${name}" was not selected`);
  return values;
}

/** The selection without the rows that `isDropped` marks, by their place in it. */
export function dropRows(selection: Selection, isDropped: Uint8Array): Selection {
  if (!isDropped.includes(1)) return selection;
  const places = new Int32Array(isDropped.length);
  let count = 0;
  for (let i = 0; i < places.length; i++) if (!isDropped[i]) places[count++] = i;
  const kept = places.subarray(0, count);
  const pick = (values: Float64Array): Float64Array => {
    const picked = new Float64Array(kept.length);
    for (let i = 0; i < kept.length; i++) picked[i] = values[kept[i]];
    return picked;
  };
  const columns = new Map([...selection.columns].map(([name, values]) => [name, pick(values)]));
  return { ...selection, rows: kept.map((i) => selection.rows[i]), columns };
}

/** The groups that a selected column makes of the rows. */
export function clustersOf(selection: Selection, name: string): Clusters {
  const { codes, count, levels } = groupsOf(columnOf(selection, name));
  return { name, codes, count, labelOf: (code) => selection.levelOf(name, levels[code]) };
}

/** The weights, scaled to a mean of one. Refuses any that is not positive. */
export function weightsOf(frame: Frame, selection: Selection, name: string): Float64Array {
  const values = columnOf(selection, name);
  const first = values.findIndex((value) => value <= 0);
  if (first >= 0) {
    const count = countOf(values.filter((value) => value <= 0).length, "row");
    const row = rowLabel({ ...frame, dates: undefined }, selection.rows[first]);
    throw new InputError(
      `Weights must be positive, but ${quote(name)} is zero or negative in ${count}: row ${row} holds ${values[first]}.`,
      `Correct them, or leave those rows out with "where" set to ${quote(`${name} > 0`)}.`,
      { option: "weights", column: name },
    );
  }
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  return values.map((value) => value / mean);
}
