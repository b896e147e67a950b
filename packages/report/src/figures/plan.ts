import type { Figure, LabelledArray } from "@shockwise/core";
import { type Dimension, dimensionsOf, sizeOf } from "../flat-array";
import type { Look } from "./look";

const kinds = ["line", "bar", "box", "stack", "points", "curve", "contour"] as const;
export const sequenceNames = ["horizon", "step", "date"];

/** The part that each dimension of an array plays in its figure. */
export interface Plan extends Pick<Figure, "unit" | "reference" | "unbounded"> {
  kind: (typeof kinds)[number];
  x: Dimension;
  /** The vertical dimension of a contour, or the one that names the two coordinates of points and curves. */
  y?: Dimension;
  series?: Dimension;
  /** The place of the series that the others are drawn against. */
  baseline?: number;
  panels: Dimension[];
  /** The dimensions that would make panels, if they had more than one label. */
  lone: Dimension[];
  look: Look;
}

export function defaultFigure({ dims }: LabelledArray): Figure | undefined {
  const x = sequenceNames.find((name) => dims.includes(name));
  return x === undefined ? undefined : { kind: "line", x };
}

function isGrid(dim?: Dimension): boolean {
  return dim !== undefined && dim.labels.length > 1 && dim.labels.every((label) => typeof label === "number");
}

/** Undefined for an array that is a table: it has no figure, or a hint that does not fit its shape. */
export function planFigure(array: LabelledArray, look: Look): Plan | undefined {
  const hint = array.figure ?? defaultFigure(array);
  const dims = dimensionsOf(array);
  const named = (name?: string) => dims.find((dim) => dim.name === name);
  const kind = kinds.find((known) => known === hint?.kind);
  const x = named(hint?.x);
  if (!hint || !kind || !x || sizeOf(dims) === 0) return undefined;

  const hasCoordinates = kind === "points" || kind === "curve";
  const y = hasCoordinates ? dims.at(-1) : kind === "contour" ? named(hint.y) : undefined;
  if (x === y || (hasCoordinates && y?.labels.length !== 2)) return undefined;
  if (kind === "contour" && !(isGrid(x) && isGrid(y))) return undefined;

  const free = dims.filter((dim) => dim !== x && dim !== y);
  if (hint.series !== undefined && !free.some((dim) => dim.name === hint.series)) return undefined;
  const series = kind === "contour" ? undefined : (named(hint.series) ?? (kind === "stack" ? free.at(-1) : undefined));
  const rest = free.filter((dim) => dim !== series);
  const baseline = kind === "line" && hint.baseline !== undefined ? (series?.labels.indexOf(hint.baseline) ?? -1) : -1;
  const isCut = (hint.seriesShown ?? Infinity) < (series?.labels.length ?? 0);
  return {
    kind,
    x,
    y,
    series: series && { ...series, labels: series.labels.slice(0, hint.seriesShown) },
    baseline: baseline < 0 ? undefined : baseline,
    panels: rest.filter(({ labels }) => labels.length > 1),
    lone: rest.filter(({ labels }) => labels.length === 1),
    look: isCut ? { ...look, isPartial: true } : look,
    unbounded: hint.unbounded,
    unit: hint.unit,
    reference: hint.reference,
  };
}
