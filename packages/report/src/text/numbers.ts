/** What stands for a value that is null. */
export const dash = "–";

/** Past these, a small or large number is written with an exponent. */
const mostDecimals = 6;
const largestPlain = 1e7;
/** Numbers share their decimals when that adds no more than this many to any of them. */
const mostPadding = 2;

function exponentOf(value: number): number {
  return Math.floor(Math.log10(Math.abs(value)));
}

/** The decimals that show `scale` to so many significant digits. NaN if it is zero or missing. */
export function decimalsFor(scale: number, digits: number): number {
  return scale && Number.isFinite(scale) ? digits - 1 - exponentOf(scale) : Number.NaN;
}

/** The decimals that suit an estimate: those of its standard error, unless that is all but zero or dwarfs it. */
export function decimalsForEstimate(estimate: number, stdError: number): number {
  if (!(stdError > 1e-10 * Math.abs(estimate))) return decimalsFor(estimate, 3);
  const own = decimalsFor(stdError, 2);
  const forBoth = Math.min(own + 1, decimalsFor(Math.max(Math.abs(estimate), stdError), 3));
  return Math.max(own, forBoth, estimate ? Math.min(decimalsFor(estimate, 2), 2) : own);
}

/** The decimals that all of a group can share, or NaN if their units are too far apart. */
export function sharedDecimals(needs: readonly number[]): number {
  const known = needs.filter((need) => !Number.isNaN(need));
  const most = Math.max(...known);
  return known.length > 0 && most - Math.min(...known) <= mostPadding ? most : Number.NaN;
}

/** Each need, raised to that of its group where the group can share one. */
export function alignDecimals(needs: readonly number[]): number[] {
  const shared = sharedDecimals(needs);
  return needs.map((need) => (Number.isNaN(shared) ? need : shared));
}

export function withExponent(value: number, decimals?: number): string {
  return value.toExponential(decimals).replace("e+", "e");
}

/** A number at so many decimals, which may be negative for a large one. With NaN, it has three significant digits. */
export function formatNumber(value: number | null | undefined, decimals = Number.NaN): string {
  if (typeof value !== "number" || !Number.isFinite(value)) return dash;
  const places = Number.isNaN(decimals) ? decimalsFor(value, 3) : decimals;
  if (value === 0) return places > 0 && places <= mostDecimals ? value.toFixed(places) : "0";
  if ((places > mostDecimals && Math.abs(value) < 1e-3) || Math.abs(value) >= largestPlain) {
    return withExponent(value, Math.min(Math.max(exponentOf(value) + places, 2), mostDecimals));
  }
  return value.toFixed(Math.min(Math.max(places, 0), 12)).replace(/^-(?=[0.]+$)/, "");
}

/** The end of an interval, which may be unbounded. */
export function formatEnd(value: number, decimals?: number): string {
  return Math.abs(value) === Infinity ? `${value < 0 ? "-" : ""}∞` : formatNumber(value, decimals);
}

export function isCount(value: number): boolean {
  return Number.isInteger(value) && Math.abs(value) < largestPlain;
}

/** A number that stands alone. Large ones keep two decimals, since likelihoods are read by their differences. */
export function formatStatistic(value: number | null | undefined): string {
  if (typeof value !== "number") return dash;
  if (isCount(value)) return String(value);
  return formatNumber(value, Math.max(decimalsFor(value, 4), Math.abs(value) < largestPlain ? 2 : -Infinity));
}

export function formatPValue(value: number | null | undefined): string {
  if (typeof value !== "number") return dash;
  return value < 0.001 ? "<0.001" : value.toFixed(3);
}

/** A label as text, rid of the rounding error in a computed one such as 0.30000000000000004. */
export function formatLabel(label: string | number): string {
  return String(typeof label === "number" && !Number.isInteger(label) ? Number(label.toPrecision(8)) : label);
}
