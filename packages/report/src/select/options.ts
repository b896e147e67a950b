import { InputError, type NamedResult, quote, type Result, suggest } from "@shockwise/core";
import * as z from "zod";

const wordsOption = z.record(z.string(), z.string()).optional();
const namesOption = z.array(z.string().min(1)).min(1).optional();
const pointsOption = z
  .array(z.union([z.number(), z.string()]))
  .min(1)
  .optional();

/** What figures and tables call things. A spec may hold them beside a fit's options, and the result then keeps them. */
export const displayOptions = z.strictObject({
  labels: wordsOption.describe('What to call each name, as in "gap=Output gap". Write shock:gap for a shock alone'),
  units: wordsOption.describe('The units of each variable, as in "gap=Percent"'),
});

/** What `plot` and `table` share: which part of which array to show, and in what words. */
export const selectionOptions = {
  array: z.string().optional().describe("The array to show, such as irf, fevd, historical or forecast"),
  shocks: namesOption.describe("The shocks to show, in order. Write a|b for one that has another name in some results"),
  responses: namesOption.describe("The variables or ratios to show, in order"),
  horizons: pointsOption.describe("The horizons or steps to show: a list, or a range such as 0:24"),
  dates: pointsOption.describe("The dates to show: a list, or a range such as 1975:2007Q4"),
  select: z
    .record(z.string(), z.union([z.string(), z.number(), z.array(z.union([z.string(), z.number()])).min(1)]))
    .optional()
    .describe('The labels to show of any other dimension, as in "regime=2"'),
  bands: z
    .union([z.literal("none"), z.array(z.number().gt(0).lt(1)).min(1)])
    .optional()
    .describe("The levels of the bands to show, of those in the results"),
  names: namesOption.describe("What to call each result"),
  ...displayOptions.shape,
};

export type Selection = z.output<z.ZodObject<typeof selectionOptions>>;

/** One result, or several, each with the name that it has in a key or at the head of a column. */
export type Results = Result | readonly (Result | NamedResult)[];

export function nameResults(given: Results, names?: readonly string[]): NamedResult[] {
  const list = "format" in given ? [given] : given;
  if (list.length === 0) throw new InputError("No result was given.", "Give at least one.");
  if (names && names.length !== list.length) {
    throw new InputError(`Option "names" has ${names.length} for ${list.length} results.`, "Give one name for each.", {
      option: "names",
    });
  }
  const named = list.map((item, i) => ({
    name: names?.[i] ?? ("result" in item ? item.name : `(${i + 1})`),
    result: "result" in item ? item.result : item,
  }));
  const repeated = named.find(({ name }, i) => named.findIndex((other) => other.name === name) < i);
  if (repeated)
    throw new InputError(`Two results are called ${quote(repeated.name)}.`, 'Tell them apart with "names".');
  return named;
}

export function requireKnown(name: string, known: readonly string[], what: string, option: string): void {
  if (known.includes(name)) return;
  throw new InputError(`There is no ${what} ${quote(name)}.`, suggest(name, [...new Set(known)]), { option });
}

/** Every name in a result that a label or a unit can be for, alone and as `dimension:name`. */
function namesIn({ arrays, parameters, robustness }: Result): string[] {
  const estimated = [...parameters, ...(robustness?.variants ?? []).flatMap((variant) => variant.parameters ?? [])];
  const dims = Object.values(arrays).flatMap(({ labels }) => Object.entries(labels).filter(([dim]) => dim !== "date"));
  return [
    ...estimated.map(({ name }) => name),
    ...(robustness?.variants ?? []).map(({ name }) => name),
    ...dims.flatMap(([dim, labels]) =>
      labels.flatMap((label) => [...(typeof label === "string" ? [label] : []), `${dim}:${label}`]),
    ),
  ];
}

/** The labels and units that the results keep, under those that are given now, which must each be for something. */
export function displayOf(
  results: readonly NamedResult[],
  given: Pick<Selection, "labels" | "units">,
  others: readonly string[] = [],
): Result["display"] {
  const known = [...others, ...results.flatMap(({ name, result }) => [name, ...namesIn(result)])];
  const merged = (option: "labels" | "units") => {
    for (const name of Object.keys(given[option] ?? {}))
      requireKnown(name, known, "variable, shock or parameter", option);
    const all = [...results.toReversed().map(({ result }) => result.display?.[option]), given[option]];
    return Object.fromEntries(all.flatMap((words) => Object.entries(words ?? {})));
  };
  return { labels: merged("labels"), units: merged("units") };
}
