import type { Scales, Trace } from "./chart";
import { mostShaded, type Series } from "./series";
import { element, filled, rectangle, round, segment, stroked } from "./svg";
import { thin } from "./thin";

type Numbers = ArrayLike<number>;

/** The stretches of `indices` at which every part has a value. */
function runsOf(indices: readonly number[], parts: readonly Numbers[]): number[][] {
  const runs: number[][] = [[]];
  for (const i of indices) {
    if (parts.some((part) => Number.isNaN(part[i]))) runs.push([]);
    else runs[runs.length - 1].push(i);
  }
  return runs.filter((run) => run.length > 0);
}

function vertices(run: readonly number[], xs: Numbers, ys: Numbers, { x, y }: Scales): string {
  return run.map((i) => `${round(x(xs[i]))},${round(y(ys[i]))}`).join("L");
}

export function dots(centres: readonly (readonly [x: number, y: number])[], color: string, size: number): string {
  const d = centres.map(([x, y]) => `M${round(x)},${round(y)}h0`).join("");
  const opacity = centres.length > 100 ? 0.6 : undefined;
  return (
    d && element("path", { class: "dots", d, stroke: color, "stroke-width": size, "stroke-linecap": "round", opacity })
  );
}

/** A line that breaks at nulls. A value with no neighbour is a dot. */
export function line(
  indices: readonly number[],
  xs: Numbers,
  ys: Numbers,
  scales: Scales,
  color: string,
  width: number,
  dashes?: string,
): string {
  const runs = runsOf(indices, [xs, ys]);
  const d = runs.map((run) => (run.length > 1 ? `M${vertices(run, xs, ys, scales)}` : "")).join("");
  const alone = runs.filter((run) => run.length === 1).map(([i]) => [scales.x(xs[i]), scales.y(ys[i])] as const);
  return stroked("line", d, color, width, dashes) + dots(alone, color, 3 * width);
}

/** The outline of the area between two series. Where they have a single point, it is a narrow box. */
export function areaPath(
  indices: readonly number[],
  xs: Numbers,
  lower: Numbers,
  upper: Numbers,
  scales: Scales,
): string {
  const { x, y } = scales;
  const half = Math.min(12, scales.width / (2 * xs.length));
  const outline = (run: number[]) => {
    const [i] = run;
    if (run.length === 1) return rectangle(x(xs[i]) - half, y(upper[i]), x(xs[i]) + half, y(lower[i]));
    return `M${vertices(run, xs, upper, scales)}L${vertices(run.toReversed(), xs, lower, scales)}Z`;
  };
  return runsOf(indices, [xs, lower, upper]).map(outline).join("");
}

/** Bands overlap, so each narrower one is darker. Those of several series must show through each other. */
export function bandOpacity(series: readonly Series[], bands: number): number {
  const shaded = series.filter((one) => one.mark === "shade" || one.mark === "both").length;
  const each = shaded > mostShaded ? 0.06 : shaded > 1 ? 0.12 : series[0].color === "#000000" ? 0.13 : 0.18;
  return each * Math.min(1, 4 / bands);
}

export const lineWidth = 2.6;
export const edgeWidth = 1;

/** The traces of one panel as lines over their shaded bands. Each keeps about `most` points. */
export function bandedLines(
  traces: readonly (Trace & Series & { xs: Numbers; most: number })[],
  scales: Scales,
): string {
  const shades = traces.flatMap(({ xs, color, dashes = "3 3", most, ...trace }) =>
    trace.bands.map(({ lower, upper }) => {
      const shown = thin([lower, upper], most);
      const edge = (ys: Float64Array) =>
        runsOf(shown, [xs, ys.map((y) => (Number.isFinite(y) ? y : Number.NaN))])
          .map((run) => `M${vertices(run, xs, ys, scales)}`)
          .join("");
      const area = trace.mark === "edges" ? "" : areaPath(shown, xs, lower, upper, scales);
      const edges = trace.mark === "shade" ? "" : edge(lower) + edge(upper);
      return (
        filled("band", area, color, bandOpacity(traces, trace.bands.length)) +
        stroked("edge", edges, color, edgeWidth, dashes)
      );
    }),
  );
  const lines = traces.map(({ xs, values, color, dashes, weight, most }) => {
    const density = values.length / scales.width;
    const width = weight * (density > 1 ? 1 : density > 0.3 ? 1.8 : lineWidth);
    const svg = line(thin([values], most), xs, values, scales, color, width, dashes);
    // Dense series, such as chains, would hide each other.
    return density > 1 && traces.length > 1 ? element("g", { opacity: 0.6 }, svg) : svg;
  });
  // A baseline goes on top of the lines that are drawn against it.
  return shades.join("") + (traces[0].weight > 1 ? lines.toReversed() : lines).join("");
}

/** The widest band's whisker is the thinnest. */
export function whiskerWidth(band: number): number {
  return 1.4 + 2 * band;
}

export function whiskers(
  { bands }: Trace,
  indices: readonly number[],
  centre: (i: number) => number,
  { y }: Scales,
  color: string,
): string {
  const paths = bands.map(({ lower, upper }, band) => {
    const known = indices.filter((i) => !Number.isNaN(lower[i] + upper[i]));
    const d = known.map((i) => segment(centre(i), y(lower[i]), centre(i), y(upper[i]))).join("");
    return stroked("whisker", d, color, whiskerWidth(band));
  });
  return paths.join("");
}
