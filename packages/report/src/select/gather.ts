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
import { pickNames, withoutDimension } from "./pick-labels";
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
 * The chosen part of one array of each result, as one array. Several results get the dimension `result`.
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
  // The last dimension of points and curves holds their coordinates.
  const place = ["points", "curve"].includes(parts[0].array.figure?.kind ?? "") ? "first" : "last";
  const whole =
    parts.length > 1
      ? stackArrays(
          "result",
          banded.map(({ name, array }) => [name, array]),
          place,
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
