import type { Label } from "@shockwise/core";
import { isUnbounded } from "../figures/drawable";
import { type Combination, combinations, type Dimension, type FlatArray, flatten, sizeOf } from "../flat-array";
import { withOpenEnds } from "../open-ends";
import type { Exhibit } from "../outline";
import { dash, formatEnd, formatLabel } from "../text/numbers";
import { cutNote, heading, percent } from "../text/words";
import { cellDecimals } from "./cell-decimals";
import type { Row, Table, TableLimits } from "./table";

const comfortableColumns = 8;

/** The last dimension runs across, unless it is long and another is shorter. */
function dimensionAcross(dims: readonly Dimension[]): Dimension | undefined {
  if (dims.length === 1) return undefined;
  const last = dims[dims.length - 1];
  if (last.labels.length <= comfortableColumns) return last;
  return dims.reduce((best, dim) => (dim.labels.length < best.labels.length ? dim : best), last);
}

/** Users' names stay as they are, and the keys of our own statistics become words. */
function inWords({ name }: Dimension, label: Label): string {
  return name === "statistic" ? heading(String(label)) : formatLabel(label);
}

/** The labels of each row, blank where they repeat those above. */
function stubsOf(dims: readonly Dimension[], rows: readonly Combination[]): string[][] {
  return rows.map(({ labels }, i) => {
    const firstChange = labels.findIndex((label, d) => d === labels.length - 1 || label !== rows[i - 1]?.labels[d]);
    return labels.map((label, d) => (d < firstChange ? "" : inWords(dims[d], label)));
  });
}

/** The cells of one part of an array, such as its standard errors, each at the decimals of its estimate. */
type Formatter = (part: Float64Array) => string[][];

interface Body {
  headings: string[];
  rows: Row[];
  notes: string[];
}

/** With one dimension there is room to put errors and limits beside the values. */
function sideBySide({ values, stdErrors, bands }: FlatArray, stubs: string[][], format: Formatter): Body {
  const parts = [
    { name: stdErrors || bands.length > 0 ? "Estimate" : "Value", cells: format(values) },
    ...(stdErrors ? [{ name: "Std. error", cells: format(stdErrors) }] : []),
    ...bands.toReversed().flatMap(({ level, lower, upper }) => [
      { name: `Lower ${percent(level)}`, cells: format(lower) },
      { name: `Upper ${percent(level)}`, cells: format(upper) },
    ]),
  ];
  const rows = stubs.map((stub, i) => ({ cells: [...stub, ...parts.map((part) => part.cells[i][0])] }));
  return { headings: parts.map((part) => part.name), rows, notes: [] };
}

function uncertainty(
  { stdErrors, bands }: FlatArray,
  format: Formatter,
): { cells: string[][]; note: string } | undefined {
  if (stdErrors) {
    return {
      cells: format(stdErrors).map((row) => row.map((cell) => (cell === dash ? "" : `(${cell})`))),
      note: "Standard errors in parentheses.",
    };
  }
  if (bands.length === 0) return undefined;
  const upper = format(bands[0].upper);
  const cells = format(bands[0].lower).map((row, i) => row.map((lower, j) => `[${lower}, ${upper[i][j]}]`));
  return { cells, note: `${percent(bands[0].level)} intervals in brackets.` };
}

function crossTabulated(array: FlatArray, stubs: string[][], format: Formatter, headings: string[]): Body {
  const below = uncertainty(array, format);
  const rows = format(array.values).flatMap((cells, i): Row[] => [
    { cells: [...stubs[i], ...cells] },
    ...(below?.cells[i].some(Boolean)
      ? [{ cells: [...stubs[i].map(() => ""), ...below.cells[i]], secondary: true }]
      : []),
  ]);
  return { headings, rows, notes: below ? [below.note] : [] };
}

/** How uncertain each value is: its standard error, or else half the width of its narrowest band. */
function errorsOf({ stdErrors, bands }: FlatArray): Float64Array | undefined {
  const band = bands.at(-1);
  return stdErrors ?? band?.upper.map((upper, i) => (upper - band.lower[i]) / 2);
}

/** An array of any shape as a table: one dimension runs across, and the others run down. */
export function arrayTable(exhibit: Exhibit, limits: TableLimits, runsAcross?: string): Table {
  const { dates, labels: own } = exhibit.array;
  const step = own.step?.map((label, i) => (dates ? `${label} (${dates[i]})` : label));
  const flat = flatten({ ...exhibit.array, labels: { ...own, ...(step && { step }) } });
  const array = isUnbounded(exhibit.key, exhibit.array) ? withOpenEnds(flat) : flat;
  const across = array.dims.find(({ name }) => name === runsAcross) ?? dimensionAcross(array.dims);
  const down = array.dims.filter((dim) => dim !== across);
  const rows = combinations(down, limits.rows);
  const columns = combinations(across ? [across] : [], limits.columns);
  const pick = (part: Float64Array) => rows.map((row) => columns.map((column) => part[row.offset + column.offset]));
  const errors = errorsOf(array);
  const decimals = cellDecimals(pick(array.values), errors && pick(errors));
  const format: Formatter = (part) =>
    pick(part).map((row, i) => row.map((value, j) => formatEnd(value, decimals[i][j])));
  const stubs = stubsOf(down, rows);
  const body = across
    ? crossTabulated(
        array,
        stubs,
        format,
        columns.map(({ labels }) => inWords(across, labels[0])),
      )
    : sideBySide(array, stubs, format);
  const cuts = [
    ...cutNote(rows.length, sizeOf(down), "rows"),
    ...cutNote(columns.length, across?.labels.length ?? 1, "columns"),
  ];
  return {
    source: exhibit.file,
    title: exhibit.title,
    spanner: across && heading(across.name),
    columns: [
      ...down.map((dim) => ({ heading: heading(dim.name), numeric: false })),
      ...body.headings.map((text) => ({ heading: text, numeric: true })),
    ],
    rows: body.rows,
    notes: [
      ...(exhibit.array.description ? [exhibit.array.description] : []),
      ...(exhibit.medians && array.bands.length > 0 ? ["Posterior medians."] : []),
      ...body.notes,
      ...cuts,
    ],
    cut: cuts.length > 0,
  };
}
