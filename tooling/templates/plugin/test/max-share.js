import assert from "node:assert/strict";
import { test } from "node:test";
import { checkScheme } from "@shockwise/testkit";
import { svar } from "@shockwise/var";
import plugin, { maxShare } from "../dist/index.js";
import { data, model } from "./data.js";

const fit = (identify) => svar(data, { ...model, identify, bootstrap: { replications: 0 } });

test("it keeps the contract", () =>
  checkScheme(plugin, "max-share", { options: { target: "y2" }, badOptions: [{ target: "y9" }, { steps: 0 }] }));

test("one step ahead, it is the first recursive shock", async () => {
  const [own, recursive] = await Promise.all([fit(maxShare({ target: "x", steps: 1 })), fit()]);
  for (const i of [0, 1])
    assert.ok(Math.abs(own.arrays.impact.values[i][0] - recursive.arrays.impact.values[i][0]) < 1e-10);
});

test("its share is that of the variance decomposition, and beats each recursive shock's", async () => {
  const [own, recursive] = await Promise.all([fit(maxShare({ target: "x", steps: 8 })), fit()]);
  assert.ok(Math.abs(own.statistics.share - own.arrays.fevd.values[7][0][0]) < 1e-10);
  assert.ok(own.statistics.share > Math.max(...recursive.arrays.fevd.values[7][0]));
});
