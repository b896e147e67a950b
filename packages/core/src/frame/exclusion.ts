import * as z from "zod";
import { InputError } from "../errors";
import { dateOption } from "../options/fields";
import type { Label, Warning } from "../result/schema";
import { covered } from "./rows";
import type { Timeline } from "./time-series";

/** Dates from `from` to `to`, both included. Without `to`, all that `from` covers: 2020 covers four quarters. */
export interface DateRange {
  from: Label;
  to?: Label;
}

const range = z.strictObject({
  from: dateOption().describe("The first date left out"),
  to: dateOption().optional().describe("The last date left out; by default the end of from"),
});

function parseRange(text: Label): DateRange {
  const [from, ...rest] = String(text).split(":");
  return rest.length > 0 ? { from, to: rest.join(":") } : { from };
}

/** The option `exclude` of a time-series estimator. */
export const excludeOption = z
  .array(z.union([dateOption().transform(parseRange), range]))
  .max(1000)
  .optional()
  .describe("Dates that are not fitted, such as 2020Q1:2021Q2. They still serve as lags");

/** A range as the option `exclude` takes it on the command line. */
export function describeRange({ from, to = from }: DateRange): string {
  return from === to ? String(from) : `${from}:${to}`;
}

/** The positions in `timeline` that `ranges` cover, in order, and a warning for each range that covers none. */
export function excludedRows(
  { labels, dates }: Timeline,
  ranges: readonly DateRange[] = [],
): { excluded: Int32Array; warnings: Warning[] } {
  const option = "exclude";
  const periods = dates?.periods ?? Int32Array.from(labels, Number);
  const isExcluded = new Uint8Array(periods.length);
  const warnings: Warning[] = [];
  for (const { from, to = from } of ranges) {
    const [first, last] = [covered(dates, from, option)[0], covered(dates, to, option)[1]];
    if (last < first) {
      throw new InputError(`The excluded dates from ${from} to ${to} end before they start.`, "Swap them.", { option });
    }
    const inside = [...periods.keys()].filter((t) => periods[t] >= first && periods[t] <= last);
    for (const t of inside) isExcluded[t] = 1;
    if (inside.length > 0) continue;
    warnings.push({
      code: "nothing-excluded",
      message: `The excluded dates ${describeRange({ from, to })} lie outside the sample, which runs from ${labels[0]} to ${labels.at(-1)}.`,
      remedy: "Check those dates, or leave them out.",
    });
  }
  return { excluded: Int32Array.from(periods.keys()).filter((t) => isExcluded[t]), warnings };
}
