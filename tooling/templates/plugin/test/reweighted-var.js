import assert from "node:assert/strict";
import { test } from "node:test";
import { createRegistry, fit } from "@shockwise/core";
import { checkEstimator } from "@shockwise/testkit";
import { svar } from "@shockwise/var";
import plugin from "../dist/index.js";
import { data, model } from "./data.js";

test("it keeps the contract", () =>
  checkEstimator(plugin, "reweighted-var", {
    data,
    options: { ...model, draws: 40 },
    badOptions: [{ lags: 500 }],
    random: true,
    unitFree: ({ arrays }) => arrays.fevd.values,
  }));

test("its band holds the least-squares response", async () => {
  const [own, plain] = await Promise.all([
    fit(createRegistry([plugin]), "reweighted-var", data, model),
    svar(data, model),
  ]);
  const [{ lower, upper }] = own.arrays.irf.bands;
  assert.ok(lower[1][0][1] < plain.arrays.irf.values[1][0][1] && plain.arrays.irf.values[1][0][1] < upper[1][0][1]);
});
