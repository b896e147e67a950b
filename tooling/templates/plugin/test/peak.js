import assert from "node:assert/strict";
import { test } from "node:test";
import { checkAnalysis } from "@shockwise/testkit";
import { svar } from "@shockwise/var";
import plugin, { peak } from "../dist/index.js";
import { data, model } from "./data.js";

test("it keeps the contract", () => checkAnalysis(plugin, "peak", { badOptions: [{ within: -1 }] }));

test("it is the largest of the responses", async () => {
  const { irf, peak: found } = (await svar(data, { ...model, horizon: 6, analyses: [peak()] })).arrays;
  assert.equal(found.values[0][1], Math.max(...irf.values.map((byVariable) => Math.abs(byVariable[0][1]))));
});
