import type { Label } from "@shockwise/core";
import { range } from "d3-array";
import { scaleUtc } from "d3-scale";
import { formatLabel } from "../text/numbers";
import { type Axis, type Extent, extentOf, fullest, horizontalAxis, labelGap, labelNumbers, roomFor } from "./axes";
import type { Plan } from "./plan";
import { fitLine, fonts } from "./svg";

/** The steps between the ticks of horizons, which are read in parts of a year. */
const horizonSteps: Record<string, number[]> = {
  month: [1, 2, 3, 6, 12, 24, 36, 60, 120, 240, 600],
  quarter: [1, 2, 4, 8, 12, 20, 40, 80, 200, 400],
};

function horizonAxis(domain: Extent, pixels: number, steps: readonly number[]): Axis {
  const [low, high] = domain;
  const every = (step: number) => range(Math.ceil(low / step) * step, high + 0.01, step);
  const offer = (count: number) => labelNumbers(steps.map(every).find((set) => set.length <= count + 1) ?? []);
  return { domain, ticks: fullest(offer, Math.min(10, Math.max(5, Math.floor(pixels / 50))), domain, pixels) };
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

/** The start of `1979H2`, `1979Q3`, `1979-07` or `1979-07-06` in milliseconds, or NaN. Years are plain numbers. */
function timeOf(label: Label): number {
  const parts = /^(\d{4})(?:([HQ][1-4])|-(\d\d)(?:-(\d\d))?)$/.exec(String(label));
  if (!parts) return Number.NaN;
  const [, year, part, month, day] = parts;
  return new Date(0).setUTCFullYear(
    Number(year),
    part ? (part[0] === "H" ? 6 : 3) * (Number(part[1]) - 1) : Number(month) - 1,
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
export function sequenceOf({ x, look: { naming } }: Plan, slots: boolean): Sequence {
  const { labels } = x;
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
    if (!measured || isFew || first === last)
      return labelAxis(
        measured ? labels : labels.map((label) => naming.label(x.name, label)),
        positions,
        domain,
        pixels,
        !measured,
      );
    if (measured === times) return timeAxis(domain, pixels, String(labels[0]).includes("Q"));
    const steps = x.name === "horizon" || x.name === "step" ? horizonSteps[naming.period ?? ""] : undefined;
    if (steps && last - first <= 1000) return horizonAxis(domain, pixels, steps);
    const whole = positions.every(Number.isInteger);
    return horizontalAxis(domain, pixels, (at) => !whole || Number.isInteger(at));
  };
  return { positions, spacing, axis };
}
