import { createContext, createRegistry } from "@shockwise/core";
import { expect, it } from "vitest";
import { range, refusal } from "#testing";
// Workers can only load built code.
import { createThreadExecutor } from "../dist/index.js";
import plugin, { task } from "./toy-plugin.js";

const plugins = [new URL("./toy-plugin.js", import.meta.url).href];

async function run(input, count, options, signal) {
  const executor = options && createThreadExecutor({ plugins, ...options });
  const outputs = [];
  try {
    await createContext(createRegistry([plugin]), { executor, signal }).repeat(
      task,
      { input, count, seed: 7 },
      (output) => outputs.push(output),
    );
  } finally {
    await executor?.close();
  }
  return outputs;
}
const threadsUsed = (outputs) => new Set(outputs.map(({ threadId }) => threadId)).size;

it.each([1, 2, 3])("gives the inline numbers, in order, on %i threads", async (workers) => {
  const outputs = await run({ milliseconds: 1 }, 101, { workers, eager: true });
  expect(outputs.map(({ index }) => index)).toEqual(range(101));
  expect(outputs.map(({ draw }) => draw)).toEqual((await run({}, 101)).map(({ draw }) => draw));
  expect(threadsUsed(outputs)).toBe(workers);
});

it("runs two long repetitions on two threads", async () => {
  expect(threadsUsed(await run({ milliseconds: 50 }, 2, { workers: 2, eager: true }))).toBe(2);
});

it("does a short job without its workers", async () => {
  expect(threadsUsed(await run({}, 20, { workers: 2 }))).toBe(1);
});

it("passes on a worker's input error as one", async () => {
  expect(await refusal(run({ inWorker: "refuse" }, 50, { workers: 2, eager: true }))).toBe("Bad. Mend it.");
});

it("fails, and does not hang, when a worker dies", async () => {
  await expect(run({ inWorker: "exit" }, 50, { workers: 2, eager: true })).rejects.toThrow();
});

it("stops a busy worker when aborted", async () => {
  await expect(run({ inWorker: "hang" }, 50, { workers: 2, eager: true }, AbortSignal.timeout(1500))).rejects.toThrow(
    /abort/i,
  );
});

it("refuses a plugin that workers cannot load, and an absurd number of them", async () => {
  const missing = [new URL("./absent.js", import.meta.url).href];
  expect(await refusal(run({}, 5, { workers: 2, eager: true, plugins: missing }))).toMatch(/failed to load/);
  expect(await refusal(run({}, 5, { workers: 0 }))).toMatch(/from 1 to 256/);
});
