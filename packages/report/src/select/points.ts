import { InputError, type Label, parsePeriod, periodsPerYear, quote } from "@shockwise/core";

const millisecondsADay = 86_400_000;

/** The first day of a date and the first after it, so that 1980 covers its quarters. A number covers itself. */
function spanOf(label: Label, isDate: boolean): [start: number, end: number] | undefined {
  if (!isDate) return Number.isNaN(Number(label)) ? undefined : [Number(label), Number(label) + 1e-9];
  const date = parsePeriod(String(label));
  if (!date) return undefined;
  const perYear = periodsPerYear(date.frequency);
  const day = (period: number) =>
    perYear ? new Date(0).setUTCFullYear(0, (12 * period) / perYear, 1) / millisecondsADay : period;
  return [day(date.period), day(date.period + 1)];
}

/** The labels that a list of points and of ranges `from:to` covers. Either end of a range may be left open. */
export function pickPoints(labels: readonly Label[], wishes: readonly Label[], option: string): Label[] {
  const isDate = typeof labels[0] === "string";
  const spans = labels.map((label) => spanOf(label, isDate) ?? [Number.NaN, Number.NaN]);
  const picked = wishes.flatMap((wish) => {
    const ends = String(wish).split(":");
    const [from, to] = [ends[0], ends[ends.length - 1]].map((end) =>
      end.trim() === "" ? [-Infinity, Infinity] : spanOf(end, isDate),
    );
    const found =
      from && to && ends.length <= 2 ? labels.filter((_, i) => spans[i][1] > from[0] && spans[i][0] < to[1]) : [];
    if (found.length > 0) return found;
    throw new InputError(
      `Option "${option}" holds ${quote(String(wish))}, which is not among those of the result.`,
      `Choose from ${labels[0]} to ${labels.at(-1)}, with a colon for a range.`,
      { option },
    );
  });
  return [...new Set(picked)];
}
