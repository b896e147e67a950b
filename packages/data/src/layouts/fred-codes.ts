import { InputError, quote } from "@shockwise/core";
import { createLagger } from "../prepare/lags";
import { timingOf } from "../prepare/timing";
import { type Log, warn } from "../report";
import { type Column, isNumeric, type Table } from "../table";

/** Applies McCracken and Ng's codes: 1 level, 2 and 3 differences, 4 log, 5 and 6 its differences, 7 change in growth. */
export function applyTransformCodes(table: Table, log: Log): Table {
  if (table.columns.every(({ transformCode }) => transformCode === undefined)) {
    throw new InputError(
      `${log.source} has no row of transformation codes, as FRED-MD and FRED-QD have.`,
      "Leave out --data.transform, and prepare the series with --series.",
      { option: "data.transform" },
    );
  }
  const lag = createLagger(timingOf(table, undefined, log.warnings));
  const change = (x: Float64Array): Float64Array => lag(x, 1).map((earlier, t) => x[t] - earlier);
  const growth = (x: Float64Array): Float64Array => lag(x, 1).map((earlier, t) => x[t] / earlier - 1);
  const columns = table.columns.map((column): Column => {
    if (!isNumeric(column)) return column;
    const { name, values, transformCode: code = Number.NaN } = column;
    if (!Number.isInteger(code) || code < 1 || code > 7) {
      throw new InputError(
        `Column ${quote(name)} of ${log.source} has no transformation code from 1 to 7.`,
        "Correct the row of codes.",
        { column: name },
      );
    }
    const takesLog = code >= 4 && code <= 6;
    if (takesLog && values.some((value) => value <= 0)) {
      warn(
        log,
        "series-undefined",
        `The code of ${quote(name)} asks for a log, so its values of zero or less became missing.`,
      );
    }
    let result = takesLog ? values.map((value) => (value > 0 ? Math.log(value) : Number.NaN)) : values;
    if (code === 7) result = growth(result);
    for (let times = [0, 1, 2, 0, 1, 2, 1][code - 1]; times > 0; times--) result = change(result);
    return { name, values: result };
  });
  return { ...table, columns };
}
