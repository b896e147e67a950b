import { type CheckpointStore, createContext, createRegistry, type RunSettings } from "@shockwise/core";
import { correlation, standardDeviation } from "@shockwise/distributions";
import { identity } from "@shockwise/linalg";
import { describe, expect, it } from "vitest";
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
const plan = { draws: 200, burnIn: 100, thin: 3, chains: 2, seed: 1, width: 2 };
const run = (changes: Partial<RunPlan> = {}, settings: RunSettings = {}, scale = 100) =>
  runChains(createContext(registry, settings), sampler, { scale }, { ...plan, ...changes });

function memoryStore(): CheckpointStore & { bytes?: Uint8Array } {
  return {
    seconds: 0,
    async read() {
      return this.bytes;
    },
    async write(bytes) {
      this.bytes = bytes;
    },
  };
}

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
    const checkpoints = memoryStore();
    const controller = new AbortController();
    const onProgress = ({ done }: { done: number }) => void (done > stop && controller.abort());
    await expect(run({}, { checkpoints, onProgress, signal: controller.signal })).rejects.toThrow();
    const progress: number[] = [];
    expect(await run({}, { checkpoints, onProgress: ({ done }) => progress.push(done) })).toEqual(await run());
    expect(progress[0]).toBeGreaterThan(stop + 16);
  });

  it("extend a finished run", async () => {
    const checkpoints = memoryStore();
    await run({ draws: 50 }, { checkpoints });
    expect(await run({}, { checkpoints })).toEqual(await run());
  });

  it("are refused when from another run, damaged or of another version", async () => {
    const checkpoints = memoryStore();
    await run({}, { checkpoints });
    await expect(run({}, { checkpoints }, 99)).rejects.toThrow(/other data/);
    await expect(run({ seed: 2 }, { checkpoints })).rejects.toThrow(/"seed" set to 1/);
    await expect(run({ draws: 50 }, { checkpoints })).rejects.toThrow(/200 or more/);
    const bytes = checkpoints.bytes ?? new Uint8Array();
    bytes[bytes.length - 3] ^= 1;
    await expect(run({}, { checkpoints })).rejects.toThrow(/damaged/);
    bytes["shockwise.checkpoint ".length]++;
    await expect(run({}, { checkpoints })).rejects.toThrow(/format version 2/);
    bytes[0]++;
    await expect(run({}, { checkpoints })).rejects.toThrow(/other than a checkpoint/);
  });
});
