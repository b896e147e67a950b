import { parseOptions, toFrame } from "@shockwise/core";
import { simulateVar } from "#testing";
import { seasonalBvarSchema } from "../src/options";
import { specify } from "../src/specify/specification";

const slope = { distribution: "t", scale: 0.6, df: 3 };
export const structure = {
  matrix: [
    ["-etaD", 1],
    ["-etaS", 1],
  ],
  priors: { etaD: { ...slope, location: -0.6, max: 0 }, etaS: { ...slope, location: 0.6, min: 0 } },
};

export const quick = { variables: ["y1", "y2"], lags: 5, period: 4, draws: 200, burnIn: 200, chains: 2 };

/** Demand and supply with slopes -2 and 0.5. `deviations` gives the two shocks' SDs at each row. */
export function market(length, seed, deviations, draw = (random) => random.normal()) {
  const impact = [
    [0.4, -0.4],
    [0.2, 0.8],
  ];
  return simulateVar(impact, length, seed, (random, t) => deviations(t).map((sd) => sd * draw(random)));
}

export const swing = (period) => (t) =>
  [0.6, -0.6].map((size) => Math.exp(size * Math.cos((2 * Math.PI * t) / period)));

export const specification = (data, options) => specify(toFrame(data), parseOptions(seasonalBvarSchema, options));

export const parameter = (result, name) => result.parameters.find((found) => found.name === name);
