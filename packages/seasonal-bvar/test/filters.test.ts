import { createRegistry, runCommand } from "@shockwise/core";
import { expect, it } from "vitest";
import { expectNear, range, refusal } from "#testing";
import plugin, { filterDistortion, filterGain, hodrickPrescottCycle, x11Filter } from "../src";

const run = (name, options) => runCommand(createRegistry([plugin]), name, options);

it.each([12, 4])("X-11 keeps the level and removes each of %i seasons' frequencies", (period) => {
  const gain = filterGain(x11Filter({ period }));
  const harmonics = range(period / 2 + 1);
  expectNear(
    harmonics.map((j) => gain((2 * Math.PI * j) / period)),
    harmonics.map((j) => Number(j === 0)),
    1e-12,
  );
});

it("gives the distortions that Doppelt prints", async () => {
  expect((await run("x11", {})).statistics.distortion).toBeCloseTo(2.83, 2);
  expect(filterDistortion(x11Filter({ firstAverage: 15, secondAverage: 15, henderson: 7 }))).toBeCloseTo(1.42, 2);
  expect(filterDistortion(hodrickPrescottCycle(1600)) ** 2).toBeCloseTo(2.45, 2);
});

it("agrees with Jensen's formula, roots on the unit circle included", async () => {
  const filters = [
    [1, -1],
    [1, -2],
    [0.25, 0.25, 0.25, 0.25],
    [1, -2, 1],
    [1, -2 * Math.cos(1), 1],
  ];
  expectNear(filters.map(filterDistortion), [1, 0.25, 16, 1, 1], 1e-3);
  const { statistics } = await run("filter-distortion", { weights: [0.5], denominator: [1, -0.5] });
  expectNear(statistics.distortion, 4, 1e-9);
});

it("is infinite for a band-pass filter", () => {
  expect(filterDistortion((frequency) => Number(frequency < 1))).toBe(Infinity);
});

it("refuses what is no filter", async () => {
  expect(await refusal(run("filter-distortion", {}))).toMatch(/one filter/);
  expect(await refusal(run("filter-distortion", { weights: [0, 0] }))).toMatch(/not all zero/);
  expect(await refusal(() => x11Filter({ henderson: 12 }))).toMatch(/henderson.*odd/);
});
