import type { FlatBand } from "@shockwise/core";
import type { DrawTable } from "./draw-table";
import { type DrawSummary, summariseDraws } from "./percentiles";

/** The least and the greatest value that a quantity can take. */
export type Range = readonly [least: number, most: number];

/** Turns the percentiles of the draws into bands for `estimate`, within the range that it can take. */
export type IntervalRule = (
  estimate: Float64Array,
  draws: DrawSummary,
  range: Range,
  centre?: Float64Array,
) => FlatBand[];

/** What an analysis computed, for the estimate and for the draws. At least one of the two is there. */
export interface Drawn {
  /** A table of one draw. A posterior has none. */
  readonly estimate?: DrawTable;
  /** A table of one draw: the model around which the interval rule lays the bands, where that is not the estimate. */
  readonly centre?: DrawTable;
  /** Absent when there were too few for bands, or the analysis asked for none. */
  readonly draws?: DrawTable;
  /** The weight of each draw, where they differ. They sum to one. */
  readonly weights?: Float64Array;
  /** The coverage of each band. */
  readonly levels: readonly number[];
  /** Without one, the bands are the percentiles themselves. */
  readonly interval?: IntervalRule;
}

/** An array derived from a table: the draws of each of its cells. It is asked for them in order, and may reuse memory. */
export type View = (table: DrawTable) => (cell: number) => Float64Array;

/** The numbers behind one array. */
export interface Banded {
  values: Float64Array;
  bands?: readonly FlatBand[];
}

/** The cells of a table as they are, from `first` on. */
export const cellsFrom =
  (first: number): View =>
  (table) =>
  (cell) =>
    table.cell(first + cell);

/** A line with its bands. The line is the estimate where there is one, and otherwise the pointwise median. */
export function band(
  { estimate, centre, draws, weights, levels, interval }: Drawn,
  cells: number,
  view: View = cellsFrom(0),
  range: Range = [-Infinity, Infinity],
): Banded {
  const summary = draws && summariseDraws(cells, levels, view(draws), weights);
  if (!estimate) return { values: summary?.median ?? new Float64Array(cells).fill(Number.NaN), bands: summary?.bands };
  const lineOf = (table: DrawTable): Float64Array => {
    const drawsOf = view(table);
    return new Float64Array(cells).map((_, cell) => drawsOf(cell)[0]);
  };
  const values = lineOf(estimate);
  return { values, bands: summary && (interval?.(values, summary, range, centre && lineOf(centre)) ?? summary.bands) };
}

/** The mean of one cell's draws under their weights. */
export function weightedMean(values: Float64Array, weights?: Float64Array): number {
  let sum = 0;
  for (let r = 0; r < values.length; r++) sum += values[r] * (weights ? weights[r] : 1 / values.length);
  return sum;
}

/** Several arrays one after another, as one with a further leading dimension. */
export function stackBanded(parts: readonly Banded[]): Banded {
  const { length } = parts[0].values;
  const join = (pick: (part: Banded) => ArrayLike<number> | undefined): Float64Array => {
    const joined = new Float64Array(parts.length * length);
    for (const [k, part] of parts.entries()) joined.set(pick(part) ?? [], k * length);
    return joined;
  };
  return {
    values: join(({ values }) => values),
    bands: parts[0].bands?.map(({ level }, b) => ({
      level,
      lower: join(({ bands }) => bands?.[b].lower),
      upper: join(({ bands }) => bands?.[b].upper),
    })),
  };
}
