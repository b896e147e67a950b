import { InputError } from "@shockwise/core";
import { type Matrix, zeros } from "@shockwise/linalg";
import * as z from "zod";

export const patternOption = z.array(z.array(z.union([z.number(), z.null(), z.literal("*")])));

type Pattern = z.output<typeof patternOption>;

export interface Patterns {
  a?: Pattern;
  b?: Pattern;
}

/** A u = B e, with A and B side by side in one N x 2N matrix whose free cells are of the order of one. */
export interface Structure {
  /** The fixed cells, with zero in the free ones. */
  fixed: Matrix;
  free: number[];
  /** Each cell times this is in the user's units. */
  units: Float64Array;
}

const isSquare = (pattern: Pattern | undefined, n: number): boolean =>
  !pattern || (pattern.length === n && pattern.every((row) => row.length === n));

function requireSquare(pattern: Pattern | undefined, name: string, n: number): void {
  if (isSquare(pattern, n)) return;
  throw new InputError(`The pattern ${name} is not ${n} by ${n}.`, "Give it a row and a column for each variable.", {
    option: `identify.${name}`,
  });
}

/** Without `a`, A is the identity. Without `b`, B is diagonal: free where A's diagonal is fixed, and otherwise 1. */
export function structureOf({ a, b }: Patterns, sd: Float64Array): Structure {
  const n = sd.length;
  if (!a && !b) {
    const remedy = `Give "a", "b" or both for A u = B e, with null in a free cell, as in [[null,0],[null,null]].`;
    throw new InputError("The short-run scheme has no restrictions.", remedy, { option: "identify.b" });
  }
  requireSquare(a, "a", n);
  requireSquare(b, "b", n);
  const fixedValue = (cell: Pattern[number][number]): number | null => (cell === "*" ? null : cell);
  const inA = (i: number, j: number): number | null => (a ? fixedValue(a[i][j]) : Number(i === j));
  const inB = (i: number, j: number): number | null =>
    b ? fixedValue(b[i][j]) : i !== j ? 0 : inA(i, i) === null ? 1 : null;

  const structure: Structure = { fixed: zeros(n, 2 * n), free: [], units: new Float64Array(2 * n * n) };
  for (let i = 0; i < n; i++) {
    const row = Array.from({ length: 2 * n }, (_, j) => (j < n ? inA(i, j) : inB(i, j - n)));
    // Each equation takes its scale from its largest fixed cell.
    const rowScale = Math.max(...row.map((value, j) => Math.abs(value ?? 0) * (sd[j] ?? 1))) || 1;
    row.forEach((value, j) => {
      const cell = i * 2 * n + j;
      structure.units[cell] = rowScale / (sd[j] ?? 1);
      if (value === null) structure.free.push(cell);
      else structure.fixed.data[cell] = value / structure.units[cell];
    });
  }
  return structure;
}

/** Whether the patterns also restrict the covariance. Misshapen ones are refused later, when the variables are known. */
export function isOverIdentified({ a, b }: Patterns): boolean {
  const n = (a ?? b)?.length ?? 0;
  if (n === 0 || ![a, b].every((pattern) => isSquare(pattern, n))) return false;
  return structureOf({ a, b }, new Float64Array(n).fill(1)).free.length < (n * (n + 1)) / 2;
}

/** The two matrices at some values of the free cells. */
export function matricesAt({ fixed, free }: Structure, values: ArrayLike<number>): { a: Matrix; b: Matrix } {
  const n = fixed.rows;
  const both = fixed.data.slice();
  free.forEach((cell, k) => {
    both[cell] = values[k];
  });
  const half = (offset: number): Matrix => ({
    rows: n,
    cols: n,
    data: both.filter((_, cell) => Math.floor(cell / n) % 2 === offset),
  });
  return { a: half(0), b: half(1) };
}
