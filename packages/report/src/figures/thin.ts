import { range } from "d3-array";

/** How many points each of so many series may draw. */
export function pointsEach(budget: number, series: number): number {
  return Math.min(1500, Math.max(60, Math.floor(budget / series)));
}

export function thinningNote(length: number, most: number): string[] {
  return length > most ? ["Long series are thinned, keeping the highs and lows of each stretch."] : [];
}

/** About `most` indices, in order: both ends, and in each stretch the extremes of every part and its first gap. */
export function thin(parts: readonly ArrayLike<number>[], most: number): number[] {
  const { length } = parts[0];
  if (length <= most) return range(length);
  const kept = new Set([0, length - 1]);
  const stretch = Math.ceil((2 * parts.length * length) / most);
  for (const part of parts) {
    for (let start = 0; start < length; start += stretch) {
      let low = -1;
      let high = -1;
      let gap = -1;
      for (let i = start; i < Math.min(start + stretch, length); i++) {
        if (Number.isNaN(part[i])) {
          if (gap < 0) gap = i;
          continue;
        }
        if (low < 0 || part[i] < part[low]) low = i;
        if (high < 0 || part[i] > part[high]) high = i;
      }
      kept.add(low).add(high).add(gap);
    }
  }
  kept.delete(-1);
  return [...kept].sort((a, b) => a - b);
}
