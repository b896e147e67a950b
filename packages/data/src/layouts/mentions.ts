import { dataLimits } from "../limits";

/** Every text among a spec's values, in lower case, each on a line. */
export function textOfSpec(value: unknown, depth = 0): string {
  if (typeof value === "string") return `\n${value.toLowerCase()}\n`;
  if (typeof value !== "object" || value === null || depth > dataLimits.nesting) return "";
  return Object.values(value)
    .map((item) => textOfSpec(item, depth + 1))
    .join("");
}

/** Whether a column's name stands in that text as a whole word, alone or in a formula. */
export function mentions(specText: string, name: string): boolean {
  const pieces = specText.split(name.toLowerCase());
  const isWordPart = (letter = ""): boolean => /[\p{L}\p{N}_]/u.test(letter);
  return pieces.some((after, i) => i > 0 && !isWordPart(pieces[i - 1].at(-1)) && !isWordPart(after[0]));
}
