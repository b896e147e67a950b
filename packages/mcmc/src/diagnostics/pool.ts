/** The values of all chains in one array. */
export function pool(chains: readonly Float64Array[]): Float64Array {
  const pooled = new Float64Array(chains.reduce((size, chain) => size + chain.length, 0));
  let start = 0;
  for (const chain of chains) {
    pooled.set(chain, start);
    start += chain.length;
  }
  return pooled;
}

/** Each chain as two, so that a drift shows as a disagreement. An odd chain loses its middle value. */
export function splitInHalves(chains: readonly Float64Array[]): Float64Array[] {
  return chains.flatMap((chain) => {
    const half = chain.length >> 1;
    return [chain.subarray(0, half), chain.subarray(chain.length - half)];
  });
}
