/** Giacomini and Kitagawa's robust credible region: the shortest interval that holds the whole set in a share of the draws. */
export function robustRegion(lowers: readonly number[], uppers: readonly number[], level: number): [number, number] {
  const needed = Math.ceil(level * lowers.length);
  const byUpper = [...uppers.keys()].sort((a, b) => uppers[a] - uppers[b]);
  let best: [number, number] = [-Infinity, Infinity];
  for (const lower of lowers.toSorted((a, b) => a - b).slice(0, lowers.length - needed + 1)) {
    let [held, upper] = [0, lower];
    for (let k = 0; held < needed; k++) {
      upper = uppers[byUpper[k]];
      if (lowers[byUpper[k]] >= lower) held++;
    }
    if (upper - lower < best[1] - best[0]) best = [lower, upper];
  }
  return best;
}
