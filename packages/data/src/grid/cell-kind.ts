import { looksLikeDate } from "../dates/forms";
import { parseSubperiod } from "../dates/names";
import type { Cell } from "./grid";
import { isNumberInSomeStyle, withoutFlag } from "./numbers";

export type Kind = "blank" | "missing" | "number" | "date" | "word";

const missingMark =
  /^(?:\.{1,3}|…|-{1,3}|[–—:]|\.[a-z]|NA|N\/A|n\.a\.?|NaN|ND|NULL|<NA>|#N\/A(?: N\/A)?|#NV|#N\/[BD]|\(NA\))$/i;

export const isMissingMark = (text: string, codes: ReadonlySet<string>): boolean =>
  text.length <= 8 && missingMark.test(text) ? true : codes.has(text);

/** `codes` are the user's own marks of a missing value. A date that is also a number counts as a number. */
export function kindOf(cell: Cell, codes: ReadonlySet<string> = new Set()): Kind {
  if (typeof cell === "number") return "number";
  if (cell === "") return "blank";
  if (isNumberInSomeStyle(cell)) return "number";
  if (isMissingMark(cell, codes)) return "missing";
  const bare = withoutFlag(cell);
  if (bare !== cell && isNumberInSomeStyle(bare)) return "number";
  if (bare !== cell && isMissingMark(bare, codes)) return "missing";
  return looksLikeDate(cell) || parseSubperiod(cell) ? "date" : "word";
}
