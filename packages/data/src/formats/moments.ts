import { formatPeriod } from "@shockwise/core";

export const millisecondsADay = 86_400_000;

/** About the years 0 to 9999, in days from 1970. */
const isInCalendar = (day: number): boolean => day > -719_000 && day < 2_932_000;

/** A day from 1970 as a date. What no calendar holds stays a number, to be refused like any unreadable date. */
export function dayText(day: number): string {
  if (Number.isNaN(day)) return "";
  return isInCalendar(day) ? formatPeriod("daily", Math.floor(day)) : String(day);
}

/** How far a zone's clocks are ahead of UTC at a moment, in milliseconds. Undefined for an unknown zone. */
function offsetsOf(zone: string): ((moment: number) => number) | undefined {
  const parse = (text: string): number => {
    const [, sign, hours = 0, minutes = 0, seconds = 0] = /([+-])(\d\d):?(\d\d)?(?::(\d\d))?$/.exec(text) ?? [];
    return (sign === "-" ? -1000 : 1000) * (3600 * +hours + 60 * +minutes + +seconds);
  };
  if (/^(?:UTC)?[+-]\d\d:?\d\d$/.test(zone)) return () => parse(zone);
  try {
    const format = new Intl.DateTimeFormat("en-US", {
      timeZone: zone.replace(/^dateutil\/(.*zoneinfo\/)?/, ""),
      timeZoneName: "longOffset",
    });
    return (moment) => parse(format.format(moment));
  } catch {
    return undefined;
  }
}

/**
 * Moments, in milliseconds from 1970, as the clocks of `zone` showed them. The zone "local" means that they are such
 * readings already. In UTC or an unknown zone, a time of day ends in Z, which lets the reader of dates doubt it.
 */
export function momentTexts(moments: Float64Array, zone: string | undefined): string[] {
  const isNamed = zone !== undefined && !/^(?:|UTC|GMT|Z|Etc\/(?:UTC|GMT)|\+00:?00)$/i.test(zone);
  const offsetAt = zone === "local" ? () => 0 : isNamed ? offsetsOf(zone) : undefined;
  function write(moment: number): string {
    if (!isInCalendar(moment / millisecondsADay)) return dayText(moment / millisecondsADay);
    const reading = new Date(Math.round(moment) + (offsetAt?.(moment) ?? 0)).toISOString();
    return reading.replace("T00:00:00.000Z", "").replace("Z", offsetAt ? "" : "Z");
  }
  // A panel repeats its moments, and a zone is slow to consult.
  const known = new Map<number, string>();
  return Array.from(moments, (moment) => {
    const text = known.get(moment) ?? write(moment);
    if (known.size < 100_000) known.set(moment, text);
    return text;
  });
}
