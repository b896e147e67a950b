import { createRandom, drawGamma, logGamma, mean, type Random, standardDeviation } from "@shockwise/distributions";
import { expect, it } from "vitest";
import { bridgeSampling } from "../src";
import { gewekeTest } from "../src/geweke";

it("bridge sampling finds a known integral, with an error that matches its spread under autocorrelation", () => {
  const shapes = [1, 2, 5];
  const logKernel = (point: Float64Array) => shapes.reduce((sum, a, j) => sum + a * point[j] - Math.exp(point[j]), 0);
  const estimates = Array.from({ length: 60 }, (_, seed) => {
    const random = createRandom(seed);
    const fresh = () => Float64Array.from(shapes, (shape) => Math.log(drawGamma(random, shape)));
    const chain = [fresh()];
    while (chain.length < 2000) chain.push(random.uniform() < 0.8 ? chain[chain.length - 1] : fresh());
    return bridgeSampling({ chains: [chain], logKernel }, random);
  });
  const values = estimates.map(({ value }) => value);
  const spread = standardDeviation(values);
  expect(Math.abs(mean(values) - logGamma(5))).toBeLessThan((3 * spread) / Math.sqrt(60));
  expect(Math.abs(Math.log(mean(estimates.map(({ stdError }) => stdError)) / spread))).toBeLessThan(0.3);
});

it("Geweke's test passes a right conditional and fails one with the wrong variance", () => {
  const observe = (centre: number, random: Random) => ({ centre, y: centre + random.normal() });
  const test = (variance: number) =>
    gewekeTest(
      {
        simulate: (random) => observe(random.normal(), random),
        advance: ({ y }, random) => observe(y / 2 + Math.sqrt(variance) * random.normal(), random),
        statistics: ({ centre, y }) => ({ centre, product: centre * y }),
      },
      { chains: 1000 },
    );
  expect(test(0.5).largest).toBeLessThan(3);
  expect(test(0.7).largest).toBeGreaterThan(5);
});
