import { extentOf, padded } from "./axes";
import { type ChartMaker, partsOf, referenceLevels, type Scales, traceAt } from "./chart";
import { boxSwatch, whiskerKey } from "./key";
import { whiskers } from "./marks";
import { sequenceOf } from "./sequence";
import { seriesKey, seriesOf, seriesOmissions } from "./series";
import { filled, ink, muted, rectangle, segment, stroked } from "./svg";
import { pointsEach, thin, thinningNote } from "./thin";

const barOpacity = 0.75;

export const barChart: ChartMaker = (array, plan, budget) => {
  const { positions, spacing, axis } = sequenceOf(plan, true);
  const series = seriesOf(plan);
  const most = pointsEach(budget, 2 * series.length * (1 + array.bands.length));
  const traces = (panel: number) => series.map(({ offset }) => traceAt(array, plan, panel + offset));
  const marks = (panel: number, scales: Scales) => {
    const { x, y } = scales;
    const width = Math.min(70, (0.78 * (x(spacing) - x(0))) / series.length);
    const half = Math.max(0.47 * width, 0.3);
    const groups = traces(panel).map((trace, s) => {
      const shown = thin([trace.values], most).filter((i) => !Number.isNaN(trace.values[i]));
      const centre = (i: number) => x(positions[i]) + (s - (series.length - 1) / 2) * width;
      const bars = shown.map((i) => rectangle(centre(i) - half, y(trace.values[i]), centre(i) + half, y(0)));
      return filled("bars", bars.join(""), series[s].color, barOpacity) + whiskers(trace, shown, centre, scales, ink);
    });
    return groups.join("") + stroked("baseline", segment(0, y(0), scales.width, y(0)), muted, 1);
  };
  return {
    xTitle: plan.look.naming.axis(plan.x.name),
    yTitle: plan.unit ?? "",
    key: [...seriesKey(plan, series, ({ color }) => boxSwatch(color, barOpacity)), ...whiskerKey(array.bands)],
    isLong: positions.length * series.length > 30,
    positions,
    xAxis: (_, pixels) => axis(pixels),
    yDomain: (panels) => padded(extentOf([...panels.flatMap(traces).flatMap(partsOf), [0], referenceLevels(plan)])),
    marks,
    omissions: [...seriesOmissions(plan), ...thinningNote(positions.length, most)],
  };
};
