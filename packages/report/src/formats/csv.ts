import type { LabelledArray, Result } from "@shockwise/core";
import { flatten } from "../flat-array";
import { exhibitsOf } from "../outline";
import { extraFields, fieldOf } from "../tables/parameters";
import { percent } from "../text/words";
import { type Cell, csvCell, csvText } from "./csv-text";

const linesInAPiece = 10_000;

/** One row for each combination of labels, in pieces, since a large array's text is many times its size. */
function* arrayCsv(array: LabelledArray): Generator<string> {
  const { dims, values, stdErrors, bands } = flatten(array);
  const parts = [{ name: "value", numbers: values }, ...(stdErrors ? [{ name: "stdError", numbers: stdErrors }] : [])];
  for (const { level, lower, upper } of bands.toReversed()) {
    const suffix = percent(level).slice(0, -1);
    parts.push({ name: `lower${suffix}`, numbers: lower }, { name: `upper${suffix}`, numbers: upper });
  }
  const labels = dims.map((dim) => dim.labels.map(csvCell));
  const cellAt = (d: number, i: number): number => Math.floor(i / dims[d].stride) % labels[d].length;
  const step = array.dims.indexOf("step");
  const dates = step < 0 ? undefined : array.dates?.map((date) => `,${csvCell(date)}`);
  yield csvText([...array.dims, ...parts.map((part) => part.name), ...(dates ? ["date"] : [])], []);
  for (let first = 0; first < values.length; first += linesInAPiece) {
    let piece = "";
    for (let i = first; i < Math.min(values.length, first + linesInAPiece); i++) {
      const cells = [...labels.map((own, d) => own[cellAt(d, i)]), ...parts.map(({ numbers }) => csvCell(numbers[i]))];
      piece += `${cells.join(",")}${dates?.[cellAt(step, i)] ?? ""}\n`;
    }
    yield piece;
  }
}

/** A row for each stretch in which a variant departs from the baseline, or one row if there is none. */
function variantRows({ robustness }: Result): Cell[][] {
  return (robustness?.variants ?? []).flatMap(({ name, sample, verdict, failure, departures = [] }) => {
    const stretches = departures.flatMap((departure) =>
      (["outside", "opposite"] as const).flatMap((kind) =>
        departure[kind].map((ends): Cell[] => [Object.values(departure.of).join(" to "), kind, ...ends]),
      ),
    );
    const head = [name, sample?.observations, failure === undefined ? verdict?.status : "failed"];
    return (stretches.length > 0 ? stretches : [["", "", "", ""]]).map((cells) => [...head, ...cells]);
  });
}

/** Every number of a result at full precision, by file name without extension. Null is an empty cell. */
export function csvTables(result: Result): { name: string; pieces: Iterable<string> }[] {
  const fields = [
    "name",
    "group",
    "estimate",
    "stdError",
    "lower",
    "upper",
    "pValue",
    ...extraFields(result.parameters),
  ];
  const setRows = (result.confidenceSets ?? []).flatMap(({ parameter, method, level, intervals }) => {
    const ends = intervals.map(({ lower = -Infinity, upper = Infinity }): Cell[] => [lower, upper]);
    return (ends.length > 0 ? ends : [[null, null]]).map((pair) => [parameter, method, level, ...pair]);
  });
  const testRows = result.tests.map(({ name, subject, statistic, distribution, df, pValue, hypothesis, note }) => {
    return [name, subject, statistic, distribution, df?.join(" "), pValue, hypothesis, note];
  });
  const tables: [name: string, header: string[], rows: Cell[][]][] = [
    ["confidence-sets", ["parameter", "method", "level", "lower", "upper"], setRows],
    ["parameters", fields, result.parameters.map((parameter) => fields.map((field) => fieldOf(parameter, field)))],
    ["tests", ["name", "subject", "statistic", "distribution", "df", "pValue", "hypothesis", "note"], testRows],
    ["statistics", ["name", "value"], Object.entries(result.statistics)],
    ["verdict", ["status", "summary"], result.verdict ? [[result.verdict.status, result.verdict.summary]] : []],
    ["variants", ["variant", "observations", "verdict", "of", "departure", "from", "to"], variantRows(result)],
  ];
  return [
    ...tables.flatMap(([name, header, rows]) => (rows.length > 0 ? { name, pieces: [csvText(header, rows)] } : [])),
    ...exhibitsOf(result).map(({ file, array }) => ({ name: file, pieces: arrayCsv(array) })),
  ];
}
