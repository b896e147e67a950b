import { requireRoomFor } from "@shockwise/core";

/** Draws of an array, stored cell by cell so that each cell's draws lie together. */
export class DrawTable {
  readonly #capacity: number;
  readonly #values: Float64Array;
  #cells: number;
  #count = 0;

  /** `option` is the one that sets the number of draws, which a refusal names. */
  constructor(cells: number, capacity: number, option: string) {
    requireRoomFor(cells * capacity, "The draws", `Lower "${option}" or the horizon.`, option);
    this.#cells = cells;
    this.#capacity = capacity;
    this.#values = new Float64Array(cells * capacity);
  }

  get cells(): number {
    return this.#cells;
  }

  get count(): number {
    return this.#count;
  }

  /** Adds the draw whose cells start at `first` in `draw`. */
  add(draw: ArrayLike<number>, first = 0): void {
    if (this.#count === this.#capacity) throw new RangeError("The table of draws is full");
    const values = this.#values;
    const stride = this.#capacity;
    const count = this.#count++;
    for (let cell = 0; cell < this.#cells; cell++) values[cell * stride + count] = draw[first + cell];
  }

  /** Forgets the draws, and keeps the memory for others of no more cells than it was made for. */
  clear(cells: number): void {
    this.#cells = cells;
    this.#count = 0;
  }

  /** A view of one cell's draws. */
  cell(index: number): Float64Array {
    return this.#values.subarray(index * this.#capacity, index * this.#capacity + this.#count);
  }

  /** A copy of one draw's cells. */
  draw(index: number): Float64Array {
    const values = new Float64Array(this.#cells);
    for (let cell = 0; cell < this.#cells; cell++) values[cell] = this.#values[cell * this.#capacity + index];
    return values;
  }
}
