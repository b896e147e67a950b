import type { Label, LabelledArray, Values } from "../result/schema";

type Cell = number | null;
type Nested = Cell | readonly Nested[];

function mapParts(array: LabelledArray, change: (part: Values) => Values): LabelledArray {
  const { values, stdErrors, bands } = array;
  return {
    ...array,
    values: change(values),
    ...(stdErrors && { stdErrors: change(stdErrors) }),
    ...(bands && {
      bands: bands.map(({ level, lower, upper }) => ({ level, lower: change(lower), upper: change(upper) })),
    }),
  };
}

/** The array on other labels of some dimensions, in their order. A label that it lacks gets null. */
export function reindexArray(array: LabelledArray, wanted: Readonly<Record<string, readonly Label[]>>): LabelledArray {
  const labels = array.dims.map((dim) => [...(Object.hasOwn(wanted, dim) ? wanted[dim] : array.labels[dim])]);
  const places = array.dims.map((dim, d) => {
    if (!Object.hasOwn(wanted, dim)) return [...labels[d].keys()];
    const placeOf = new Map(array.labels[dim].map((label, i) => [label, i]));
    return labels[d].map((label) => placeOf.get(label) ?? -1);
  });
  const pick = (part: Nested | undefined, depth: number): Nested =>
    depth === places.length
      ? (part ?? null)
      : places[depth].map((i) => pick((part as Nested[] | undefined)?.[i], depth + 1));
  const { dates, ...picked } = mapParts(array, (part) => pick(part, 0) as Values);
  const kept = dates && places[array.dims.indexOf("step")]?.map((i) => dates[i]);
  return {
    ...picked,
    ...(kept?.every(Boolean) && { dates: kept }),
    labels: Object.fromEntries(array.dims.map((dim, d) => [dim, labels[d]])),
  };
}

function mapCells(part: Nested, change: (value: Cell, place: readonly number[]) => Cell, place: number[] = []): Values {
  const depth = place.length;
  const mapped = (part as Nested[]).map((item, i) => {
    place[depth] = i;
    return Array.isArray(item) ? mapCells(item, change, place) : change(item as Cell, place);
  });
  place.length = depth;
  return mapped as Values;
}

/** The array times a factor for each label of `dim`. A negative factor swaps the ends of the bands. */
export function scaleArray(array: LabelledArray, dim: string, factors: readonly number[]): LabelledArray {
  const d = array.dims.indexOf(dim);
  const times = (part: Values, by: readonly number[], mirror = part): Values =>
    mapCells(part, (own, place) => {
      const factor = by[place[d]];
      const value = factor < 0 ? (place.reduce<Nested>((rest, i) => (rest as Nested[])[i], mirror) as Cell) : own;
      return value === null ? null : value * factor + 0;
    });
  const { values, stdErrors, bands } = array;
  return {
    ...array,
    values: times(values, factors),
    ...(stdErrors && { stdErrors: times(stdErrors, factors.map(Math.abs)) }),
    ...(bands && {
      bands: bands.map(({ level, lower, upper }) => ({
        level,
        lower: times(lower, factors, upper),
        upper: times(upper, factors, lower),
      })),
    }),
  };
}

/** One part of an array along `dim`, at an index for each other dimension. Null is NaN. */
export function valuesAlong(array: LabelledArray, part: Values, dim: string, at: Record<string, number>): number[] {
  return array.labels[dim].map((_, i) => {
    const cell = array.dims.reduce<Nested>((rest, name) => (rest as Nested[])[name === dim ? i : at[name]], part);
    return (cell as Cell) ?? Number.NaN;
  });
}

/** Every label of the lists. Numbers and dates rise if they do in each list, and names keep their first order. */
function unite(lists: readonly Label[][]): Label[] {
  const all = [...new Set(lists.flat())];
  const isPoint = (label: Label): boolean => typeof label === "number" || /^\d{4}($|[HQ-]\d)/.test(label);
  const rises = (list: Label[]): boolean =>
    list.every((label, i) => isPoint(label) && (i === 0 || label > list[i - 1]));
  return lists.every(rises) ? all.sort((a, b) => (a < b ? -1 : 1)) : all;
}

/**
 * Arrays with the same dimensions as one, under a new dimension that comes first or last. What one of them lacks, a
 * label or a band, is null. The first gives the title and the figure.
 */
export function stackArrays(
  dim: string,
  named: readonly (readonly [name: Label, array: LabelledArray])[],
  place: "first" | "last" = "first",
): LabelledArray {
  const [, first] = named[0];
  const labels = Object.fromEntries(first.dims.map((own) => [own, unite(named.map(([, array]) => array.labels[own]))]));
  const aligned = named.map(([, array]) => reindexArray(array, labels));
  const interleave = (parts: Nested[]): Nested =>
    Array.isArray(parts[0]) ? parts[0].map((_, i) => interleave(parts.map((part) => (part as Nested[])[i]))) : parts;
  const gather = (partOf: (array: LabelledArray) => Values | undefined): Values => {
    const parts = aligned.map((array) => partOf(array) ?? mapCells(array.values, () => null));
    return (place === "first" ? parts : interleave(parts)) as Values;
  };
  const levels = [...new Set(aligned.flatMap(({ bands = [] }) => bands.map(({ level }) => level)))];
  const end = (level: number, side: "lower" | "upper"): Values =>
    gather(({ bands }) => bands?.find((band) => band.level === level)?.[side]);
  const { stdErrors: _errors, bands: _bands, dates, ...presentation } = aligned[0];
  return {
    ...presentation,
    ...(dates && aligned.every((array) => array.dates?.join() === dates.join()) && { dates }),
    dims: place === "first" ? [dim, ...first.dims] : [...first.dims, dim],
    labels: { [dim]: named.map(([name]) => name), ...labels },
    values: gather(({ values }) => values),
    ...(aligned.some(({ stdErrors }) => stdErrors) && { stdErrors: gather(({ stdErrors }) => stdErrors) }),
    ...(levels.length > 0 && {
      bands: levels.map((level) => ({ level, lower: end(level, "lower"), upper: end(level, "upper") })),
    }),
  };
}
