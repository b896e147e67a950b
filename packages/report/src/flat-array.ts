import type { Label, LabelledArray, Values } from "@shockwise/core";

export interface Dimension {
  name: string;
  labels: Label[];
  /** How far apart its neighbouring labels lie among the flat values. */
  stride: number;
}

export interface Band {
  level: number;
  lower: Float64Array;
  upper: Float64Array;
}

/** An array whose last dimension runs fastest, with NaN for null. */
export interface FlatArray {
  dims: Dimension[];
  values: Float64Array;
  stdErrors?: Float64Array;
  /** Widest first. */
  bands: Band[];
}

export function sizeOf(dims: readonly Dimension[]): number {
  return dims.reduce((size, dim) => size * dim.labels.length, 1);
}

export function dimensionsOf(array: LabelledArray): Dimension[] {
  const dims = array.dims.map((name) => ({ name, labels: array.labels[name], stride: 1 }));
  return dims.map((dim, i) => ({ ...dim, stride: sizeOf(dims.slice(i + 1)) }));
}

function flattenValues(nested: Values, size: number): Float64Array {
  const flat = new Float64Array(size);
  let next = 0;
  const visit = (part: Values): void => {
    for (const item of part) {
      if (Array.isArray(item)) visit(item);
      else flat[next++] = Number.isFinite(item) ? Number(item) : Number.NaN;
    }
  };
  visit(nested);
  return flat;
}

export function flatten(array: LabelledArray): FlatArray {
  const dims = dimensionsOf(array);
  const flat = (nested: Values) => flattenValues(nested, sizeOf(dims));
  const bands = (array.bands ?? []).map(({ level, lower, upper }) => ({
    level,
    lower: flat(lower),
    upper: flat(upper),
  }));
  return {
    dims,
    values: flat(array.values),
    stdErrors: array.stdErrors && flat(array.stdErrors),
    bands: bands.sort((a, b) => b.level - a.level),
  };
}

/** One label from each of some dimensions, and where its values start. */
export interface Combination {
  labels: Label[];
  offset: number;
}

/** The first `limit` combinations of the labels of `dims`, the last running fastest. */
export function combinations(dims: readonly Dimension[], limit: number): Combination[] {
  return Array.from({ length: Math.min(sizeOf(dims), limit) }, (_, index) => {
    const combination: Combination = { labels: [], offset: 0 };
    let rest = index;
    for (const { labels, stride } of dims.toReversed()) {
      combination.labels.unshift(labels[rest % labels.length]);
      combination.offset += (rest % labels.length) * stride;
      rest = Math.floor(rest / labels.length);
    }
    return combination;
  });
}
