import { withOpenEnds } from "../open-ends";
import { extentOf, padded } from "./axes";
import { type ChartMaker, partsOf, referenceLevels, traceAt } from "./chart";
import { bandKey, lineSwatch } from "./key";
import { bandedLines } from "./marks";
import { sequenceOf } from "./sequence";
import { type Series, seriesKey, seriesOf, seriesOmissions } from "./series";
import { doubledTrace, isStepwise, stepEnds } from "./steps";
import { pointsEach, thinningNote } from "./thin";

export const lineChart: ChartMaker = (array, plan, budget) => {
  const hasSlots = plan.x.name === "regime";
  const { positions, spacing, axis } = sequenceOf(plan, hasSlots);
  const series = seriesOf(plan);
  const steps = isStepwise(plan, array.values);
  const xs = steps ? stepEnds(positions, hasSlots ? spacing : 0) : positions;
  const bandsOf = ({ mark }: Series) => array.bands.slice(0, mark === "none" ? 0 : mark === "shade" ? undefined : 1);
  const most = pointsEach(
    budget,
    series.reduce((sum, one) => sum + 1 + 2 * bandsOf(one).length, 0),
  );
  const traces = (panel: number) =>
    series.map((one) => {
      const found = traceAt({ ...array, bands: bandsOf(one) }, plan, panel + one.offset);
      const trace = plan.unbounded ? withOpenEnds(found) : found;
      return { ...one, ...(steps ? doubledTrace(trace) : trace), xs, most: steps ? 2 * most : most };
    });
  const isAlone = !plan.series && (array.bands.length > 0 || plan.look.outside?.length);
  const estimate = isAlone
    ? [{ label: plan.look.medians ? "Posterior median" : "Estimate", swatch: lineSwatch(series[0]) }]
    : [];
  const isOpen = (ends: Float64Array) => ends.some((end, i) => Number.isNaN(end) && !Number.isNaN(array.values[i]));
  const hasOpenEnd = plan.unbounded && array.bands.some(({ lower, upper }) => isOpen(lower) || isOpen(upper));
  return {
    xTitle: plan.look.naming.axis(plan.x.name),
    yTitle: plan.unit ?? "",
    key: [...estimate, ...seriesKey(plan, series, lineSwatch), ...bandKey(array.bands, series)],
    isLong: positions.length > 64 && plan.x.name !== "horizon",
    positions,
    xAxis: (_, pixels) => axis(pixels),
    yDomain: (panels) => padded(extentOf([...panels.flatMap(traces).flatMap(partsOf), referenceLevels(plan)])),
    marks: (panel, scales) => bandedLines(traces(panel), scales),
    notes: hasOpenEnd ? ["A band that reaches the edge of its panel is unbounded."] : [],
    omissions: [
      ...(series[0].mark === "both" && array.bands.length > 1 ? ["Only the widest band is drawn."] : []),
      ...seriesOmissions(plan),
      ...thinningNote(positions.length, most),
    ],
  };
};
