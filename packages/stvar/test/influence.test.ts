import { toFrame } from "@shockwise/core";
import { expect, it } from "vitest";
import { influentialRows } from "../src/findings/influence";
import { linearModel } from "../src/model/model";
import { stvarSchema } from "../src/options";
import { createPause } from "../src/pause";
import { wholeGrid } from "../src/sampler/grid";
import { specify } from "../src/specify/specification";
import { model, simulated } from "./support";

it("finds the one date that makes linear data look like two regimes, and none in clean data", async () => {
  // The last date is alone in the low regime, and is no other date's lag.
  const linear = simulated("unidentified");
  const data = { ...linear, z: linear.z.with(-2, -6) };
  const settings = stvarSchema.parse({
    ...model,
    gamma: 20,
    c: -3.5,
    hyperparameters: { tightness: 1, gapTightness: 1 },
  });
  async function rowsIn(columns) {
    const smooth = (await specify(toFrame(columns), settings, createPause())).model;
    return influentialRows(smooth, wholeGrid(smooth, { gamma: 8, c: 8 }), linearModel(smooth));
  }
  expect(await rowsIn(data)).toEqual([]);
  expect(await rowsIn({ ...data, y1: data.y1.with(-1, data.y1.at(-1) + 15) })).toEqual([data.z.length - 2]);
});
