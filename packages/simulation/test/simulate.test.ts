import { standardDeviation } from "@shockwise/distributions";
import { mergeShards, simulate, simulateShard } from "@shockwise/simulation";
import { describe, expect, it } from "vitest";
import { entryOf, expectWithinError, range, refusal, warningCodes } from "#testing";
import { plugins } from "./mean-study";

const run = (options, settings?) => simulate(plugins, "mean", options, settings);
const shard = async (index, of, options = { replications: 50, size: [4, 9] }) =>
  JSON.parse(JSON.stringify(await simulateShard(plugins, "mean", options, { index, of })));

describe("summaries", () => {
  it("agree with the normal law", async () => {
    const study = await run({ replications: 20_000 });
    const truths = {
      meanBias: 0,
      medianBias: 0,
      standardDeviation: 0.5,
      rmse: 0.5,
      meanAbsoluteError: 0.5 * Math.sqrt(2 / Math.PI),
      medianAbsoluteError: 0.5 * 0.67449,
      quartileRange: 0.67449,
      decileRange: 1.28155,
      coverage: 0.95,
      signRejectionRate: 0.5,
      warningRate: 0.5,
      silentMissRate: 0.025,
    };
    for (const [name, truth] of Object.entries(truths)) expectWithinError(study, ["mean", name], truth);
  });

  it("have Monte Carlo errors that match their spread over seeds", async () => {
    const studies = await Promise.all(range(200).map((seed) => run({ replications: 400, seed, methods: ["mean"] })));
    for (const name of studies[0].arrays.summary.labels.statistic.filter((name) => name !== "failureRate")) {
      const across = (part) => studies.map((study) => entryOf(study.arrays.summary, ["mean", name], part));
      const stated = across("stdErrors").reduce((a, b) => a + b) / studies.length;
      expect(Math.abs(stated / standardDeviation(across("values")) - 1), name).toBeLessThan(0.2);
    }
  });

  it("count silent misses among all fits, when those that warn give no interval", async () => {
    const studies = await Promise.all([false, true].map((withholds) => run({ replications: 400, withholds })));
    const [given, withheld] = studies.map(({ arrays }) => entryOf(arrays.summary, ["mean", "silentMissRate"]));
    expect(given).toBeGreaterThan(0);
    expect(withheld).toBe(given);
  });

  it("count failures and give the reason", async () => {
    const study = await run({ replications: 400 });
    const rate = (method, name) => entryOf(study.arrays.summary, [method, name]);
    expect(rate("fragile", "failureRate")).toBe(rate("mean", "warningRate"));
    expect(study.statistics.failures).toBe(Math.round(400 * rate("fragile", "failureRate")));
    expect(study.warnings.find(({ code }) => code === "replications-failed").message).toContain("It was positive.");
  });
});

describe("grids and methods", () => {
  it("make each cell equal to a run of its own", async () => {
    const grid = await run({ replications: 100, shift: [0, 2] });
    expect(grid.arrays.summary.dims).toEqual(["shift", "method", "statistic"]);
    expect(grid.arrays.summary.values[1]).toEqual((await run({ replications: 100, shift: 2 })).arrays.summary.values);
  });

  it("leave a method's numbers alone when others are dropped", async () => {
    const [all, one] = await Promise.all([undefined, ["noisy"]].map((methods) => run({ replications: 100, methods })));
    expect(entryOf(one.arrays.summary, ["noisy", "rmse"])).toBe(entryOf(all.arrays.summary, ["noisy", "rmse"]));
    expect(warningCodes(one)).toEqual([]);
  });

  it("refuse an unknown method, and a run too large to hold", async () => {
    expect(await refusal(run({ methods: ["maen"] }))).toContain('"mean"');
    expect(await refusal(run({ replications: 2e9 }))).toContain("replications");
  });
});

describe("shards", () => {
  it("merge, in any order, to the unbroken run", async () => {
    const merged = mergeShards(await Promise.all([3, 1, 2].map((index) => shard(index, 3))));
    expect(merged).toEqual(await run({ replications: 50, size: [4, 9] }));
  });

  it("are named when missing, repeated, foreign or damaged", async () => {
    const [one, two] = [await shard(1, 3), await shard(2, 3)];
    const foreign = await shard(3, 3, { replications: 50, size: [4, 9], seed: 2 });
    const merge = (...shards) => refusal(() => mergeShards(shards, ["a.json", "b.json", "c.json"]));
    expect(await merge(one, two)).toContain("missing: 3/3");
    expect(await merge(one, two, two)).toContain("2/3 is given twice");
    expect(await merge(one, two, foreign)).toMatch(/"c.json" does not belong.*"seed"/);
    expect(await merge(one, two, { ...(await shard(3, 3)), values: "AAAA" })).toContain("3/3 has lost");
    expect(await refusal(shard(4, 3))).toContain("no shard 4/3");
  });
});

describe("a checkpoint", () => {
  const options = { replications: 60, size: [4, 9] };
  async function interrupted() {
    let stored: Uint8Array;
    const checkpoints = {
      read: async () => stored,
      async write(bytes) {
        stored = bytes;
      },
    };
    const stop = new AbortController();
    const onProgress = ({ done }) => done === 75 && stop.abort();
    await expect(run(options, { checkpoints, signal: stop.signal, onProgress })).rejects.toThrow();
    return checkpoints;
  }

  it("resumes where the run stopped, with the same numbers", async () => {
    const seen = [];
    const resumed = await run(options, { checkpoints: await interrupted(), onProgress: ({ done }) => seen.push(done) });
    expect(seen[0]).toBe(76);
    expect(resumed).toEqual(await run(options));
  });

  it("is refused for other options", async () => {
    expect(await refusal(run({ ...options, seed: 5 }, { checkpoints: await interrupted() }))).toContain('"seed"');
  });
});
