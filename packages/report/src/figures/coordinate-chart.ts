import { formatLabel } from "../text/numbers";
import { heading } from "../text/words";
import { extentOf, horizontalAxis, padded } from "./axes";
import { type ChartMaker, partsOf, referenceLevels, type Scales, traceAt } from "./chart";
import { bandKey, lineSwatch, swatchWidth, whiskerKey } from "./key";
import { bandedLines, dots, whiskers } from "./marks";
import { pointLabels } from "./point-labels";
import { seriesKey, seriesOf, seriesOmissions } from "./series";
import { pointsEach, thin, thinningNote } from "./thin";

const mostLabelled = 30;

/** Points and curves, whose array holds both coordinates. Bands belong to the vertical one. */
export const coordinateChart: ChartMaker = (array, plan, budget) => {
  const isCurve = plan.kind === "curve";
  const series = seriesOf(plan);
  const { labels } = plan.x;
  const most = pointsEach(budget, series.length * (1 + 2 * array.bands.length)) * (isCurve ? 1 : 4);
  const [xTitle, yName] = (plan.y?.labels ?? []).map((label) => heading(formatLabel(label)));
  const traces = (panel: number) =>
    series.map((one) => {
      const { offset } = one;
      const xs = traceAt(array, plan, panel + offset).values;
      return { ...one, ...traceAt(array, plan, panel + offset + 1), xs, most };
    });
  const domain = (panels: readonly number[], vertical: boolean) => {
    const all = panels.flatMap(traces);
    // Against the diagonal, both axes cover the same range.
    const both = plan.reference === "diagonal";
    const across = both || !vertical ? all.map((trace) => trace.xs) : [];
    const up = both || vertical ? [...all.flatMap(partsOf), referenceLevels(plan)] : [];
    return padded(extentOf([...across, ...up]));
  };

  const scatter = (panel: number, scales: Scales) => {
    const clouds = traces(panel).map((trace) => {
      const { xs, values, color } = trace;
      const shown = thin([xs, values], most).filter((i) => !Number.isNaN(xs[i] + values[i]));
      const points = shown.map((i) => ({ label: formatLabel(labels[i]), x: scales.x(xs[i]), y: scales.y(values[i]) }));
      const centres = points.map(({ x, y }) => [x, y] as const);
      const svg =
        whiskers(trace, shown, (i) => scales.x(xs[i]), scales, color) +
        dots(centres, color, labels.length > 100 ? 4 : 9);
      return { points, svg };
    });
    const named = labels.length * series.length <= mostLabelled ? clouds.flatMap((cloud) => cloud.points) : [];
    return clouds.map((cloud) => cloud.svg).join("") + pointLabels(named, scales);
  };

  return {
    xTitle,
    yTitle: plan.unit ? `${yName} (${plan.unit})` : yName,
    key: isCurve
      ? [...seriesKey(plan, series, lineSwatch), ...bandKey(array.bands, series)]
      : [...seriesKey(plan, series, ({ color }) => dots([[swatchWidth - 6, 0]], color, 9)), ...whiskerKey(array.bands)],
    isLong: false,
    xAxis: (panels, pixels) => horizontalAxis(domain(panels, false), pixels),
    yDomain: (panels) => domain(panels, true),
    marks: isCurve ? (panel, scales) => bandedLines(traces(panel), scales) : scatter,
    omissions: [...seriesOmissions(plan), ...thinningNote(labels.length, most)],
  };
};
