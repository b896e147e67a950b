import type { Band, FlatArray } from "../flat-array";
import type { Axis, Extent } from "./axes";
import type { KeyEntry } from "./key";
import type { Plan } from "./plan";

/** From values to pixels, within one panel. */
export interface Scales {
  x(value: number): number;
  y(value: number): number;
  width: number;
  height: number;
}

/** One kind of figure, ready to draw any panel of its array. A panel is known by the offset of its values. */
export interface Chart {
  xTitle: string;
  yTitle: string;
  key: KeyEntry[];
  /** Many points along x, as in a time series, which want wide panels. */
  isLong: boolean;
  /** Where the labels of `plan.x` lie, in the kinds that lay them along the axis. */
  positions?: readonly number[];
  xAxis(panels: readonly number[], pixels: number): Axis;
  yDomain(panels: readonly number[]): Extent;
  marks(panel: number, scales: Scales): string;
  /** What the reader must be told in the figure itself. */
  notes?: string[];
  omissions: string[];
}

/** `budget` is how many points each panel may draw. */
export type ChartMaker = (array: FlatArray, plan: Plan, budget: number) => Chart;

/** The values and bands of one series in one panel. */
export interface Trace {
  values: Float64Array;
  bands: Band[];
}

export function traceAt(array: FlatArray, { x }: Plan, offset: number): Trace {
  const along = (part: Float64Array) => {
    const values = new Float64Array(x.labels.length);
    for (let i = 0; i < values.length; i++) values[i] = part[offset + i * x.stride];
    return values;
  };
  const bands = array.bands.map(({ level, lower, upper }) => ({ level, lower: along(lower), upper: along(upper) }));
  return { values: along(array.values), bands };
}

export function partsOf({ values, bands }: Trace): Float64Array[] {
  return [values, ...bands.flatMap(({ lower, upper }) => [lower, upper])];
}

/** The level that the vertical axis must reach for the reference rule to show. */
export function referenceLevels({ reference }: Plan): number[] {
  return typeof reference === "number" ? [reference] : [];
}
