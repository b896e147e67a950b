import { distance } from "fastest-levenshtein";

const longestQuote = 80;
const longestList = 15;

/** A user's text in quotes, with control characters escaped and a very long text cut. */
export function quote(text: string): string {
  return JSON.stringify(text.length > longestQuote ? `${text.slice(0, longestQuote)}…` : text);
}

/** `"a", "b" and "c"`. A long list ends with a count of the rest. */
export function quoteList(names: readonly string[], conjunction: "and" | "or" = "and"): string {
  const shown = names.slice(0, longestList).map(quote);
  if (names.length > longestList) shown.push(`${names.length - longestList} more`);
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} ${conjunction} ${shown.at(-1)}`;
}

/** `1 lag`, `1,000 lags`. */
export function countOf(count: number, noun: string, plural = `${noun}s`): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ",")} ${count === 1 ? noun : plural}`;
}

/** `p = 0.031`, or `p < 0.001`. */
export function describePValue(pValue: number): string {
  return pValue < 0.001 ? "p < 0.001" : `p = ${pValue.toFixed(3)}`;
}

/** The remedy for an unknown name: the nearest known one if any is near, and otherwise all of them. */
export function suggest(unknown: string, known: readonly string[]): string {
  if (known.length === 0) return "There is none to choose from.";
  const gaps = known.map((name) => distance(unknown.toLowerCase(), name.toLowerCase()));
  const least = gaps.reduce((a, b) => Math.min(a, b));
  const isNear = least <= Math.max(1, Math.floor(unknown.length / 3)) && least < unknown.length;
  if (isNear) return `Did you mean ${quote(known[gaps.indexOf(least)])}?`;
  return `Choose from ${quoteList(known, "or")}.`;
}
