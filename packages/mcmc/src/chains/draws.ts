/** The kept draws of every chain. */
export interface Draws {
  /** Numbers in a draw. */
  readonly width: number;
  /** Draws in a chain. */
  readonly length: number;
  /** For each chain, its draws one after another. */
  readonly chains: readonly Float64Array[];
}

/** A view of one draw. `index` runs through the first chain, then the second, and so on. */
export function drawAt({ width, length, chains }: Draws, index: number): Float64Array {
  const start = (index % length) * width;
  return chains[Math.floor(index / length)].subarray(start, start + width);
}

/** Views of at most `most` draws, evenly spaced over all chains, for summaries that are costly to compute or hold. */
export function spreadDraws(draws: Draws, most: number): Float64Array[] {
  const total = draws.length * draws.chains.length;
  const count = Math.min(most, total);
  return Array.from({ length: count }, (_, i) => drawAt(draws, Math.floor((i * total) / count)));
}

/** One quantity's values, chain by chain: the number at a position in each draw, or a function of the draw. */
export function traceOf(draws: Draws, quantity: number | ((draw: Float64Array) => number)): Float64Array[] {
  const { width, length } = draws;
  return draws.chains.map((chain) => {
    const trace = new Float64Array(length);
    if (typeof quantity === "number") for (let i = 0; i < length; i++) trace[i] = chain[i * width + quantity];
    else for (let i = 0; i < length; i++) trace[i] = quantity(chain.subarray(i * width, (i + 1) * width));
    return trace;
  });
}
