import { InputError, quote } from "@shockwise/core";
import { type Log, warn } from "../report";
import { type DecimalMark, parseNumber, withoutFlag } from "./numbers";

/** Settles the decimal mark from the cells that only one mark explains. 1,234 and 1.234 alone settle nothing. */
export function chooseDecimalMark(cells: Iterable<string>, separator: string | undefined, log: Log): DecimalMark {
  let [points, commas] = [0, 0];
  let doubtful: string | undefined;
  for (const written of cells) {
    if (!written.includes(".") && !written.includes(",")) continue;
    const cell = withoutFlag(written);
    const [withPoint, withComma] = [parseNumber(cell, "."), parseNumber(cell, ",")].map((x) => !Number.isNaN(x));
    if (withPoint && withComma) doubtful = doubtful?.includes(",") ? doubtful : cell;
    else if (withPoint) points++;
    else if (withComma) commas++;
    if (points + commas >= 1000) break;
  }
  if (points + commas > 0 || doubtful === undefined) return commas > points ? "," : ".";

  const isComma = doubtful.includes(",");
  const problem = `In ${log.source}, the ${isComma ? "comma" : "point"} in ${quote(doubtful)} may mark decimals or thousands.`;
  const remedy = "Give the decimal mark with --data.decimal point or --data.decimal comma.";
  if (separator === ";" || (isComma && separator !== ",")) {
    throw new InputError(problem, remedy, { option: "data.decimal" });
  }
  if (isComma || separator === "\t") {
    warn(log, "decimal-mark-assumed", `${problem} It was read as ${parseNumber(doubtful, ".")}.`, remedy);
  }
  return ".";
}
