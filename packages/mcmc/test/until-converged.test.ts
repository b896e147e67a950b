import { createContext, createRegistry } from "@shockwise/core";
import { describe, expect, it } from "vitest";
import * as z from "zod";
import { memoryCheckpoints } from "#testing";
import { defineSampler, diagnose, runUntilConverged, traceOf } from "../src";

/** An autoregression, which takes (1 + root) / (1 - root) sweeps for an effective draw. */
const sampler = defineSampler("test/slow", (root: number) => ({
  start: () => ({ x: 0 }),
  sweep(state, random) {
    state.x = root * state.x + random.normal();
  },
  record: ({ x }, draw) => draw.set([x, -x]),
}));
const registry = createRegistry([{ name: "test", version: "1", contract: 1, tasks: [sampler] }]);
const schema = z.strictObject({ lags: z.int().optional() });
const inputsWith = (options) => ({ columns: [], options, schema, resolve: ({ lags = 4 }) => ({ lags }) });
const tracesOf = (draws) => [{ name: "x", chains: traceOf(draws, 0) }];
const plan = {
  burnIn: 100,
  thin: 1,
  chains: 2,
  maxSweeps: 80_000,
  seed: 1,
  width: 2,
  inputs: inputsWith({}),
  tracesOf,
};
const run = (changes = {}, settings = {}, root = 0.995) =>
  runUntilConverged(createContext(registry, settings), sampler, root, { ...plan, ...changes });

describe("chains of open length", () => {
  it("stop at once when they mix well", async () => {
    expect((await run({}, {}, 0.5)).findings).toEqual({ resolvedOptions: { draws: 2500, thin: 1 }, notes: [] });
  });

  it("run on until they converge, and give the draws of a run with the settled options", async () => {
    const { draws, settled } = await run();
    expect(settled.thin).toBeGreaterThan(4);
    expect(diagnose(traceOf(draws, 0)).ess).toBeGreaterThan(100);
    expect((await run(settled)).draws).toEqual(draws);
  });

  it("keep to the budget, and to a given number of draws", async () => {
    expect((await run({ maxSweeps: 9999 })).settled).toMatchObject({ draws: 2500, thin: 2 });
    expect((await run({ draws: 2500 })).settled).toMatchObject({ draws: 2500, thin: 1 });
  });

  it("resume from a checkpoint that was made while they ran on", async () => {
    const checkpoints = { ...memoryCheckpoints(), seconds: 0 };
    const stop = new AbortController();
    const onProgress = ({ done }) => done > 6000 && stop.abort();
    await expect(run({}, { checkpoints, onProgress, signal: stop.signal })).rejects.toThrow();
    expect((await run({}, { checkpoints })).draws).toEqual((await run()).draws);
  });

  it("repeat a finished checkpoint, converged or not, and extend it on request", async () => {
    const [fixed, open] = [memoryCheckpoints(), memoryCheckpoints()];
    const short = await run({ draws: 2500 }, { checkpoints: fixed });
    expect((await run({}, { checkpoints: fixed })).draws).toEqual(short.draws);
    await run({ maxSweeps: 5000 }, { checkpoints: open });
    const { draws, settled } = await run({}, { checkpoints: open });
    expect(draws).toEqual((await run()).draws);
    // With another root any new sweep would show.
    for (const options of [{}, settled]) expect((await run(options, { checkpoints: open }, 0)).draws).toEqual(draws);
    expect((await run({ draws: 3000 }, { checkpoints: open })).settled).toEqual({ ...settled, draws: 3000 });
  });
});

it("takes a default that is spelled out for no change, either way", async () => {
  for (const [first, second] of [
    [{}, { lags: 4 }],
    [{ lags: 4 }, {}],
  ]) {
    const checkpoints = memoryCheckpoints();
    const withOptions = (options) => run({ draws: 20, inputs: inputsWith(options) }, { checkpoints });
    const { draws } = await withOptions(first);
    expect((await withOptions(second)).draws).toEqual(draws);
    await expect(withOptions({ lags: 3 })).rejects.toThrow(/"lags" set to 4, and this run has 3/);
  }
});
