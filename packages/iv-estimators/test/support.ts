import { readFileSync } from "node:fs";
import type { Result } from "@shockwise/core";
import { createRandom, fillNormal } from "@shockwise/distributions";
import { expect } from "vitest";

export type Table = Record<string, Float64Array>;

/** The numeric columns of one of the repository's data files. */
export function dataFile(name: string): Table {
  const text = readFileSync(new URL(`../../../data/${name}`, import.meta.url), "utf8");
  const [header, ...rows] = text
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  const columns = header.map(
    (title, j) => [title, Float64Array.from(rows, (row) => Number.parseFloat(row[j]))] as const,
  );
  return Object.fromEntries(columns.filter(([title]) => title !== "date"));
}

export function expectNear(actual: unknown, expected: unknown, tolerance = 1e-8): void {
  const [found, wanted] = [actual, expected].map((part) => [part].flat(3) as number[]);
  expect(found).toHaveLength(wanted.length);
  for (const [i, value] of wanted.entries())
    expect(Math.abs(found[i] - value)).toBeLessThanOrEqual(tolerance * Math.abs(value));
}

export const parameter = (result: Result, name: string) => result.parameters.find((entry) => entry.name === name);
export const testOf = (result: Result, name: string) => result.tests.find((entry) => entry.name === name);
export const estimates = (result: Result) => result.parameters.map(({ estimate }) => estimate as number);
export const warns = (result: Result, code: string) => result.warnings.some((warning) => warning.code === code);

/** A source of standard normal columns. */
export function normalColumns(seed: number, rows: number): () => Float64Array {
  const random = createRandom(seed);
  return () => fillNormal(random, new Float64Array(rows));
}

/** The share of seeds for which `holds`. */
export async function shareOf(seeds: number, holds: (seed: number) => Promise<boolean>): Promise<number> {
  let count = 0;
  for (let seed = 1; seed <= seeds; seed++) count += Number(await holds(seed));
  return count / seeds;
}

/** The design of the paper's Table 1, where the first asset has a beta of 1. */
export function simulatePanel(seed: number, assets: number, dates: number, { betaSpread = 1, relevance = 1 } = {}) {
  const draw = normalColumns(seed, dates);
  const truth = draw().map((value) => 0.1 + 0.1 * value);
  const data: Table = { f: draw().map((error, t) => relevance * truth[t] + 0.1 * error) };
  const betas = Array.from({ length: assets }, (_, i) => (i === 0 ? 1 : 1 + betaSpread * draw()[0]));
  for (const [i, beta] of betas.entries()) data[`a${i}`] = draw().map((error, t) => beta * truth[t] + 0.1 * error);
  return { data, betas };
}
