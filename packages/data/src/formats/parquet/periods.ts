import { formatPeriod, quote } from "@shockwise/core";
import { monthOfName } from "../../dates/names";
import { type Log, warn } from "../../report";
import type { Column } from "../../table";
import { dayText } from "../moments";

const weekdays = ["SUN", "MON", "TUE", "WED", "THU", "FRI", "SAT"];

/** How to write the period that pandas numbers from 1970. `anchor` ends its year or week. */
function writerFor(unit: string, anchor: string): ((ordinal: number) => string) | undefined {
  const earlier = 12 - (monthOfName(anchor) ?? 12);
  switch (unit.replace(/E$/, "")) {
    case "A":
    case "Y":
      return (years) => formatPeriod("annual", 1970 + years);
    case "Q":
      return (quarters) => formatPeriod("quarterly", 4 * 1970 + quarters + Math.floor((1 - earlier) / 3));
    case "M":
      return (months) => formatPeriod("monthly", 12 * 1970 + months);
    case "W":
      return (weeks) => dayText(7 * weeks - 4 + Math.max(0, weekdays.indexOf(anchor)));
    case "B":
      return (days) => dayText(days + 2 * Math.floor((days + 3) / 5));
    case "D":
      return dayText;
    default:
      return undefined;
  }
}

/** pandas' periods as dates. Those shorter than a day only count time. */
export function periodColumn(name: string, ordinals: Float64Array, frequency: string, log: Log): Column {
  const [unit, anchor = ""] = frequency.replace(/^\d+/, "").split("-");
  const write = writerFor(unit, anchor);
  if (!write) return { name, values: ordinals, countsTime: true };
  if ((monthOfName(anchor) ?? 12) !== 12) {
    const reading = unit.startsWith("Q") ? "the calendar quarter of its middle month" : "the year in which it ends";
    const message = `Column ${quote(name)} of ${log.source} counts fiscal periods (${frequency}), and each was dated by ${reading}.`;
    warn(log, "fiscal-periods", message, "Check the span of the dates.");
  }
  // The lowest integer stands for a missing period.
  return { name, values: Array.from(ordinals, (ordinal) => (ordinal > -1e18 ? write(ordinal) : "")), holdsDates: true };
}
