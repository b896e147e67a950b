import { describe, expect, it, vi } from "vitest";
import * as z from "zod";
import { refusal, warningCodes } from "#testing";
import { createContext, createRegistry, fit, isInputError, labelledArray, parseResult } from "../src";

const pluginOf = (name, contributions) => ({ name, version: "1.0.0", contract: 1, ...contributions });
const estimatorOf = (findings) => ({
  name: "toy",
  summary: "",
  options: z.strictObject({ k: z.int().default(2) }),
  fit: () => findings,
});
const resultOf = (findings) =>
  fit(createRegistry([pluginOf("a", { estimators: [estimatorOf(findings)] })]), "toy", { x: [1] }, {});

describe("a registry", () => {
  it("names both parties to a duplicate", async () => {
    const plugins = ["first", "second"].map((name) => pluginOf(name, { estimators: [estimatorOf({})] }));
    expect(await refusal(() => createRegistry(plugins))).toMatch(/first 1.0.0 and second 1.0.0.*"toy"/);
  });

  it("refuses another contract", async () => {
    expect(await refusal(() => createRegistry([pluginOf("late", { contract: 2 })]))).toMatch(
      /late.*contract 2.*contract 1/,
    );
  });

  it("refuses a scheme whose zod is too old to merge its options", async () => {
    const options = { safeParse: () => {}, _zod: { version: { major: 4, minor: 0, patch: 17 } } };
    const plugin = pluginOf("dated", { schemes: [{ name: "old", options }] });
    expect(await refusal(() => createRegistry([plugin]))).toMatch(/dated.*zod 4\.0.*4\.1/);
  });
});

it("recognises an input error from a second copy of the package", async () => {
  vi.resetModules();
  const second = await import("../src/errors");
  expect(second.isInputError).not.toBe(isInputError);
  expect(isInputError(new second.InputError("Bad.", "Mend it."))).toBe(true);
  expect(isInputError(new Error("Bad."))).toBe(false);
});

describe("a result", () => {
  it("records resolved options, and survives JSON unchanged", async () => {
    const result = await resultOf({ arrays: { a: labelledArray({ row: ["p", "q"], col: [1, 2] }, [1, -0, 3, 4]) } });
    expect(result.options).toEqual({ k: 2 });
    expect(result.arrays.a.values).toEqual([
      [1, 0],
      [3, 4],
    ]);
    expect(parseResult(JSON.parse(JSON.stringify(result)))).toEqual(result);
  });

  it("has null for a value that is not finite, and says where", async () => {
    const result = await resultOf({ parameters: [{ name: "beta", estimate: 1, stdError: Number.NaN }] });
    expect(result.parameters[0].stdError).toBeNull();
    expect(result.warnings[0].message).toContain("parameters.beta.stdError");
  });

  it("never has a weak verdict without its warning", async () => {
    expect(warningCodes(await resultOf({ verdict: { status: "weak", summary: "No." } }))).toEqual([
      "weak-identification",
    ]);
  });

  it("is refused when damaged, foreign or from a later release", async () => {
    const result = await resultOf({ arrays: { a: labelledArray({ row: [1, 2] }, [1, 2]) } });
    const cut = { ...result, arrays: { a: { ...result.arrays.a, values: [1] } } };
    expect(await refusal(() => parseResult(cut))).toMatch(/damaged at arrays.a/);
    expect(await refusal(() => parseResult({ lags: 4 }))).toMatch(/not a Shockwise result/);
    expect(await refusal(() => parseResult({ ...result, version: 99 }))).toMatch(/version 99/);
  });
});

describe("a repeated task", () => {
  const task = { name: "toy/draw", prepare: () => (_, random) => random.uniform() };
  const registry = createRegistry([pluginOf("a", { tasks: [task] })]);
  async function draws(repetitions, settings) {
    const outputs = [];
    await createContext(registry, settings).repeat(task, { input: null, seed: 1, ...repetitions }, (output) =>
      outputs.push(output),
    );
    return outputs;
  }

  it("has a stream for each index, wherever the job starts", async () => {
    const all = await draws({ count: 6 });
    expect(new Set(all).size).toBe(6);
    expect(await draws({ first: 4, count: 2 })).toEqual(all.slice(4));
  });

  it("reports progress, and stops when aborted", async () => {
    const controller = new AbortController();
    const seen = [];
    const onProgress = ({ done }) => seen.push(done) === 3 && controller.abort();
    await expect(draws({ count: 100, label: "Drawing" }, { signal: controller.signal, onProgress })).rejects.toThrow(
      /abort/i,
    );
    expect(seen).toEqual([1, 2, 3]);
  });
});
