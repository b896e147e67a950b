import { countOf, InputError, quote, type ReducedForm, type Scheme } from "@shockwise/core";
import { fillNormal, mean, type Random } from "@shockwise/distributions";
import { dot, fromColumns, type Matrix, multiply } from "@shockwise/linalg";
import {
  covarianceFactor,
  impulseResponses,
  medianTarget,
  parseSigns,
  signPatternsOption,
} from "@shockwise/structural";
import * as z from "zod";

const options = z.strictObject({
  signs: signPatternsOption.describe("For each shock, the signs of the variables' responses, such as ++?,+-?"),
  through: z.int().min(0).max(1000).default(0).describe("The signs hold from impact through this horizon"),
  models: z.int().min(10).max(100_000).default(1000).describe("How many models that meet the signs to collect"),
  attempts: z.int().min(1).default(100_000).describe("Gives up after this many rotations in a row fail"),
});

export type SignOptions = z.input<typeof options>;
type Options = z.output<typeof options>;

const place = { option: "identify.signs" };

function requireFittingSigns(signs: readonly string[], n: number): void {
  if (signs.length > n)
    throw new InputError(`There are ${signs.length} sign patterns for ${n} variables.`, `Give at most ${n}.`, place);
  const misshapen = signs.find((pattern) => pattern.length !== n || !/[+-]/.test(pattern));
  if (misshapen === undefined) return;
  throw new InputError(
    `The sign pattern ${quote(misshapen)} cannot restrict a shock to ${countOf(n, "variable")}.`,
    "Write +, - or ? for each variable in order, with at least one + or -.",
    place,
  );
}

/** For each shock, the vectors with which its direction must have a positive product. */
function constraintsOf(model: ReducedForm, factor: Matrix, { signs, through }: Options): Float64Array[][] {
  const n = factor.rows;
  const responses = impulseResponses(model, factor, through);
  return signs
    .map(parseSigns)
    .map((wanted) =>
      Array.from({ length: (through + 1) * n }, (_, row) =>
        responses.slice(row * n, (row + 1) * n).map((effect) => wanted[row % n] * effect),
      ).filter((constraint) => constraint.some((effect) => effect !== 0)),
    );
}

/** Draws orthonormal directions uniformly, and says whether each, or its reverse, meets its constraints. */
function tryRotation(directions: Float64Array[], constraints: Float64Array[][], random: Random): boolean {
  return directions.every((direction, shock) => {
    fillNormal(random, direction);
    for (let k = 0; k < shock; k++) {
      const along = dot(direction, directions[k]);
      for (let i = 0; i < direction.length; i++) direction[i] -= along * directions[k][i];
    }
    const factor = Math.sign(dot(direction, constraints[shock][0])) / Math.sqrt(dot(direction, direction));
    for (let i = 0; i < direction.length; i++) direction[i] *= factor;
    return constraints[shock].every((constraint) => dot(constraint, direction) > 0);
  });
}

export const signScheme: Scheme<Options, { acceptance: number }> = {
  name: "sign",
  needs: "moments",
  reproducesCovariance: true,
  summary: "The set of models whose responses have the signs that you give",
  options,
  shockNames: (_, { signs }) => signs.map((pattern, j) => `shock ${j + 1} (${pattern})`),
  identify(model, settings, { random, estimate, purpose, horizon = settings.through }) {
    const n = model.variables.length;
    requireFittingSigns(settings.signs, n);
    const factor = covarianceFactor(model);
    const constraints = constraintsOf(model, factor, settings);
    const directions = constraints.map(() => new Float64Array(n));
    const tries: number[] = [];
    const isDraw = purpose ? purpose !== "estimate" : estimate !== undefined;
    // A draw contributes one model from its own set.
    const set = Array.from({ length: isDraw ? 1 : settings.models }, () => {
      let attempt = 1;
      for (; !tryRotation(directions, constraints, random); attempt++) {
        if (attempt < settings.attempts) continue;
        throw new InputError(
          `None of ${countOf(attempt, "rotation")} in a row met the sign restrictions, so the data all but rule them out.`,
          `Relax a sign, shorten "through", or raise "attempts".`,
          place,
        );
      }
      tries.push(attempt);
      return multiply(factor, fromColumns(directions));
    });
    return {
      impact: isDraw ? set[0] : medianTarget(model, set, horizon),
      set,
      details: { acceptance: 1 / mean(tries) },
    };
  },
  assess(_, { details }, { signs }) {
    const opposes = (a: number[], b: number[], sense: number): boolean => a.some((sign, i) => sign * b[i] === sense);
    const patterns = signs.map(parseSigns);
    const overlaps = patterns.some((a, i) =>
      patterns.slice(i + 1).some((b) => !(opposes(a, b, -1) && opposes(a, b, 1))),
    );
    const summary =
      "Sign restrictions identify a set of models, not one. The line is the model nearest the set's medians at all horizons, and the bands describe the set: they would not shrink to a point with more data.";
    return {
      verdict: overlaps
        ? {
            status: "weak",
            summary:
              "One shock could meet two of the sign patterns, so they do not tell their shocks apart. Add a sign on which they agree and one on which they differ.",
            evidence: [summary],
          }
        : { status: "assumed", summary },
      statistics: { acceptanceRate: details?.acceptance ?? 0 },
    };
  },
};
