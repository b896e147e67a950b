import { standardDeviation } from "@shockwise/distributions";
import type { StructuralResponses } from "../svar/structural-responses";
import { type DrawSummary, DrawTable, summariseDraws } from "./draw-table";

export interface ResponseShape {
  variables: number;
  shocks: number;
  horizon: number;
}

export interface ResponseSummary {
  irf: DrawSummary;
  cumulativeIrf: DrawSummary;
  fevd: DrawSummary;
  impactSd: Float64Array;
}

/** Draws of impulse responses. Cumulative responses and variance shares are derived from them, and never stored. */
export class ResponseDraws {
  readonly #shape: ResponseShape;
  readonly #responses: DrawTable;
  readonly #totals?: DrawTable;

  /** `option` is the one that sets the number of draws, which a refusal names. */
  constructor(shape: ResponseShape, capacity: number, option: string) {
    const { variables, shocks, horizon } = shape;
    this.#shape = shape;
    this.#responses = new DrawTable((horizon + 1) * variables * shocks, capacity, option);
    if (shocks < variables) this.#totals = new DrawTable(horizon * variables, capacity, option);
  }

  get count(): number {
    return this.#responses.count;
  }

  add({ responses, totals }: StructuralResponses): void {
    this.#responses.add(responses);
    if (totals) this.#totals?.add(totals);
  }

  /** Multiplies the responses to each shock by a factor for each draw. It needs every shock to be identified. */
  rescale(factors: readonly Float64Array[]): void {
    for (let cell = 0; cell < this.#responses.cells; cell++) {
      const draws = this.#responses.cell(cell);
      const factor = factors[cell % factors.length];
      for (let r = 0; r < draws.length; r++) draws[r] *= factor[r];
    }
  }

  summariseResponses(levels: readonly number[]): DrawSummary {
    return summariseDraws(this.#responses.cells, levels, (cell) => this.#responses.cell(cell));
  }

  summariseShares(levels: readonly number[]): DrawSummary {
    const { variables, shocks, horizon } = this.#shape;
    return summariseDraws(horizon * variables * shocks, levels, this.#shares());
  }

  summarise(levels: readonly number[]): ResponseSummary {
    const { variables, shocks } = this.#shape;
    const size = variables * shocks;
    const responses = this.#responses;
    return {
      irf: this.summariseResponses(levels),
      cumulativeIrf: summariseDraws(responses.cells, levels, this.#runningSums()),
      fevd: this.summariseShares(levels),
      impactSd: Float64Array.from({ length: size }, (_, cell) => standardDeviation(responses.cell(cell))),
    };
  }

  #accumulators(): Float64Array[] {
    const { variables, shocks } = this.#shape;
    return Array.from({ length: variables * shocks }, () => new Float64Array(this.count));
  }

  #runningSums(): (cell: number) => Float64Array {
    const sums = this.#accumulators();
    return (cell) => {
      const sum = sums[cell % sums.length];
      const draws = this.#responses.cell(cell);
      for (let r = 0; r < draws.length; r++) sum[r] += draws[r];
      return sum;
    };
  }

  #shares(): (cell: number) => Float64Array {
    const { shocks } = this.#shape;
    const squares = this.#accumulators();
    const total = new Float64Array(this.count);
    const share = new Float64Array(this.count);
    const advance = (firstCell: number): void => {
      total.fill(0);
      for (let cell = firstCell; cell < firstCell + shocks; cell++) {
        const square = squares[cell % squares.length];
        const draws = this.#responses.cell(cell);
        for (let r = 0; r < draws.length; r++) {
          square[r] += draws[r] * draws[r];
          total[r] += square[r];
        }
      }
      if (this.#totals) total.set(this.#totals.cell(firstCell / shocks));
    };
    return (cell) => {
      if (cell % shocks === 0) advance(cell);
      const square = squares[cell % squares.length];
      for (let r = 0; r < share.length; r++) share[r] = square[r] / total[r];
      return share;
    };
  }
}
