import { extentOf, padded } from "./axes";
import { type ChartMaker, partsOf, referenceLevels, type Scales, traceAt } from "./chart";
import { boxSwatch, whiskerKey } from "./key";
import { whiskers } from "./marks";
import { sequenceOf } from "./sequence";
import { seriesOf } from "./series";
import { filled, ink, rectangle, segment, stroked } from "./svg";

const boxOpacity = 0.45;

/** A box for the narrowest band, whiskers for the others, and a bar at the value. */
export const boxChart: ChartMaker = (array, plan) => {
  const { positions, spacing, axis } = sequenceOf(plan, true);
  const [{ color }] = seriesOf(plan);
  const byLevel = <Band extends { level: number }>(bands: readonly Band[]): Band[] =>
    bands.toSorted((a, b) => a.level - b.level);
  const marks = (panel: number, scales: Scales) => {
    const { x, y } = scales;
    const { values, bands } = traceAt(array, plan, panel);
    const [box, ...outer] = byLevel(bands);
    const half = Math.min(35, 0.3 * (x(spacing) - x(0)));
    const shown = [...values.keys()].filter((i) => !Number.isNaN(values[i]));
    const centre = (i: number) => x(positions[i]);
    const boxes = box
      ? shown.map((i) => rectangle(centre(i) - half, y(box.upper[i]), centre(i) + half, y(box.lower[i])))
      : [];
    const bars = shown.map((i) => segment(centre(i) - half, y(values[i]), centre(i) + half, y(values[i])));
    return (
      whiskers({ values, bands: outer }, shown, centre, scales, ink) +
      filled("box-backs", boxes.join(""), "#fff", 1) +
      filled("boxes", boxes.join(""), color, boxOpacity) +
      stroked("medians", bars.join(""), ink, 2.5)
    );
  };
  const [box, ...outer] = byLevel(array.bands);
  return {
    xTitle: plan.look.naming.axis(plan.x.name),
    yTitle: plan.unit ?? "",
    key: [
      ...(box ? [{ label: `middle ${Math.round(100 * box.level)}%`, swatch: boxSwatch(color, boxOpacity) }] : []),
      ...whiskerKey(outer),
    ],
    isLong: positions.length > 4,
    positions,
    xAxis: (_, pixels) => axis(pixels),
    yDomain: (panels) =>
      padded(extentOf([...panels.flatMap((panel) => partsOf(traceAt(array, plan, panel))), referenceLevels(plan)])),
    marks,
    omissions: [],
  };
};
