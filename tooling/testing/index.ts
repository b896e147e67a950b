// What the tests of several packages share.

import { readFileSync } from "node:fs";
import { isInputError } from "@shockwise/core";
import { readData } from "@shockwise/data";
import { createRandom } from "@shockwise/distributions";
import { fromRows } from "@shockwise/linalg";
import { amariDistance } from "@shockwise/var/toolkit";
import { expect } from "vitest";

export { chromiumPath } from "./chromium";

export const exampleFrame = (name) => readData(readFileSync(new URL(`../../data/${name}`, import.meta.url)));

export const range = (length) => Array.from({ length }, (_, i) => i);

/** Compares numbers or nested lists. The tolerance is absolute below 1 and relative above. */
export function expectNear(actual, expected, tolerance, path = "value") {
  if (typeof expected === "number") {
    const gap = typeof actual === "number" ? Math.abs(actual - expected) : Number.NaN;
    if (!(gap <= tolerance * Math.max(1, Math.abs(expected)))) expect.fail(`${path} is ${actual}, not ${expected}`);
    return;
  }
  expect(actual?.length, `length of ${path}`).toBe(expected.length);
  for (let i = 0; i < expected.length; i++) expectNear(actual[i], expected[i], tolerance, `${path}[${i}]`);
}

/** The message of the `InputError` that some work must end in. */
export async function refusal(work) {
  try {
    await (typeof work === "function" ? work() : work);
  } catch (error) {
    if (isInputError(error)) return error.message;
    throw error;
  }
  return expect.fail("the input was accepted");
}

export const warningCodes = (result) => result.warnings.map(({ code }) => code);

export const findTest = (result, name, subject) =>
  result.tests.find((test) => test.name === name && (subject === undefined || test.subject === subject));

/** Columns y1, y2, ... of y(t) = 0.5 y(t-1) + impact * shocks(random, t). */
export function simulateVar(impact, length, seed, shocks) {
  const random = createRandom(seed);
  let y = impact.map(() => 0);
  const rows = range(length).map((t) => {
    const drawn = shocks(random, t);
    y = impact.map((row, i) => row.reduce((sum, effect, j) => sum + effect * drawn[j], 0.5 * y[i]));
    return y;
  });
  return Object.fromEntries(impact.map((_, i) => [`y${i + 1}`, rows.map((row) => row[i])]));
}

/** `amariDistance` for nested lists. */
export const amari = (a, b) => amariDistance(fromRows(a), fromRows(b));

/** The entry of a labelled array at these labels. `part` may be `stdErrors`. */
export function entryOf(array, labels, part = "values") {
  return labels.reduce((nested, label, d) => nested[array.labels[array.dims[d]].indexOf(label)], array[part]);
}

/** Checks a study's statistic against its true value, to within four of its own Monte Carlo errors. */
export function expectWithinError(study, labels, truth, slack = 0) {
  const [value, error] = ["values", "stdErrors"].map((part) => entryOf(study.arrays.summary, labels, part));
  expect(Math.abs(value - truth), `${labels} is ${value}`).toBeLessThanOrEqual(4 * error + slack);
}

/** A checkpoint store in memory, which is written after every round. `saved` holds the bytes by part. */
export function memoryCheckpoints() {
  const saved = new Map();
  return {
    saved,
    seconds: 0,
    read: async (part?) => saved.get(part),
    write: async (bytes, part?) => void saved.set(part, bytes),
  };
}
