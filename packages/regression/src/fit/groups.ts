/** Rows sorted into groups, such as clusters or the levels of a fixed effect. */
export interface Groups {
  /** Each row's group, from 0. Every group has a row. */
  codes: Int32Array;
  count: number;
}

/** Numbers the distinct values in order of appearance, and gives them too. */
export function groupsOf<Value>(values: ArrayLike<Value>): Groups & { levels: Value[] } {
  const codes = new Int32Array(values.length);
  const levels: Value[] = [];
  const seen = new Map<Value, number>();
  // Most identifiers are small whole numbers, which an array looks up several times faster than a map does.
  const seenSmall = new Int32Array(values.length).fill(-1);
  for (let i = 0; i < codes.length; i++) {
    const value = values[i];
    const place = typeof value === "number" && value >>> 0 === value && value < codes.length ? value : -1;
    let code = place >= 0 ? seenSmall[place] : (seen.get(value) ?? -1);
    if (code < 0) {
      code = levels.push(value) - 1;
      if (place >= 0) seenSmall[place] = code;
      else seen.set(value, code);
    }
    codes[i] = code;
  }
  return { codes, count: levels.length, levels };
}

/** The rows in order of their groups. Those of group g are at `starts[g]` and before `starts[g + 1]`. */
export function membersOf({ codes, count }: Groups): { rows: Int32Array; starts: Int32Array } {
  const starts = new Int32Array(count + 1);
  for (let i = 0; i < codes.length; i++) starts[codes[i] + 1]++;
  for (let g = 0; g < count; g++) starts[g + 1] += starts[g];
  const next = starts.slice();
  const rows = new Int32Array(codes.length);
  for (let i = 0; i < codes.length; i++) rows[next[codes[i]]++] = i;
  return { rows, starts };
}

/** A group for each pair that occurs, numbered in the order of `first`. */
export function crossGroups(first: Groups, second: Groups): Groups {
  const { rows, starts } = membersOf(first);
  const codes = new Int32Array(rows.length);
  const latest = new Int32Array(second.count).fill(-1);
  let count = 0;
  for (let g = 0; g < first.count; g++) {
    const earliest = count;
    for (let at = starts[g]; at < starts[g + 1]; at++) {
      const other = second.codes[rows[at]];
      if (latest[other] < earliest) latest[other] = count++;
      codes[rows[at]] = latest[other];
    }
  }
  return { codes, count };
}

/** Whether each group of `inner` lies within one of `outer`. */
export function isNested(inner: Groups, outer: Groups): boolean {
  const homes = new Int32Array(inner.count);
  for (let i = 0; i < inner.codes.length; i++) homes[inner.codes[i]] = outer.codes[i];
  return inner.codes.every((code, i) => homes[code] === outer.codes[i]);
}

/** The sum of `values` in each group, or without them its number of rows. */
export function groupSums({ codes, count }: Groups, values?: Float64Array): Float64Array {
  const sums = new Float64Array(count);
  for (let i = 0; i < codes.length; i++) sums[codes[i]] += values ? values[i] : 1;
  return sums;
}
