import { createRandom } from "@shockwise/distributions";
import { describe, expect, it } from "vitest";
import { eigenvalues, fromRows, zeros } from "../src/index.js";
import { companionRootsWithin } from "../src/internal";

/** Near a random walk, so that roots cluster at one. Two further columns must be ignored. */
function persistent(size, lags, random) {
  const order = size * lags;
  const top = zeros(size, order + 2);
  top.data.set(top.data.map(() => (0.1 * random.normal()) / order));
  const companion = zeros(order, order);
  for (let i = 0; i < size; i++) {
    top.data[i * top.cols + i] += 1;
    companion.data.set(top.data.subarray(i * top.cols, i * top.cols + order), i * order);
  }
  for (let i = size; i < order; i++) companion.data[i * order + i - size] = 1;
  const { real, imaginary } = eigenvalues(companion);
  return { top, largest: Math.hypot(real[0], imaginary[0]) };
}

describe("companionRootsWithin", () => {
  it.each([
    [1, 1],
    [1, 9],
    [3, 1],
    [4, 3],
    [5, 12],
    [11, 4],
  ])("agrees with the eigenvalues for %i variables and %i lags, a millionth from the circle", (size, lags) => {
    const random = createRandom(size + lags);
    for (let trial = 0; trial < 20; trial++) {
      const { top, largest } = persistent(size, lags, random);
      for (const gap of [0.1, 1e-3, 1e-6]) {
        expect(companionRootsWithin(top, lags, largest * (1 + gap))).toBe(true);
        expect(companionRootsWithin(top, lags, largest * (1 - gap))).toBe(false);
      }
    }
  });

  it("gives no answer on the circle, or for a value that is not a number", () => {
    expect(companionRootsWithin(fromRows([[1]]), 1, 1)).toBeNull();
    expect(companionRootsWithin(fromRows([[Number.NaN]]), 1, 1)).toBeNull();
  });
});
