import { describe, expect, it } from "vitest";
import * as d from "../src/index.js";
import { bell, LAYERS, layerEdges, TAIL_START } from "../src/ziggurat.js";

const sample = (count: number, draw: (i: number) => number) => new Float64Array(count).map((_, i) => draw(i));

/** Pearson's test over equal cells. */
function expectUniform(values: Float64Array, cells = 100): void {
  const counts = new Float64Array(cells);
  for (const value of values) counts[Math.min(cells - 1, Math.floor(value * cells))]++;
  const expected = values.length / cells;
  const statistic = counts.reduce((sum, count) => sum + (count - expected) ** 2 / expected, 0);
  expect(d.chiSquaredSurvival(statistic, cells - 1)).toBeGreaterThan(1e-4);
}

describe("streams", () => {
  it("follows xoshiro128**", () => {
    // Its first words from the state 1, 2, 3, 4 are 11520, 0, 5927040 and 70819200.
    const random = d.restoreRandom([0, 0, 0, 0, 1, 2, 3, 4]);
    expect(random.uniform() * 2 ** 53).toBe((11520 >>> 5) * 2 ** 26);
    expect(random.uniform() * 2 ** 53).toBe((5927040 >>> 5) * 2 ** 26 + (70819200 >>> 6));
  });

  it("splits alike however much has been drawn, and resumes from JSON", () => {
    const original = d.createRandom(7).split("chain");
    const child = original.split(3).state();
    d.fillNormal(original, new Float64Array(33));
    const restored = d.restoreRandom(JSON.parse(JSON.stringify(original.state())));
    expect(original.split(3).state()).toEqual(child);
    expect(restored.split(3).state()).toEqual(child);
    expect(sample(50, () => restored.normal())).toEqual(sample(50, () => original.normal()));
  });

  it("tells similar seeds and paths apart", () => {
    const paths = [[], [0], [1], ["1"], [""], [0.5], [0, 0], [1, 2], [2, 1], ["ab"], ["a", "b"], [2 ** 32]];
    const firsts = [0, 1, -1, 2 ** 32, 2 ** 32 + 1, Number.MAX_SAFE_INTEGER].flatMap((seed) =>
      paths.map((path) => path.reduce((random: d.Random, key) => random.split(key), d.createRandom(seed)).uniform()),
    );
    expect(new Set(firsts).size).toBe(firsts.length);
  });

  it.each<[string, (i: number) => d.Random]>([
    ["seeds", (i) => d.createRandom(i)],
    ["keys", (i) => d.createRandom(1).split(i)],
    ["names", (i) => d.createRandom(1).split(`chain ${i}`)],
    ["parents", (i) => d.createRandom(1).split(i).split(0)],
  ])("makes neighbouring %s independent", (_, stream) => {
    expectUniform(sample(50_000, (i) => (Math.floor(10 * stream(2 * i).uniform()) + stream(2 * i + 1).uniform()) / 10));
  });

  it.each([100, 3 * 2 ** 28, 3 * 2 ** 51])("draws integers below %d without bias", (bound) => {
    const random = d.createRandom(2);
    const draws = sample(100_000, () => random.integer(bound));
    expect(draws.every((draw) => Number.isInteger(draw) && draw >= 0 && draw < bound)).toBe(true);
    expectUniform(draws.map((draw) => (draw + 0.5) / bound));
  });

  it("refuses bad seeds, keys, bounds and states", () => {
    for (const seed of [0.5, NaN, 2 ** 53]) expect(() => d.createRandom(seed)).toThrow(/seed/);
    for (const bound of [0, 1.5, NaN]) expect(() => d.createRandom(1).integer(bound)).toThrow(/bound/);
    expect(() => d.createRandom(1).split(NaN)).toThrow(/key/);
    for (const state of [[1], [1, 1, 1, 1, 0, 0, 0, 0]]) expect(() => d.restoreRandom(state)).toThrow(/state/);
  });
});

describe("draws", () => {
  it("stacks ziggurat layers of equal area", () => {
    const edges = layerEdges();
    const base = TAIL_START * bell(TAIL_START) + Math.sqrt(2 * Math.PI) * d.normalCdf(-TAIL_START);
    for (let i = 1; i < LAYERS; i++)
      expect((edges[i] * (bell(edges[i + 1]) - bell(edges[i]))) / base).toBeCloseTo(1, 9);
  });

  it("draws normals, far tails included", () => {
    const draws = d.fillNormal(d.createRandom(3), new Float64Array(10_000_000));
    expectUniform(draws.subarray(0, 2_000_000).map(d.normalCdf), 1000);
    const mass = d.normalCdf(-3.5);
    for (const sign of [-1, 1]) {
      const tail = draws.filter((z) => sign * z > 3.5);
      expect(Math.abs(tail.length - mass * draws.length)).toBeLessThan(4 * Math.sqrt(mass * draws.length));
      expectUniform(
        tail.map((z) => d.normalCdf(-sign * z) / mass),
        20,
      );
    }
  });

  const betaSurvival = (x: number, a: number, b: number) => d.fSurvival((b * x) / (a * (1 - x)), 2 * a, 2 * b);
  it.each<[string, (random: d.Random) => number]>([
    ["exponential", (r) => Math.exp(-d.drawExponential(r))],
    ["gamma(0.02)", (r) => d.chiSquaredCdf(2 * d.drawGamma(r, 0.02), 0.04)],
    ["gamma(1)", (r) => Math.exp(-d.drawGamma(r, 1))],
    ["chi-squared(1)", (r) => d.chiSquaredCdf(d.drawChiSquared(r, 1), 1)],
    ["chi-squared(300)", (r) => d.chiSquaredCdf(d.drawChiSquared(r, 300), 300)],
    ["t(3.5)", (r) => d.studentTCdf(d.drawStudentT(r, 3.5), 3.5)],
    ["beta(2, 5)", (r) => betaSurvival(d.drawBeta(r, 2, 5), 2, 5)],
    ["beta(0.3, 0.8)", (r) => betaSurvival(d.drawBeta(r, 0.3, 0.8), 0.3, 0.8)],
  ])("follows the %s distribution", (_, transformed) => {
    const random = d.createRandom(4);
    expectUniform(sample(100_000, () => transformed(random)));
  });

  it("survives tiny shapes, and gives NaN for impossible ones", () => {
    const random = d.createRandom(5);
    expect(d.mean(sample(50_000, () => d.drawBeta(random, 1e-4, 3e-4)))).toBeCloseTo(0.25, 2);
    for (const shape of [0, -0.5, NaN, Infinity]) {
      expect([d.drawGamma(random, shape), d.drawBeta(random, shape, 0.5)]).toEqual([NaN, NaN]);
    }
  });
});
