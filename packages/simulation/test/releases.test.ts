import { expect, it } from "vitest";
import * as z from "zod";
import { refusal, warningCodes } from "#testing";
import { mergeShards, simulate, simulateShard } from "../src";

function release(version, summary, shape = {}) {
  const methods = [{ name: "draw", run: (estimate) => ({ estimate, truth: 0 }) }];
  const design = () => ({ generate: (random) => random.normal(), methods });
  return [
    { name: "p", version, contract: 1, studies: [{ name: "s", summary, options: z.strictObject(shape), design }] },
  ];
}
const old = release("1.0.0", "A draw");
const reworded = release("1.1.0", "One normal draw");
const extended = release("1.2.0", "One normal draw", { added: z.int().default(1) });
const options = { replications: 20 };

async function checkpointAfter(count) {
  const shard = await simulateShard(old, "s", options, { index: 1, of: 1 });
  const values = Buffer.from(shard.values, "base64");
  const kept = values.subarray(0, (values.length * count) / 20).toString("base64");
  const bytes = Buffer.from(JSON.stringify({ ...shard, done: count, values: kept }));
  return { checkpoints: { read: async () => bytes, write: async () => {} } };
}

it("merges shards of two releases, and says so", async () => {
  const shards = [old, reworded].map((plugins, i) => simulateShard(plugins, "s", options, { index: i + 1, of: 2 }));
  const merged = mergeShards(await Promise.all(shards));
  expect(merged.arrays).toEqual((await simulate(old, "s", options)).arrays);
  expect(merged.provenance.packages.p).toBe("1.0.0, 1.1.0");
  expect(warningCodes(merged)).toContain("mixed-versions");
});

it("resumes in a release with other wording and a new option", async () => {
  const resumed = await simulate(extended, "s", options, await checkpointAfter(8));
  expect(resumed.arrays).toEqual((await simulate(extended, "s", options)).arrays);
  expect(resumed.provenance.packages.p).toBe("1.0.0, 1.2.0");
});

it("credits a finished checkpoint to the release that computed it", async () => {
  const reopened = await simulate(extended, "s", options, await checkpointAfter(20));
  expect(reopened.provenance.packages.p).toBe("1.0.0");
  expect(warningCodes(reopened)).not.toContain("mixed-versions");
});

it("refuses to resume with the new option set", async () => {
  const resuming = simulate(extended, "s", { ...options, added: 2 }, await checkpointAfter(8));
  expect(await refusal(resuming)).toMatch(/option "added" differs/);
});
