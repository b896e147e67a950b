import { parseOptions } from "@shockwise/core";
import * as z from "zod";

const odd = (least: number, most: number): z.ZodInt =>
  z
    .int()
    .min(least)
    .max(most)
    .refine((terms) => terms % 2 === 1, { error: "must be odd" });

export const x11Schema = z.strictObject({
  period: z.literal([12, 4]).default(12).describe("The seasons in a year"),
  firstAverage: odd(1, 15).default(3).describe("q in the first 3 x q seasonal moving average"),
  secondAverage: odd(1, 15).default(5).describe("q in the second 3 x q seasonal moving average"),
  henderson: odd(5, 101).optional().describe("The terms of the Henderson trend (default: 13, or 5 if quarterly)"),
});

export type X11Options = z.input<typeof x11Schema>;

export const defaultHenderson = (period: number): number => (period === 12 ? 13 : 5);

// Every polynomial here is symmetric, with its middle weight on lag zero.
function compose(...filters: number[][]): number[] {
  return filters.reduce((a, b) => {
    const product = new Array<number>(a.length + b.length - 1).fill(0);
    for (const [i, x] of a.entries()) for (const [j, y] of b.entries()) product[i + j] += x * y;
    return product;
  });
}

const oneMinus = (weights: number[]): number[] =>
  weights.map((weight, i) => Number(2 * i === weights.length - 1) - weight);

function average(terms: number, spacing = 1): number[] {
  return Array.from({ length: (terms - 1) * spacing + 1 }, (_, i) => (i % spacing === 0 ? 1 / terms : 0));
}

/** Equation 98, whose constant makes the weights sum to one. */
function hendersonTrend(terms: number): number[] {
  const m = (terms + 3) / 2;
  const weights = Array.from({ length: terms }, (_, i) => {
    const square = (i - (terms - 1) / 2) ** 2;
    return ((m - 1) ** 2 - square) * (m ** 2 - square) * ((m + 1) ** 2 - square) * (3 * m ** 2 - 16 - 11 * square);
  });
  const total = weights.reduce((a, b) => a + b);
  return weights.map((weight) => weight / total);
}

/** The symmetric weights of additive X-11 (99), from the furthest lead to the furthest lag. */
export function x11Filter(options: X11Options = {}): number[] {
  const { period, firstAverage, secondAverage, henderson } = parseOptions(x11Schema, options);
  const detrend = oneMinus(compose(average(2), average(period)));
  const seasonal = (years: number): number[] => compose(average(3, period), average(years, period));
  const firstPass = oneMinus(compose(detrend, detrend, seasonal(firstAverage)));
  const trend = compose(hendersonTrend(henderson ?? defaultHenderson(period)), firstPass);
  return oneMinus(compose(detrend, seasonal(secondAverage), oneMinus(trend)));
}
