import { basename, dirname, resolve } from "node:path";
import { compareResults, type NamedResult } from "@shockwise/core";
import { addOutputFlags, createCommand } from "../flags/common";
import { type OutputFlags, present } from "../io/present";
import { readResult, resultName, resultPath } from "../io/read-json";

/** What `--out` wrote goes by its folder's name, and any other file by its own. */
function shortName(path: string): string {
  return basename(path) === resultName ? basename(dirname(resolve(path))) : basename(path, ".json");
}

export default async function compare(args: string[]): Promise<void> {
  const command = addOutputFlags(createCommand("compare", "Rank saved results by marginal density, or by DIC"))
    .argument("<result.json...>", "Results, or the folders that hold them")
    .parse(args, { from: "user" });
  const paths = command.args.map(resultPath);
  const short = paths.map(shortName);
  const names = new Set(short).size === short.length ? short : paths;
  const models: NamedResult[] = [];
  for (const [i, path] of paths.entries()) {
    // The arrays take nearly all of a result's memory, and a ranking needs none of them.
    models.push({ name: names[i], result: { ...(await readResult(path)), arrays: {} } });
  }
  await present(compareResults(models), command.opts<OutputFlags>());
}
