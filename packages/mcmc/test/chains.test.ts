import { createContext, createRegistry, type RunSettings } from "@shockwise/core";
import { correlation, standardDeviation } from "@shockwise/distributions";
import { identity } from "@shockwise/linalg";
import { describe, expect, it } from "vitest";
import * as z from "zod";
import { memoryCheckpoints, refusal } from "#testing";
import {
  acceptanceRate,
  createMetropolis,
  defineSampler,
  metropolisStep,
  type RunPlan,
  runChains,
  traceOf,
} from "../src";

/** A normal with standard deviations 1 and `scale`, and correlation 0.9. */
const sampler = defineSampler("test/normal", ({ scale }: { scale: number }) => {
  const logDensity = ([x, y]: Float64Array) => -(x * x + (y / scale - 0.9 * x) ** 2 / 0.19) / 2;
  const start = () => ({ point: Float64Array.of(3, 0), tuning: createMetropolis(identity(2)) });
  type State = ReturnType<typeof start>;
  return {
    start,
    sweep: ({ tuning, point }: State, random, adapting) =>
      void metropolisStep(tuning, point, logDensity, random, adapting),
    record: ({ point }: State, draw) => draw.set(point),
  };
});
const registry = createRegistry([{ name: "test", version: "1", contract: 1, tasks: [sampler] }]);
const prior = { tightness: z.number().default(0.3) };
const shape = { lags: z.int().default(1), horizon: z.int().default(20), prior: z.strictObject(prior).prefault({}) };
/** The inputs of a release whose schema has these options too. */
function given(options = {}, y = [1, 2, 4], added = {}) {
  const schema = z.strictObject({ ...shape, ...added });
  return {
    columns: [["y", y] as const],
    labels: [1, 2, 3],
    options: schema.parse(options),
    schema,
    mayChange: ["horizon"],
  };
}
const plan = { draws: 200, burnIn: 100, thin: 3, chains: 2, seed: 1, width: 2, inputs: given() };
const run = (changes: Partial<RunPlan> = {}, settings: RunSettings = {}, scale = 100) =>
  runChains(createContext(registry, settings), sampler, { scale }, { ...plan, ...changes });

describe("runChains", () => {
  it("adapts to a badly scaled target", async () => {
    const { draws, states } = await run({ draws: 10_000, burnIn: 2000 });
    const [x, y] = [traceOf(draws, 0)[0], traceOf(draws, 1)[0]];
    expect(standardDeviation(y) / 100).toBeCloseTo(1, 1);
    expect(correlation(x, y)).toBeCloseTo(0.9, 1);
    expect(Math.abs(acceptanceRate(states.map(({ tuning }) => tuning)) - 0.337)).toBeLessThan(0.06);
    expect(draws.chains[0]).not.toEqual(draws.chains[1]);
  });

  it("thins by keeping every third sweep", async () => {
    const every = traceOf((await run({ draws: 600, thin: 1 })).draws, 0)[1];
    expect(traceOf((await run()).draws, 0)[1]).toEqual(every.filter((_, i) => i % 3 === 2));
  });

  it("refuses draws that would not fit in memory", async () => {
    await expect(run({ draws: 1e7, width: 100 })).rejects.toThrow(/16.0 GB/);
  });
});

describe("checkpoints", () => {
  it.each([10, 150])("resume a run stopped after %i sweeps to the same numbers", async (stop) => {
    const checkpoints = memoryCheckpoints();
    const controller = new AbortController();
    const onProgress = ({ done }: { done: number }) => void (done > stop && controller.abort());
    await expect(run({}, { checkpoints, onProgress, signal: controller.signal })).rejects.toThrow();
    const progress: number[] = [];
    expect(await run({}, { checkpoints, onProgress: ({ done }) => progress.push(done) })).toEqual(await run());
    expect(progress[0]).toBeGreaterThan(stop + 16);
  });

  it("extend a finished run", async () => {
    const checkpoints = memoryCheckpoints();
    await run({ draws: 50 }, { checkpoints });
    expect(await run({}, { checkpoints })).toEqual(await run());
  });

  describe("in a later release", () => {
    const later = {
      df: z.number().default(5),
      prior: z.strictObject({ ...prior, decay: z.number().default(1) }).prefault({}),
    };
    async function reopen(inputs, scale = 100) {
      const checkpoints = memoryCheckpoints();
      await run({}, { checkpoints });
      return (await run({ inputs }, { checkpoints }, scale)).draws;
    }

    it.each([
      ["the model's derived numbers differ", given(), 100 + 1e-13],
      ["a transformed column differs in its last bits", given({}, [1, 2 + 1e-15, 4]), 100],
      ["options have been added, and take their defaults", given({}, undefined, later), 100],
      ["only the output is asked for otherwise", given({ horizon: 4 }), 100],
    ])("open when %s", async (_, inputs, scale) => {
      expect(await reopen(inputs, scale)).toEqual((await run()).draws);
    });

    it.each([
      [/column "y" has other values/, given({}, [1, 2 + 1e-9, 4])],
      [/column "y" has other values/, given({}, [2, 1, 4])],
      [/other rows/, { ...given(), labels: [2, 3, 4] }],
      [/"prior.tightness" set to 0.3, and this run has 0.2/, given({ prior: { tightness: 0.2 } })],
      [/"prior.decay" set to 1, and this run has 2/, given({ prior: { decay: 2 } }, undefined, later)],
      [
        /without "breaks", and this run has \[2\]/,
        given({ breaks: [2] }, undefined, { breaks: z.array(z.int()).optional() }),
      ],
      [/"lags" set to 1, and this run has 2/, given({}, undefined, { lags: z.int().default(2) })],
    ])("are refused with %s", async (message, inputs) => {
      expect(await refusal(reopen(inputs))).toMatch(message);
    });
  });

  it("are refused when from another run, damaged or of another version", async () => {
    const checkpoints = memoryCheckpoints();
    await run({}, { checkpoints });
    await expect(run({ seed: 2 }, { checkpoints })).rejects.toThrow(/"seed" set to 1/);
    await expect(run({ draws: 50 }, { checkpoints })).rejects.toThrow(/200 or more/);
    const bytes = checkpoints.saved.get(undefined);
    bytes[bytes.length - 3] ^= 1;
    await expect(run({}, { checkpoints })).rejects.toThrow(/damaged/);
    bytes["shockwise.checkpoint ".length]++;
    await expect(run({}, { checkpoints })).rejects.toThrow(/format version 2/);
    bytes[0]++;
    await expect(run({}, { checkpoints })).rejects.toThrow(/other than a checkpoint/);
  });
});
