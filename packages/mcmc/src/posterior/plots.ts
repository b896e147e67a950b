import { type LabelledArray, labelledArray, numberLabels } from "@shockwise/core";
import { normalDensity, quantiles, standardDeviation } from "@shockwise/distributions";
import { pool } from "../diagnostics/pool";
import type { Trace } from "./trace";

const tracePoints = 200;
const densityPoints = 80;
const densityDraws = 5000;
/** In bandwidths. A draw further off adds nothing that a plot could show. */
const reach = 5;

function spaced(length: number, most: number): number[] {
  const count = Math.min(length, most);
  return Array.from({ length: count }, (_, i) => Math.floor((i * length) / count));
}

export function traceArray(traces: readonly Trace[]): LabelledArray {
  const { chains } = traces[0];
  const shown = spaced(chains[0].length, tracePoints);
  const labels = {
    parameter: traces.map(({ name }) => name),
    chain: numberLabels(1, chains.length),
    draw: shown.map((index) => index + 1),
  };
  const values = traces.flatMap((trace) => trace.chains.flatMap((chain) => shown.map((index) => chain[index])));
  return labelledArray(labels, values, {
    title: "Traces",
    description: "Evenly spaced draws of each chain. Chains that have converged overlap, and show no drift.",
    prominence: "detail",
    figure: { kind: "line", x: "draw", series: "chain" },
  });
}

/** Adds a normal curve to points that are `step` SDs apart. Ratios of neighbours change by a constant factor. */
function addBell(sums: Float64Array, centre: number, step: number): void {
  const first = Math.max(0, Math.ceil(centre - reach / step));
  const last = Math.min(sums.length - 1, Math.floor(centre + reach / step));
  if (!(first <= last)) return;
  const distance = (first - centre) * step;
  const decay = Math.exp(-step * step);
  let height = normalDensity(distance);
  let ratio = Math.exp(-step * (distance + step / 2));
  for (let i = first; i <= last; i++) {
    sums[i] += height;
    height *= ratio;
    ratio *= decay;
  }
}

/** Pairs of a value and its kernel density, with Silverman's bandwidth and reflection at the ends of the support. */
function densityCurve({ chains, support = [-Infinity, Infinity] }: Trace): [number, number][] {
  const pooled = pool(chains);
  const draws = spaced(pooled.length, densityDraws).map((index) => pooled[index]);
  const [low, lowerQuartile, upperQuartile, high] = quantiles(pooled, [0.005, 0.25, 0.75, 0.995]);
  const deviation = standardDeviation(pooled);
  const bandwidth =
    0.9 * (Math.min(deviation, (upperQuartile - lowerQuartile) / 1.34) || deviation) * draws.length ** -0.2;
  const from = Math.max(support[0], low - bandwidth);
  const to = Math.min(support[1], high + bandwidth);
  const step = (to - from) / densityPoints;
  const sums = new Float64Array(densityPoints);
  const ends = support.filter(Number.isFinite);
  for (const draw of draws) {
    addBell(sums, (draw - from) / step - 0.5, step / bandwidth);
    for (const end of ends) addBell(sums, (2 * end - draw - from) / step - 0.5, step / bandwidth);
  }
  return Array.from(sums, (sum, i) => [from + (i + 0.5) * step, sum / (draws.length * bandwidth)]);
}

export function densityArray(traces: readonly Trace[]): LabelledArray {
  const withPrior = traces.every((trace) => trace.priorDensity);
  const values = traces.flatMap((trace) => {
    const curve = densityCurve(trace);
    const { priorDensity } = trace;
    const prior = withPrior && priorDensity ? curve.map(([value]) => [value, priorDensity(value)]) : [];
    return [...curve, ...prior].flat();
  });
  const labels = {
    parameter: traces.map(({ name }) => name),
    ...(withPrior && { distribution: ["posterior", "prior"] }),
    point: numberLabels(1, densityPoints),
    coordinate: ["value", "density"],
  };
  return labelledArray(labels, values, {
    title: withPrior ? "Prior and posterior densities" : "Posterior densities",
    prominence: withPrior ? undefined : "detail",
    figure: { kind: "curve", x: "point", series: withPrior ? "distribution" : undefined },
  });
}
