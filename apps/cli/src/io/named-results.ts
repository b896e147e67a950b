import { basename, dirname, resolve } from "node:path";
import type { NamedResult, Result } from "@shockwise/core";
import { readResult, resultName, resultPath } from "./read-json";

/** What `--out` wrote goes by its folder's name, and any other file by its own. */
function shortName(path: string): string {
  return basename(path) === resultName ? basename(dirname(resolve(path))) : basename(path, ".json");
}

/** Reads results one after another, keeping of each what `keep` leaves. Where short names clash, the paths name them. */
export async function readNamedResults(
  given: readonly string[],
  keep = (result: Result): Result => result,
): Promise<NamedResult[]> {
  const paths = given.map(resultPath);
  const short = paths.map(shortName);
  const names = new Set(short).size === short.length ? short : paths;
  const results: NamedResult[] = [];
  for (const [i, path] of paths.entries()) results.push({ name: names[i], result: keep(await readResult(path)) });
  return results;
}
