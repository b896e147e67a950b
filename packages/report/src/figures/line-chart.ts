import { words } from "../text/words";
import { extentOf, padded, sequenceOf } from "./axes";
import { type ChartMaker, partsOf, referenceLevels, traceAt } from "./chart";
import { bandKey, lineSwatch } from "./key";
import { bandedLines, mostShaded } from "./marks";
import { seriesKey, seriesOf, seriesOmissions } from "./series";
import { pointsEach, thinningNote } from "./thin";

export const lineChart: ChartMaker = (whole, plan, budget) => {
  const { positions, axis } = sequenceOf(plan.x.labels, false);
  const series = seriesOf(plan);
  const isCrowded = series.length > mostShaded && whole.bands.length > 1;
  const array = isCrowded ? { ...whole, bands: whole.bands.slice(0, 1) } : whole;
  const most = pointsEach(budget, series.length * (1 + 2 * array.bands.length));
  const traces = (panel: number) =>
    series.map(({ offset, color }) => ({ ...traceAt(array, plan, panel + offset), xs: positions, color, most }));
  const estimate =
    !plan.series && array.bands.length > 0 ? [{ label: "estimate", swatch: lineSwatch(series[0].color) }] : [];
  return {
    xTitle: words(plan.x.name),
    yTitle: plan.unit ?? "",
    key: [...estimate, ...seriesKey(plan, series, lineSwatch), ...bandKey(array.bands, series)],
    isLong: positions.length > 64,
    xAxis: (_, pixels) => axis(pixels),
    yDomain: (panels) => padded(extentOf([...panels.flatMap(traces).flatMap(partsOf), referenceLevels(plan)])),
    marks: (panel, scales) => bandedLines(traces(panel), scales),
    omissions: [
      ...(isCrowded ? ["Only the widest band is drawn."] : []),
      ...seriesOmissions(plan),
      ...thinningNote(positions.length, most),
    ],
  };
};
