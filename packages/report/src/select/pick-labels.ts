import { InputError, type Label, type LabelledArray, quote, quoteList } from "@shockwise/core";
import { reindexArray } from "@shockwise/core/variants";
import type { Part } from "./compatibility";
import { requireKnown } from "./options";

/** For each wish, each part's own label: the first that it has of those written as `a|b`. All go by the first name. */
export function pickNames(parts: readonly Part[], dim: string, wishes: readonly Label[], option: string): Part[] {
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
export function withoutDimension(array: LabelledArray, dim: string): LabelledArray {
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
