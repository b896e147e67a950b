import { range, ticks } from "d3-array";
import { withMinusSigns } from "../text/markup";
import { withExponent } from "../text/numbers";
import { fonts, widest } from "./svg";

export type Extent = [low: number, high: number];

export interface Tick {
  at: number;
  label: string;
}

export interface Axis {
  domain: Extent;
  ticks: Tick[];
  /** The labels are too long to stand side by side. */
  slanted?: boolean;
}

export const labelGap = 14;

/** The range of the finite values. With none, low is above high. */
export function extentOf(lists: Iterable<Iterable<number>>): Extent {
  let [low, high] = [Infinity, -Infinity];
  for (const list of lists) {
    for (const value of list) {
      if (value < low && value > -Infinity) low = value;
      if (value > high && value < Infinity) high = value;
    }
  }
  return [low, high];
}

/** A range with room around its ends, except at an end of exactly 0 or 1 such as shares have. */
export function padded([low, high]: Extent): Extent {
  if (low > high) return [0, 1];
  const size = Math.max(Math.abs(low), Math.abs(high));
  if (high - low <= 1e-12 * size) return [low - (size / 2 || 1), high + (size / 2 || 1)];
  const room = 0.05 * (high - low);
  return [low === 0 ? 0 : low - room, low === 0 && Math.abs(high - 1) < 1e-9 ? 1 : high + room];
}

/** Labels for round numbers, all written alike. */
export function labelNumbers(values: readonly number[]): Tick[] {
  const size = Math.max(...values.map(Math.abs));
  const decimals = Math.max(
    ...values.map((value) => {
      const [digits, exponent] = value.toExponential().split("e");
      return (digits.split(".")[1]?.length ?? 0) - Number(exponent);
    }),
  );
  const isPlain = size < 1e6 && (size >= 1e-3 || size === 0);
  const format = (value: number) => (isPlain ? value.toFixed(Math.max(decimals, 0)) : withExponent(value));
  return values.map((at) => ({ at, label: at === 0 ? "0" : withMinusSigns(format(at)) }));
}

/** The fullest set of ticks, of those offered for each count up to `most`, whose neighbours keep their distance. */
export function fullest(offer: (count: number) => Tick[], most: number, domain: Extent, pixels: number): Tick[] {
  const scale = pixels / (domain[1] - domain[0]);
  const sets = range(most, 0, -1)
    .map(offer)
    .filter((set) => set.length > 0);
  const fits = (set: Tick[]) => {
    const needed = roomFor(set);
    return set.length <= most + 1 && set.every((tick, i) => i === 0 || (tick.at - set[i - 1].at) * scale >= needed);
  };
  return sets.find(fits) ?? sets.at(-1)?.slice(0, 1) ?? [];
}

export function roomFor(set: readonly Tick[]): number {
  return (
    labelGap +
    widest(
      set.map((tick) => tick.label),
      fonts.tick,
    )
  );
}

/** It always has two ticks or more, since one alone gives no scale. */
export function verticalAxis(domain: Extent, pixels: number): Axis {
  const most = Math.max(4, Math.floor(pixels / 45));
  const sets = range(10, 0, -1)
    .map((count) => ticks(...domain, count))
    .filter((set) => set.length > 1);
  const gap = (set: number[]) => (pixels * (set[1] - set[0])) / (domain[1] - domain[0]);
  const chosen = sets.find((set) => set.length <= most + 2 && gap(set) >= fonts.tick.size + 6) ?? sets.at(-1) ?? [];
  return { domain, ticks: labelNumbers(chosen) };
}

export function horizontalAxis(domain: Extent, pixels: number, accept: (at: number) => boolean = () => true): Axis {
  const offer = (count: number) => labelNumbers(ticks(...domain, count).filter(accept));
  return {
    domain,
    ticks: fullest(offer, Math.min(9, Math.max(4, Math.floor(pixels / 55))), domain, pixels),
  };
}
