import { bestAssignment } from "@shockwise/core/variants";
import { copy, type Matrix, zeros } from "@shockwise/linalg";
import * as z from "zod";
import type { Arrangement } from "./arrangement";

/** A list of patterns such as `+-?`, with a sign for each variable. */
export const signPatternsOption = z
  .array(z.string().regex(/^[+?-]+$/, { error: "must be made of +, - and ?, one for each variable" }))
  .min(1);

/** `+`, `-` and `?` as 1, -1 and 0. */
export function parseSigns(pattern: string): number[] {
  return [...pattern].map((sign) => (sign === "?" ? 0 : sign === "+" ? 1 : -1));
}

export function describeSigns({ rows, cols, data }: Matrix, shock: number): string {
  return Array.from({ length: rows }, (_, i) => "-0+"[Math.sign(data[i * cols + shock]) + 1]).join("");
}

/** The sign, if any, with which a shock fits a pattern, and how much of its impact the pattern speaks of. */
function fitOf({ cols, data }: Matrix, shock: number, wanted: readonly number[]): { sign: number; strength: number } {
  const effects = wanted.flatMap((sign, i) => (sign === 0 ? [] : [sign * data[i * cols + shock]]));
  const sign = [1, -1].find((flip) => effects.every((effect) => flip * effect > 0)) ?? 0;
  return { sign, strength: effects.reduce((sum, effect) => sum + effect * effect, 0) };
}

export interface PatternMatch extends Arrangement {
  /** The patterns that could also go to another shock. */
  ambiguous: number[];
}

/** Gives each pattern a shock whose impact has those signs, or returns null if no assignment does. */
export function matchSignPatterns(relative: Matrix, patterns: readonly string[]): PatternMatch | null {
  const shocks = relative.cols;
  const fits = patterns
    .map(parseSigns)
    .map((wanted) => Array.from({ length: shocks }, (_, s) => fitOf(relative, s, wanted)));
  // Strengths are at most 1, so one misfit outweighs them all.
  const misfit = -2 * shocks;
  const scores = zeros(patterns.length, shocks);
  scores.data.set(fits.flat().map(({ sign, strength }) => (sign === 0 ? misfit : strength)));
  const feasible = (table: Matrix): number[] | null => {
    const assignment = bestAssignment(table);
    return assignment.every((shock, j) => table.data[j * shocks + shock] !== misfit) ? assignment : null;
  };

  const order = feasible(scores);
  if (!order) return null;
  const ambiguous = order.flatMap((shock, j) => {
    const without = copy(scores);
    without.data[j * shocks + shock] = misfit;
    return feasible(without) ? [j] : [];
  });
  return { order, signs: order.map((shock, j) => fits[j][shock].sign), ambiguous };
}
