import { formatPeriod } from "@shockwise/core";
import type { Cell, Grid } from "../../grid/grid";

export interface Sheet {
  name: string;
  hidden: boolean;
  read(): Grid;
}

/** Whether a number format, such as `mmm-yy`, shows a date. */
export function showsDate(code: string): boolean {
  const symbols = code.slice(0, 255).replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|general/gi, "");
  return /[dy]|mmm/i.test(symbols) && !/[#?]/.test(symbols);
}

export function dateOfSerial(serial: number, countsFrom1904: boolean): Cell {
  if (!(Math.abs(serial) <= 400_000)) return serial;
  // Excel counts a 29 February 1900. The small term keeps a midnight that was rounded down in its day.
  const origin = countsFrom1904 ? -24_107 : serial >= 1 && serial < 60 ? -25_568 : -25_569;
  return formatPeriod("daily", origin + Math.floor(serial + 1e-6));
}
