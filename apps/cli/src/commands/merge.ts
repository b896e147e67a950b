import { mergeShards } from "@shockwise/simulation";
import { addOutputFlags, createCommand } from "../flags/common";
import { type OutputFlags, present } from "../io/present";
import { readShard } from "../io/read-json";

export default async function merge(args: string[]): Promise<void> {
  const command = addOutputFlags(createCommand("merge", "Join the shards of a study into its result"))
    .argument("<shard.json...>")
    .parse(args, { from: "user" });
  const shards = [];
  for (const path of command.args) shards.push(await readShard(path));
  await present(mergeShards(shards, command.args), command.opts<OutputFlags>());
}
