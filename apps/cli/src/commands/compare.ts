import { compareResults } from "@shockwise/core";
import { addOutputFlags, createCommand } from "../flags/common";
import { readNamedResults } from "../io/named-results";
import { type OutputFlags, present } from "../io/present";

export default async function compare(args: string[]): Promise<void> {
  const command = addOutputFlags(createCommand("compare", "Rank saved results by marginal density, or by DIC"))
    .argument("<result.json...>", "Results, or the folders that hold them")
    .parse(args, { from: "user" });
  // The arrays take nearly all of a result's memory, and a ranking needs none of them.
  const models = await readNamedResults(command.args, (result) => ({ ...result, arrays: {} }));
  await present(compareResults(models), command.opts<OutputFlags>());
}
