import { expect, it } from "vitest";
import * as z from "zod";
import { refusal, warningCodes } from "#testing";
import { mergeShards, simulate, simulateShard } from "../src";

function release(version, { summary = "A draw", shape = {}, rows = ["draw", "fragile"], tests = ["sign"] } = {}) {
  const method = (name) => ({
    name,
    run(sample, random) {
      if (name === "fragile" && sample > 1) throw new Error("It was large.");
      return { estimate: sample + random.normal(), truth: 0, pValues: { sign: sample > 0 ? 0.01 : 0.5, size: 0.01 } };
    },
  });
  const design = ({ shift }) => ({ generate: (random) => shift + random.normal(), methods: rows.map(method), tests });
  const options = z.strictObject({ shift: z.number().default(0), ...shape });
  return [{ name: "p", version, contract: 1, studies: [{ name: "s", summary, options, design }] }];
}
const old = release("1.0.0");
const withOptions = release("1.1.0", {
  summary: "One normal draw",
  shape: { added: z.int().default(1), group: z.strictObject({ inner: z.int().default(2) }).prefault({}) },
});
const withRows = release("1.2.0", { rows: ["added", "fragile", "draw"], tests: ["size", "sign"] });
const options = { replications: 20, shift: [0, 1] };

async function checkpointAfter(count) {
  const shard = await simulateShard(old, "s", options, { index: 1, of: 1 });
  let bytes: Uint8Array = Buffer.from(JSON.stringify(shard));
  const checkpoints = {
    read: async () => bytes,
    async write(written) {
      bytes = written;
    },
  };
  if (count === shard.done) return { checkpoints };
  bytes = undefined;
  const stop = new AbortController();
  const onProgress = ({ done }) => done === count && stop.abort();
  await expect(simulate(old, "s", options, { checkpoints, onProgress, signal: stop.signal })).rejects.toThrow();
  return { checkpoints };
}

const merge = async (...releases) =>
  mergeShards(
    await Promise.all(releases.map((plugins, i) => simulateShard(plugins, "s", options, { index: i + 1, of: 2 }))),
  );

it("merges shards of releases with other wording and options, and says so", async () => {
  const merged = await merge(old, withOptions);
  expect(merged.arrays).toEqual((await simulate(old, "s", options)).arrays);
  expect(merged.provenance.packages.p).toBe("1.0.0, 1.1.0");
  expect(warningCodes(merged)).toContain("mixed-versions");
  expect(warningCodes(merged)).not.toContain("partial-study");
  expect((await merge(withOptions, old)).arrays.summary).toEqual(merged.arrays.summary);
});

it("merges the rows and tests that all shards have, and names the others", async () => {
  const [merged, whole] = [await merge(old, withRows), await simulate(old, "s", options)];
  expect([merged.arrays, merged.statistics]).toEqual([whole.arrays, whole.statistics]);
  expect(merged.warnings.find(({ code }) => code === "partial-study").message).toContain('"added" or "size"');
  const reordered = await simulate(old, "s", { ...options, methods: ["fragile", "draw"] });
  expect((await merge(withRows, old)).arrays).toEqual(reordered.arrays);
});

it("resumes in a release with other wording and new options", async () => {
  const resumed = await simulate(withOptions, "s", { ...options, added: 1 }, await checkpointAfter(8));
  expect(resumed.arrays).toEqual((await simulate(withOptions, "s", options)).arrays);
  expect(resumed.provenance.packages.p).toBe("1.0.0, 1.1.0");
});

it("resumes in a release with a new method and test, and finishes the rows that it began", async () => {
  const settings = await checkpointAfter(28);
  const resumed = await simulate(withRows, "s", options, settings);
  expect(resumed.arrays).toEqual((await simulate(old, "s", options)).arrays);
  expect(warningCodes(resumed)).toContain("partial-study");
  expect(await simulate(withRows, "s", options, settings)).toEqual(resumed);
});

it("credits a finished checkpoint to the release that computed it", async () => {
  const reopened = await simulate(withOptions, "s", options, await checkpointAfter(40));
  expect(reopened.provenance.packages.p).toBe("1.0.0");
  expect(warningCodes(reopened)).not.toContain("mixed-versions");
});

it("refuses to resume with a new option set, or with a method gone", async () => {
  const resuming = async (plugins, more) =>
    refusal(simulate(plugins, "s", { ...options, ...more }, await checkpointAfter(8)));
  expect(await resuming(withOptions, { added: 2 })).toContain('option "added" is unset, not 2');
  expect(await resuming(withOptions, { group: { inner: 3 } })).toContain('option "group.inner"');
  expect(await resuming(release("2.0.0", { rows: ["draw"] }))).toContain('has no "fragile"');
});
