// What the comparisons with bsvars share.
import type { Data } from "@shockwise/core";
import { createRandom, quantiles } from "@shockwise/distributions";
import { diagnose } from "@shockwise/mcmc";

/** Random walks whose steps are larger in one stretch of the sample. */
export function volatileWalks(variables: readonly string[], length: number): Data {
  const random = createRandom(1);
  const walk = (size: number): number[] => {
    let level = 0;
    return Array.from({ length }, (_, t) => {
      level += random.normal() * (t > 60 && t < 100 ? size : 1);
      return level;
    });
  };
  return Object.fromEntries(variables.map((name, j) => [name, walk(1 + j / 2)]));
}

/** The rows of a file of draws, without the chain and the iteration. They begin with A0's free elements, row by row. */
export function drawRows(lines: Iterable<string>): number[][] {
  return [...lines].slice(1).map((line) => line.split(",").slice(2).map(Number));
}

/** Each element of a recursive A0 below the diagonal over its row's diagonal, which no label or sign can change. */
export function ratiosOf(rows: readonly number[][], size: number): number[][] {
  const below = Array.from({ length: size }, (_, i) => Array.from({ length: i }, (_, j) => [i, j])).flat();
  const columnOf = (i: number, j: number): number => (i * (i + 1)) / 2 + j;
  return below.map(([i, j]) => rows.map((cells) => cells[columnOf(i, j)] / cells[columnOf(i, i)]));
}

export function medianEss(series: readonly number[][]): number {
  return quantiles(
    Float64Array.from(series, (draws) => diagnose([Float64Array.from(draws)]).ess),
    [0.5],
  )[0];
}
