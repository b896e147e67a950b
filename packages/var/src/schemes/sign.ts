import { countOf, InputError, quote, type Scheme } from "@shockwise/core";
import { parseSigns, type RestrictedSet, type SetDrawing, signPatternsOption } from "@shockwise/structural";
import * as z from "zod";
import { identifySet, modelsOption } from "./restrictions";

const options = z.strictObject({
  signs: signPatternsOption.describe("For each shock, the signs of the variables' responses, such as ++?,+-?"),
  through: z.int().min(0).max(1000).default(0).describe("The signs hold from impact through this horizon"),
  models: modelsOption,
  attempts: z.int().min(1).default(100_000).describe("Rejection gives up after this many rotations in a row fail"),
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

const namesOf = (signs: readonly string[]): string[] => signs.map((pattern, j) => `shock ${j + 1} (${pattern})`);

function asRestrictions(variables: readonly string[], { signs, through, attempts }: Options): RestrictedSet {
  requireFittingSigns(signs, variables.length);
  const responses = namesOf(signs).flatMap((shock, j) =>
    parseSigns(signs[j]).flatMap((sign, i): RestrictedSet["responses"] =>
      sign === 0 ? [] : [{ shock, variable: variables[i], sign: sign > 0 ? "+" : "-", to: through }],
    ),
  );
  return { responses, ratios: [], events: [], weights: "uniform", method: "auto", attempts };
}

export const signScheme: Scheme<Options, SetDrawing> = {
  name: "sign",
  needs: "moments",
  reproducesCovariance: true,
  summary: "The set of models whose responses have the signs that you give",
  options,
  shockNames: (_, { signs }) => namesOf(signs),
  asRestrictions,
  identify: (model, settings, context) =>
    identifySet(model, { ...asRestrictions(model.variables, settings), models: settings.models }, context),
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
