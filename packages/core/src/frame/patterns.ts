import { InputError } from "../errors";
import { quote } from "../wording";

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

export const foldName = (name: string): string => name.trim().toLowerCase();

/**
 * A list with each pattern replaced by the `names` that fit it, in their order. A column's own name is no pattern, and
 * a pattern adds no column that is listed already or that `isWanted` turns down.
 */
export function expandPatterns(
  entries: readonly string[],
  names: readonly string[],
  option: string,
  isWanted: (name: string, pattern: string) => boolean = () => true,
): string[] {
  const known = new Set(names.map(foldName));
  const isPattern = (entry: string): boolean => /[*?]/.test(entry) && !known.has(foldName(entry));
  const listed = new Set(entries.filter((entry) => !isPattern(entry)).map(foldName));
  const added = new Set<string>();
  return entries.flatMap((entry) => {
    if (!isPattern(entry)) return [entry];
    const matches = names.filter((name) => fits(foldName(name), foldName(entry)));
    if (matches.length === 0) {
      const problem = `No column fits the pattern ${quote(entry)} in "${option}".`;
      throw new InputError(problem, "In a pattern, * stands for any text and ? for one character.", { option });
    }
    const fresh = matches.filter((name) => !listed.has(foldName(name)) && !added.has(name) && isWanted(name, entry));
    for (const name of fresh) added.add(name);
    return fresh;
  });
}
