import { type FlatBand, requireRoomFor } from "@shockwise/core";
import { quantiles } from "@shockwise/distributions";

/** Draws of an array, stored cell by cell so that each cell's draws lie together. */
export class DrawTable {
  readonly cells: number;
  readonly #capacity: number;
  readonly #values: Float64Array;
  #count = 0;

  /** `option` is the one that sets the number of draws, which a refusal names. */
  constructor(cells: number, capacity: number, option: string) {
    requireRoomFor(cells * capacity, "The draws", `Lower "${option}" or the horizon.`, option);
    this.cells = cells;
    this.#capacity = capacity;
    this.#values = new Float64Array(cells * capacity);
  }

  get count(): number {
    return this.#count;
  }

  add(draw: ArrayLike<number>): void {
    if (this.#count === this.#capacity) throw new RangeError("The table of draws is full");
    const values = this.#values;
    const stride = this.#capacity;
    const count = this.#count++;
    for (let cell = 0; cell < this.cells; cell++) values[cell * stride + count] = draw[cell];
  }

  /** A view of one cell's draws. */
  cell(index: number): Float64Array {
    return this.#values.subarray(index * this.#capacity, index * this.#capacity + this.#count);
  }
}

export interface DrawSummary {
  median: Float64Array;
  bands: (FlatBand & { lower: Float64Array; upper: Float64Array })[];
}

/** n draws cut the line into n + 1 equally likely pieces, of which their own range holds only n - 1. */
function tailsOf(level: number, count: number): number[] {
  const width = Math.min(1, (level * (count + 1)) / Math.max(1, count - 1));
  return [(1 - width) / 2, (1 + width) / 2];
}

/** The median and equal-tailed bands of each cell. `drawsOf` is called for the cells in order, and may reuse memory. */
export function summariseDraws(
  cells: number,
  levels: readonly number[],
  drawsOf: (cell: number) => Float64Array,
): DrawSummary {
  const found = new Float64Array(1 + 2 * levels.length);
  let probabilities: number[] | undefined;
  const median = new Float64Array(cells);
  const bands = levels.map((level) => ({ level, lower: new Float64Array(cells), upper: new Float64Array(cells) }));
  for (let cell = 0; cell < cells; cell++) {
    const draws = drawsOf(cell);
    probabilities ??= [0.5, ...levels.flatMap((level) => tailsOf(level, draws.length))];
    quantiles(draws, probabilities, found);
    median[cell] = found[0];
    for (let b = 0; b < bands.length; b++) {
      bands[b].lower[cell] = found[2 * b + 1];
      bands[b].upper[cell] = found[2 * b + 2];
    }
  }
  return { median, bands };
}
