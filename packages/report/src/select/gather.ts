import {
  InputError,
  type Label,
  type LabelledArray,
  type NamedResult,
  quote,
  quoteList,
  suggest,
} from "@shockwise/core";
import { reindexArray, stackArrays } from "@shockwise/core/variants";
import { sequenceNames } from "../figures/plan";
import { responseDimensions, shockDimensions } from "../naming";
import { percent } from "../text/words";
import { type Part, remarksOn, requireAlike, requireComparable, sharedLevels } from "./compatibility";
import { requireKnown, type Selection } from "./options";
import { pickPoints } from "./points";

/** The wishes for each dimension, by its name. */
function wishesOf(selection: Selection, dims: readonly string[]): Map<string, { option: string; labels: Label[] }> {
  const wishes = new Map<string, { option: string; labels: Label[] }>();
  const aliases = {
    shocks: shockDimensions,
    responses: responseDimensions,
    horizons: ["horizon", "step"],
    dates: ["date"],
  };
  for (const [option, names] of Object.entries(aliases)) {
    const labels = selection[option as keyof typeof aliases];
    const dim = names.find((name) => dims.includes(name));
    if (labels && dim) wishes.set(dim, { option, labels });
    else if (labels) {
      throw new InputError(`This array has no ${option}.`, `Its dimensions are ${quoteList([...new Set(dims)])}.`, {
        option,
      });
    }
  }
  for (const [dim, labels] of Object.entries(selection.select ?? {})) {
    requireKnown(dim, dims, "dimension", "select");
    wishes.set(dim, { option: "select", labels: [labels].flat() });
  }
  return wishes;
}

/** For each wish, each part's own label: the first that it has of those written as `a|b`. All go by the first name. */
function pickNames(parts: readonly Part[], dim: string, wishes: readonly Label[], option: string): Part[] {
  const known = parts.flatMap(({ array }) => (array.labels[dim] ?? []).map(String));
  const choices = [...new Set(wishes.map(String))].map((wish) => (known.includes(wish) ? [wish] : wish.split("|")));
  for (const name of choices.flat()) requireKnown(name, known, dim, option);
  return parts.map((part) => {
    const own = part.array.labels[dim];
    if (!own) return part;
    const pairs = choices.flatMap((names) => {
      const [label] = names.flatMap((name) => own.filter((candidate) => String(candidate) === name));
      return label === undefined ? [] : [{ label, name: names.length > 1 ? names[0] : label }];
    });
    if (pairs.length === 0) {
      const remedy = `It has ${quoteList(own.map(String))}. If one is the same, write both: ${quote(`${choices[0][0]}|${own[0]}`)}.`;
      throw new InputError(`${quote(part.name)} has no ${dim} ${quoteList(choices.flat(), "or")}.`, remedy, { option });
    }
    const array = reindexArray(part.array, { [dim]: pairs.map(({ label }) => label) });
    return { ...part, array: { ...array, labels: { ...array.labels, [dim]: pairs.map(({ name }) => name) } } };
  });
}

/** A dimension with one label goes, if the other results lack it. */
function withoutDimension(array: LabelledArray, dim: string): LabelledArray {
  const depth = array.dims.indexOf(dim);
  const drop = (part: unknown, left: number): never =>
    (left === 0 ? (part as unknown[])[0] : (part as unknown[]).map((item) => drop(item, left - 1))) as never;
  return {
    ...array,
    dims: array.dims.toSpliced(depth, 1),
    values: drop(array.values, depth),
    stdErrors: array.stdErrors && drop(array.stdErrors, depth),
    bands: array.bands?.map(({ level, lower, upper }) => ({
      level,
      lower: drop(lower, depth),
      upper: drop(upper, depth),
    })),
    figure: array.figure?.series === dim ? { ...array.figure, series: undefined, baseline: undefined } : array.figure,
  };
}

function withBands(parts: readonly Part[], wish: Selection["bands"]): Part[] {
  const levels = wish === "none" ? [] : sharedLevels(parts);
  const absent = wish === "none" ? undefined : wish?.find((level) => !levels.includes(level));
  if (absent !== undefined) {
    const remedy =
      levels.length > 0
        ? `Choose from ${levels.join(", ")}, or fit again with that in "bands".`
        : "Fit again with bands.";
    throw new InputError(`There is no ${percent(absent)} band.`, remedy, { option: "bands" });
  }
  const kept = Array.isArray(wish) ? wish : levels;
  return parts.map((part) => ({
    ...part,
    array: { ...part.array, bands: part.array.bands?.filter(({ level }) => kept.includes(level)) },
  }));
}

/**
 * The chosen part of one array of each result, as one array. Several results get the last dimension `result`.
 * `arrayOf` gives a result's array, which may be reshaped for drawing.
 */
export function gather(
  results: readonly NamedResult[],
  key: string,
  selection: Selection,
  arrayOf: (result: NamedResult["result"]) => LabelledArray,
): { array: LabelledArray; remarks: string[] } {
  const lacking = results.find(({ result }) => !Object.hasOwn(result.arrays, key));
  if (lacking) {
    const owner = results.length > 1 ? quote(lacking.name) : "The result";
    throw new InputError(`${owner} has no array ${quote(key)}.`, suggest(key, Object.keys(lacking.result.arrays)), {
      option: "array",
    });
  }
  let parts = results.map((named) => ({ ...named, array: arrayOf(named.result) }));
  const wishes = wishesOf(
    selection,
    parts.flatMap(({ array }) => array.dims),
  );
  const named = [...wishes].filter(([dim]) => !sequenceNames.includes(dim));
  for (const [dim, { labels, option }] of named) parts = pickNames(parts, dim, labels, option);
  const isSpare = (array: LabelledArray, dim: string) =>
    array.labels[dim].length === 1 && parts.some((other) => !other.array.dims.includes(dim));
  parts = parts.map((part) => ({
    ...part,
    array: part.array.dims.filter((dim) => isSpare(part.array, dim)).reduce(withoutDimension, part.array),
  }));

  requireAlike(parts);
  requireComparable(key, parts, [
    ...wishes.keys(),
    ...Object.keys(selection.units ?? {}).map((name) => `unit ${name}`),
  ]);
  const banded = withBands(parts, selection.bands);
  const whole =
    parts.length > 1
      ? stackArrays(
          "result",
          banded.map(({ name, array }) => [name, array]),
          "last",
        )
      : banded[0].array;
  const order = [...wishes]
    .filter(([dim]) => whole.dims.includes(dim))
    .map(([dim, { labels, option }]) => {
      if (sequenceNames.includes(dim)) return [dim, pickPoints(whole.labels[dim], labels, option)];
      const rank = (label: Label) =>
        labels.findIndex((wish) => [String(wish), String(wish).split("|")[0]].includes(String(label)));
      return [dim, whole.labels[dim].toSorted((a, b) => rank(a) - rank(b))];
    });
  return { array: reindexArray(whole, Object.fromEntries(order)), remarks: remarksOn(key, parts) };
}
