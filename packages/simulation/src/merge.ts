import { InputError, quote, type Result } from "@shockwise/core";
import { widthOf } from "./replication-task";
import { addFailure, decodeValues, differenceOf, type Failure, parseShard, rangeOf, type Shard } from "./shard";
import { summarise } from "./summarise";
import { joinVersions } from "./versions";

function inOrder(named: readonly { name: string; shard: Shard }[]): Shard[] {
  const [first] = named;
  const byIndex = new Map<number, (typeof named)[number]>();
  for (const entry of named) {
    const { name, shard } = entry;
    const difference = differenceOf(first.shard, shard);
    if (difference)
      throw new InputError(`${quote(name)} does not belong with ${quote(first.name)}: ${difference}.`, "Leave it out.");
    const twin = byIndex.get(shard.index);
    if (twin)
      throw new InputError(
        `Shard ${shard.index}/${shard.of} is given twice, in ${quote(twin.name)} and ${quote(name)}.`,
        "Leave one out.",
      );
    if (shard.done !== shard.study.cells.length * rangeOf(shard).count) {
      throw new InputError(`${quote(name)} is the checkpoint of an unfinished shard.`, "Resume it, and then merge.");
    }
    byIndex.set(shard.index, entry);
  }
  const { of } = first.shard;
  if (byIndex.size === of) return named.map(({ shard }) => shard).sort((a, b) => a.index - b.index);
  const missing: string[] = [];
  for (let index = 1; index <= of && missing.length < 20; index++)
    if (!byIndex.has(index)) missing.push(`${index}/${of}`);
  const rest = of - byIndex.size - missing.length;
  throw new InputError(
    `These shards are missing: ${missing.join(", ")}${rest > 0 ? `, and ${rest} more` : ""}.`,
    "Run them, and give every file.",
  );
}

/** The result of a study from all its shards, as `JSON.parse` gives them. It equals that of one unbroken run. */
export function mergeShards(stored: readonly unknown[], names: readonly string[] = []): Result {
  if (stored.length === 0) throw new InputError("There are no shards to merge.", "Give every shard's file.");
  const shards = inOrder(
    stored.map((content, i) => {
      const name = names[i] ?? `item ${i + 1}`;
      return { name, shard: parseShard(content, quote(name)) };
    }),
  );
  const { study } = shards[0];
  const packages = joinVersions(shards.map((shard) => shard.packages));
  const size = study.rows.length * widthOf(study);
  const parts = shards.map((shard) => decodeValues(shard, shard.done * size));
  const values = new Float64Array(study.cells.length * study.replications * size);
  const failures: Failure[] = [];
  shards.forEach((shard, s) => {
    const { first, count } = rangeOf(shard);
    for (let cell = 0; cell < study.cells.length; cell++) {
      values.set(
        parts[s].subarray(cell * count * size, (cell + 1) * count * size),
        (cell * study.replications + first) * size,
      );
    }
    for (const failure of shard.failures) addFailure(failures, failure);
  });
  return summarise({ study, packages, failures }, values);
}
