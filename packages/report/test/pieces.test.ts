import { labelledArray } from "@shockwise/core";
import fc from "fast-check";
import { expect, it } from "vitest";
import { range } from "#testing";
import { jsonInPieces } from "../src";

it("JSON in pieces is JSON.stringify's text", () => {
  fc.assert(
    fc.property(fc.jsonValue(), (value) => {
      expect([...jsonInPieces(value)].join("")).toBe(`${JSON.stringify(value)}\n`);
    }),
    { seed: 1 },
  );
});

it("the pieces of a large array are small", () => {
  const array = labelledArray({ date: range(2000), variable: range(5), part: range(7) }, range(70_000).map(Math.sqrt));
  const pieces = [...jsonInPieces({ arrays: { array } })];
  expect(JSON.parse(pieces.join("")).arrays.array).toEqual(array);
  expect(Math.max(...pieces.map(({ length }) => length))).toBeLessThan(100_000);
});
