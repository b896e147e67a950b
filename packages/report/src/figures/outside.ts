import { range } from "d3-array";
import { extentOf, padded } from "./axes";
import type { Chart, Scales } from "./chart";
import { boxSwatch, lineSwatch } from "./key";
import type { OutsideSeries } from "./look";
import { line } from "./marks";
import type { Plan } from "./plan";
import { filled, rectangle } from "./svg";

const shadeColor = "#e4e4e4";
const strokes = [
  { color: "#b2182b", grey: "#6a6a6a", dashes: "6 3" },
  { color: "#1c2128", grey: "#6a6a6a", dashes: undefined },
  { color: "#762a83", grey: "#6a6a6a", dashes: "2 3" },
  { color: "#5a5a00", grey: "#6a6a6a", dashes: "14 3 2 3" },
];
export const mostOutside = strokes.length;

/** A box over each stretch of ones, reaching halfway to the dates on either side. */
function shading({ values }: OutsideSeries, positions: readonly number[], { x, height }: Scales): string {
  const isOn = (i: number) => values[i] >= 0.5;
  const between = (i: number, j: number) => x((positions[i] + (positions[j] ?? positions[i])) / 2);
  const indices = range(positions.length);
  const ends = indices.filter((i) => isOn(i) && !isOn(i + 1));
  const boxes = indices
    .filter((i) => isOn(i) && !isOn(i - 1))
    .map((start, k) => rectangle(between(start, start - 1), 0, between(ends[k], ends[k] + 1), height));
  return filled("shade", boxes.join(""), shadeColor);
}

/** A chart with the author's own series over it, and her dates shaded behind it. */
export function withOutside(chart: Chart, { look, panels, lone }: Plan): Chart {
  const { outside = [], shade, style } = look;
  const { positions } = chart;
  if (!positions || (outside.length === 0 && !shade)) return chart;
  const labels = [...new Set(outside.map(({ label }) => label))];
  const strokeOf = (label: string) => {
    const { color, grey, dashes } = strokes[labels.indexOf(label)];
    return { color: style.isGrey ? grey : color, dashes, weight: 0.7 };
  };
  const shownIn = (offset: number) =>
    outside.filter(({ panel }) => {
      const dim = [...panels, ...lone].find(({ name }) => name === panel?.dim);
      return !dim || dim.labels[Math.floor(offset / dim.stride) % dim.labels.length] === panel?.label;
    });
  return {
    ...chart,
    key: [
      ...chart.key,
      ...labels.map((label) => ({ label, swatch: lineSwatch(strokeOf(label)) })),
      ...(shade ? [{ label: shade.label, swatch: boxSwatch(shadeColor) }] : []),
    ],
    yDomain(offsets) {
      const own = offsets.flatMap(shownIn).map(({ values }) => values);
      return extentOf([
        chart.yDomain(offsets),
        own.some((values) => values.some(Number.isFinite)) ? padded(extentOf(own)) : [],
      ]);
    },
    marks(offset, scales) {
      const lines = shownIn(offset).map(({ label, values }) => {
        const { color, dashes } = strokeOf(label);
        return line(range(values.length), positions, values, scales, color, 1.8, dashes);
      });
      return (shade ? shading(shade, positions, scales) : "") + chart.marks(offset, scales) + lines.join("");
    },
  };
}
