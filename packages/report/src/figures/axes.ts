import type { Label } from "@shockwise/core";
import { range, ticks } from "d3-array";
import { scaleUtc } from "d3-scale";
import { withMinusSigns } from "../text/markup";
import { formatLabel, withExponent } from "../text/numbers";
import { fitLine, fonts, widest } from "./svg";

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

const labelGap = 14;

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
function fullest(offer: (count: number) => Tick[], most: number, domain: Extent, pixels: number): Tick[] {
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

function roomFor(set: readonly Tick[]): number {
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

/** Ticks at the labels themselves: all of them, or every second, third and so on. */
function labelAxis(
  labels: readonly Label[],
  positions: readonly number[],
  domain: Extent,
  pixels: number,
  maySlant: boolean,
): Axis {
  const every = (stride: number, width: number) =>
    range(0, labels.length, stride).map((i) => ({
      at: positions[i],
      label: fitLine(formatLabel(labels[i]), width, fonts.tick),
    }));
  if (!maySlant) {
    const offer = (count: number) => every(Math.ceil(labels.length / count), pixels);
    return { domain, ticks: fullest(offer, 12, domain, pixels) };
  }
  const slot = pixels / labels.length;
  const stride = Math.ceil((1.5 * fonts.tick.size) / slot);
  if (stride === 1 && roomFor(every(1, pixels)) <= slot + labelGap / 2) return { domain, ticks: every(1, pixels) };
  return { domain, ticks: every(stride, 130), slanted: true };
}

/** The start of `1979Q3`, `1979-07` or `1979-07-06` in milliseconds, or NaN. Years are plain numbers. */
function timeOf(label: Label): number {
  const parts = /^(\d{4})(?:Q([1-4])|-(\d\d)(?:-(\d\d))?)$/.exec(String(label));
  if (!parts) return Number.NaN;
  const [, year, quarter, month, day] = parts;
  return new Date(0).setUTCFullYear(
    Number(year),
    quarter ? 3 * Number(quarter) - 3 : Number(month) - 1,
    Number(day ?? 1),
  );
}

function timeAxis(domain: Extent, pixels: number, quarterly: boolean): Axis {
  const offer = (count: number) => {
    const dates = scaleUtc().domain(domain).ticks(count);
    const inMonths = dates.every((date) => date.getUTCDate() === 1);
    const inYears = inMonths && dates.every((date) => date.getUTCMonth() === 0);
    return dates.map((date) => {
      const day = date.toISOString().slice(0, inYears ? 4 : inMonths ? 7 : 10);
      const quarter = `${date.getUTCFullYear()}Q${Math.floor(date.getUTCMonth() / 3) + 1}`;
      return { at: date.getTime(), label: quarterly && !inYears ? quarter : day };
    });
  };
  return { domain, ticks: fullest(offer, 10, domain, pixels) };
}

/** The labels of a dimension laid along the horizontal axis. */
export interface Sequence {
  positions: number[];
  /** The usual distance between neighbours. */
  spacing: number;
  axis(pixels: number): Axis;
}

function isUneven(list: readonly number[]): boolean {
  return list.some((at, i) => i > 1 && Math.abs((at - list[i - 1]) / (list[1] - list[0]) - 1) > 0.2);
}

/** With `slots`, each label has room on both sides, as a bar needs. */
export function sequenceOf(labels: readonly Label[], slots: boolean): Sequence {
  const numbers = labels.map((label) =>
    typeof label === "number" || /^\d{4}$/.test(label) ? Number(label) : Number.NaN,
  );
  const times = labels.map(timeOf);
  // Labels that do not rise are categories, and so are a few bars at 1, 4, 8 and 40.
  const rising = [numbers, times].find((list) => list.every((at, i) => at > (list[i - 1] ?? -Infinity)));
  const measured = slots && labels.length <= 12 && rising && isUneven(rising) ? undefined : rising;
  const positions = measured ?? range(labels.length);
  const [first, last] = extentOf([positions]);
  const spacing = (last - first) / (labels.length - 1) || 1;
  const margin = slots || !measured || first === last ? spacing / 2 : 0;
  const domain: Extent = [first - margin, last + margin];
  const axis = (pixels: number): Axis => {
    const isFew = labels.length <= 12 && (slots || measured === times);
    if (!measured || isFew || first === last) return labelAxis(labels, positions, domain, pixels, !measured);
    if (measured === times) return timeAxis(domain, pixels, String(labels[0]).includes("Q"));
    const whole = positions.every(Number.isInteger);
    return horizontalAxis(domain, pixels, (at) => !whole || Number.isInteger(at));
  };
  return { positions, spacing, axis };
}
