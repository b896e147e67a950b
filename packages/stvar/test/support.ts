import { createRandom } from "@shockwise/distributions";
import { drawData, drawOutside, fixedTruth } from "../src/study/samples";

export const quick = { chains: 2, draws: 300, burnIn: 100, grid: { gamma: 16, c: 24 }, responses: false };
export const model = { variables: ["y1", "y2"], lags: 1, instruments: ["m"], transition: "z" };

/** Columns y1, y2, m and z, with gamma 3 and c -0.4 unless `changes` says otherwise. */
export function simulated(design = "strong", length = 300, changes = {}, seed = 1) {
  const random = createRandom(seed);
  return drawData({ ...fixedTruth(design), ...changes }, drawOutside(length, random), random);
}

export const parameter = (result, name) => result.parameters.find((found) => found.name === name);

/** Equation 6, over its largest value. */
export const shrink = (gamma) => 1 / (1 + Math.exp(-2 * (gamma - 1)));
