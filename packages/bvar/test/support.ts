import { readFileSync } from "node:fs";
import { toFrame } from "@shockwise/core";
import { lagSample, selectVarSeries } from "@shockwise/structural";

const [head, ...lines] = readFileSync(new URL("../../../data/us_macro_quarterly.csv", import.meta.url), "utf8")
  .trim()
  .split("\n");

/** The shipped quarterly data, by column. */
export const macro = Object.fromEntries(
  head
    .split(",")
    .map((name, j) => [name, lines.map((line) => line.split(",")[j]).map((cell) => (j === 0 ? cell : Number(cell)))]),
);

export const variables = ["gap", "infl", "fedfunds"];
export const quick = { variables, lags: 2, horizon: 4, historical: false };

export const sampleOf = (data, names, lags) => lagSample(selectVarSeries(toFrame(data), { variables: names }), lags);
export const signs = (shock, wanted, more = {}) =>
  Object.entries(wanted).map(([variable, sign]) => ({ shock, variable, sign, ...more }));
export const codes = ({ warnings }) => warnings.map(({ code }) => code);

/** The largest gap between two arrays' medians and 68% bands, as a share of the first one's band. */
export function bandGap(one, other) {
  const parts = ({ values, bands: [band] }) => [values, band.lower, band.upper].map((nested) => nested.flat(3));
  const [a, b] = [parts(one), parts(other)];
  const widths = a[2].map((upper, cell) => upper - a[1][cell]);
  return Math.max(
    ...a.flatMap((part, p) =>
      part.map((value, cell) => (widths[cell] > 1e-9 ? Math.abs(value - b[p][cell]) / widths[cell] : 0)),
    ),
  );
}
