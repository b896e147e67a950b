import { type Frame, InputError, quote, resolveColumn } from "@shockwise/core";

/** Whether `name` fits a pattern in which * is any text and ? any one character. Only the last * is ever retried. */
function fits(name: string, pattern: string): boolean {
  let [at, next, star, resume] = [0, 0, -1, 0];
  while (at < name.length) {
    if (pattern[next] === "*") [star, resume] = [next++, at];
    else if (pattern[next] === "?" || pattern[next] === name[at]) [at, next] = [at + 1, next + 1];
    else if (star >= 0) [at, next] = [++resume, star + 1];
    else return false;
  }
  return [...pattern.slice(next)].every((character) => character === "*");
}

/** The columns that names and patterns stand for. A pattern skips those that are `taken`, or listed already. */
export function expandAssets(frame: Frame, entries: readonly string[], taken: readonly string[]): string[] {
  const isPattern = (entry: string): boolean => /[*?]/.test(entry) && !frame.columns.has(entry);
  const used = new Set([
    ...taken,
    ...entries.filter((entry) => !isPattern(entry)).map((name) => resolveColumn(frame, name)),
  ]);
  return entries.flatMap((entry) => {
    if (!isPattern(entry)) return [resolveColumn(frame, entry)];
    const matches = [...frame.columns.keys()].filter((name) => fits(name.toLowerCase(), entry.toLowerCase()));
    if (matches.length === 0) {
      const remedy = "In a pattern, * stands for any text and ? for one character.";
      throw new InputError(`No numeric column fits the pattern ${quote(entry)}.`, remedy, { option: "assets" });
    }
    const fresh = matches.filter((name) => !used.has(name));
    for (const name of fresh) used.add(name);
    return fresh;
  });
}
