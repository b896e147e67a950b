import fc from "fast-check";
import { expect, it } from "vitest";
import { weightedQuantiles } from "../src";

it("a weighted quantile is the plain one of a sample that repeats each value as often", () => {
  const pairs = fc.array(fc.tuple(fc.integer({ min: -5, max: 5 }), fc.nat(4)), { minLength: 1, maxLength: 40 });
  fc.assert(
    fc.property(pairs, (given) => {
      const repeated = given.flatMap(([value, count]) => new Array(count).fill(value)).sort((a, b) => a - b);
      fc.pre(repeated.length > 0);
      const [values, weights] = [0, 1].map((part) => Float64Array.from(given, (pair) => pair[part]));
      const probabilities = [0.5, 0.0625, 0.25, 0.875, 1];
      expect([...weightedQuantiles(values, weights, probabilities)]).toEqual(
        probabilities.map((p) => repeated[Math.ceil(p * repeated.length) - 1]),
      );
    }),
    { seed: 1 },
  );
});
