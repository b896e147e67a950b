import type { Groups } from "../fit/groups";

/** Marks the rows that are alone in a group of some set, and those that dropping them leaves alone in turn. */
export function findSingletons(sets: readonly Groups[]): Uint8Array {
  const isSingleton = new Uint8Array(sets[0].codes.length);
  // Once a group has one row left, the exclusive or of its rows is that row.
  const states = sets.map(({ codes, count }) => {
    const [sizes, rows] = [new Int32Array(count), new Int32Array(count)];
    for (let i = 0; i < codes.length; i++) {
      sizes[codes[i]]++;
      rows[codes[i]] ^= i;
    }
    return { codes, sizes, rows };
  });
  const waiting: number[] = [];
  for (const { sizes, rows } of states) {
    for (let g = 0; g < sizes.length; g++) if (sizes[g] === 1) waiting.push(rows[g]);
  }
  for (let row = waiting.pop(); row !== undefined; row = waiting.pop()) {
    if (isSingleton[row]) continue;
    isSingleton[row] = 1;
    for (const { codes, sizes, rows } of states) {
      rows[codes[row]] ^= row;
      if (--sizes[codes[row]] === 1) waiting.push(rows[codes[row]]);
    }
  }
  return isSingleton;
}
