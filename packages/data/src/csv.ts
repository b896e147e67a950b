import { type Columns, countOf, InputError, parsePeriod, quote } from "@shockwise/core";
import Papa from "papaparse";

const missing = /^(|\.|NA|NaN|#N\/A)$/i;
const decimal = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const dateHeading = /^(date|observation_date|period|time|year|quarter|month)$/i;

function parseRows(text: string, source: string): string[][] {
  const { data, errors } = Papa.parse<string[]>(text.trimEnd(), { delimiter: "," });
  if (errors.length > 0) {
    throw new InputError(`${source} has an unmatched quotation mark in row ${(errors[0].row ?? 0) + 1}.`, "Close it.");
  }
  if (data.length < 2) {
    throw new InputError(
      `${source} has no rows of data.`,
      "Give a row of column names, then a row for each observation.",
    );
  }
  const ragged = data.findIndex((row) => row.length !== data[0].length);
  if (ragged >= 0) {
    throw new InputError(
      `Line ${ragged + 1} of ${source} has ${countOf(data[ragged].length, "cell")}, but the header has ${data[0].length}.`,
      "Save it as plain CSV, with commas between cells and one header row.",
    );
  }
  return data.map((row) => row.map((cell) => cell.trim()));
}

function valuesOf(cells: string[]): Float64Array | string[] {
  if (!cells.every((cell) => decimal.test(cell) || missing.test(cell))) return cells;
  return Float64Array.from(cells, (cell) => (missing.test(cell) ? Number.NaN : Number(cell)));
}

/** The columns of a CSV file with one header row. A first column of dates is named `date`. */
export function parseCsv(text: string, source: string): Columns {
  const [header, ...rows] = parseRows(text, source);
  const repeated = header.find((name, j) => header.indexOf(name) < j);
  if (repeated !== undefined) {
    throw new InputError(`${source} has two columns named ${quote(repeated)}.`, "Rename one.", { column: repeated });
  }
  const first = parsePeriod(rows[0][0]);
  const startsWithDates = first && (first.frequency !== "annual" || dateHeading.test(header[0]));
  return Object.fromEntries(
    header.map((name, j) => {
      const cells = rows.map((row) => row[j]);
      return name === "date" || (j === 0 && startsWithDates) ? ["date", cells] : [name, valuesOf(cells)];
    }),
  );
}
