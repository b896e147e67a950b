import { count } from "../text/words";
import { extentOf, padded } from "./axes";
import { type ChartMaker, referenceLevels, type Scales, traceAt } from "./chart";
import { boxSwatch, lineSwatch } from "./key";
import { areaPath, line } from "./marks";
import { sequenceOf } from "./sequence";
import { seriesKey, seriesOf } from "./series";
import { doubled, isStepwise, stepEnds } from "./steps";
import { filled, ink, rectangle } from "./svg";
import { pointsEach, thin, thinningNote } from "./thin";

/** With more points than this, layers are areas. */
const mostBars = 24;

/** The edges between layers, from zero outwards, counting only the values of one sign. A null leaves a gap in all. */
function edgesOf(layers: readonly Float64Array[], sign: 1 | -1): Float64Array[] {
  const edges = [layers[0].map((_, i) => (layers.some((layer) => Number.isNaN(layer[i])) ? Number.NaN : 0))];
  for (const layer of layers)
    edges.push(edges[edges.length - 1].map((edge, i) => edge + (sign * layer[i] > 0 ? layer[i] : 0)));
  return edges;
}

/** Positive values pile up from zero and negative ones down. Where there are both, a line shows their sum. */
export const stackChart: ChartMaker = (array, plan, budget) => {
  const asBars = plan.x.labels.length <= mostBars;
  const { positions, spacing, axis } = sequenceOf(plan, asBars);
  const series = seriesOf(plan);
  const last = series.length - 1;
  const all = plan.series?.labels.length ?? 1;
  // The last colour takes all the series that have none, so that the pile keeps its height.
  if (all > series.length) series[last].label = `${count(all - last)} others`;
  const most = pointsEach(budget, 4 * series.length);
  const diverges = series.length > 1 && array.values.some((value) => value < 0);

  const steps = !asBars && isStepwise(plan, array.values);
  const xs = steps ? stepEnds(positions) : positions;

  const pile = (panel: number) => {
    const layerAt = (s: number) =>
      traceAt({ ...array, bands: [] }, plan, panel + s * (plan.series?.stride ?? 0)).values;
    const layers = series.map((_, s) => layerAt(s));
    for (let s = series.length; s < all; s++) layers[last] = layerAt(s).map((value, i) => value + layers[last][i]);
    const drawn = steps ? layers.map(doubled) : layers;
    const sides = [edgesOf(drawn, 1), edgesOf(drawn, -1)];
    return { sides, outline: sides.map((edges) => edges[series.length]) };
  };

  const marks = (panel: number, scales: Scales) => {
    const { x, y } = scales;
    const { sides, outline } = pile(panel);
    const shown = thin(steps ? sides[0] : outline, steps ? 2 * most : most);
    const half = Math.min(40, 0.44 * (x(spacing) - x(0)));
    const shape = (from: Float64Array, to: Float64Array) => {
      const present = shown.filter((i) => Math.abs(to[i] - from[i]) > 0);
      if (!asBars) return present.length > 0 ? areaPath(shown, xs, from, to, scales) : "";
      return present
        .map((i) => rectangle(x(positions[i]) - half, y(to[i]), x(positions[i]) + half, y(from[i])))
        .join("");
    };
    const layers = series.map(({ color }, s) =>
      filled("layer", sides.map((edges) => shape(edges[s], edges[s + 1])).join(""), color),
    );
    const total = outline[0].map((above, i) => above + outline[1][i]);
    return layers.join("") + (diverges ? line(shown, xs, total, scales, ink, 1.6) : "");
  };

  return {
    xTitle: plan.look.naming.axis(plan.x.name),
    yTitle: plan.unit ?? "",
    key: [
      ...seriesKey(plan, series, ({ color }) => boxSwatch(color)),
      ...(diverges
        ? [{ label: plan.look.isPartial ? "Sum of these" : "Total", swatch: lineSwatch({ color: ink, weight: 0.6 }) }]
        : []),
    ],
    isLong: positions.length > 64,
    positions,
    xAxis: (_, pixels) => axis(pixels),
    yDomain: (panels) =>
      padded(extentOf([...panels.flatMap((panel) => pile(panel).outline), [0], referenceLevels(plan)])),
    marks,
    omissions: thinningNote(positions.length, most),
  };
};
