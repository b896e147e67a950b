import { type Groups, groupSums, isNested } from "../fit/groups";
import type { Absorbed } from "../fit/system";

/** The number of islands of groups that no row links. On each, two sets of effects share a constant. */
function countIslands(first: Groups, second: Groups): number {
  const parents = new Int32Array(first.count + second.count).map((_, node) => node);
  const rootOf = (start: number): number => {
    let node = start;
    while (parents[node] !== node) {
      parents[node] = parents[parents[node]];
      node = parents[node];
    }
    return node;
  };
  let islands = parents.length;
  for (let i = 0; i < first.codes.length; i++) {
    const a = rootOf(first.codes[i]);
    const b = rootOf(first.count + second.codes[i]);
    if (a === b) continue;
    parents[a] = b;
    islands--;
  }
  return islands;
}

/** The rank of the sets' dummies: exact for two, and for more an upper bound, which errs toward larger errors. */
function rankOf(sets: readonly Groups[]): number {
  const largestFirst = sets.toSorted((a, b) => b.count - a.count);
  return largestFirst.reduce((rank, set, j) => {
    const redundant = Math.max(0, ...largestFirst.slice(0, j).map((earlier) => countIslands(earlier, set)));
    return rank + set.count - redundant;
  }, 0);
}

/** What some sets of fixed effects cost, under these ways of clustering and weights. */
export function describeEffects(
  sets: readonly Groups[],
  clusters: readonly Groups[],
  weights?: Float64Array,
): Absorbed {
  const rank = rankOf(sets);
  const across = sets.filter((set) => !clusters.some((way) => isNested(set, way)));
  // The constant that nested effects stand in for still counts.
  const rankAcrossClusters = across.length === sets.length ? rank : Math.max(1, rankOf(across));
  if (sets.length > 1) return { rank, rankAcrossClusters };
  const [{ codes }] = sets;
  const totals = groupSums(sets[0], weights);
  const leverage = new Float64Array(codes.length);
  for (let i = 0; i < codes.length; i++) leverage[i] = (weights ? weights[i] : 1) / totals[codes[i]];
  return { rank, rankAcrossClusters, leverage };
}
