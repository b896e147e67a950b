import { range, ticks } from "d3-array";
import { contours } from "d3-contour";
import { scaleLinear } from "d3-scale";
import type { Dimension } from "../flat-array";
import { formatNumber } from "../text/numbers";
import { words } from "../text/words";
import { extentOf, horizontalAxis, labelNumbers } from "./axes";
import type { ChartMaker, Scales } from "./chart";
import { boxSwatch } from "./key";
import { filled, round } from "./svg";

/** At most `most` evenly spread lines of a grid, in rising order, with the map from contour coordinates to values. */
function gridOf({ labels, stride }: Dimension, most: number) {
  const order = range(labels.length).sort((a, b) => Number(labels[a]) - Number(labels[b]));
  const size = Math.min(most, order.length);
  const kept = range(size).map((i) => order[Math.round((i * (order.length - 1)) / (size - 1))]);
  const positions = kept.map((i) => Number(labels[i]));
  // d3-contour puts the i-th value at i + 0.5.
  const at = scaleLinear(range(0.5, size), positions).clamp(true);
  return { offsets: kept.map((i) => i * stride), at, extent: extentOf([positions]), isThinned: size < order.length };
}

/** Filled contours, darker where higher, at the same levels in every panel. */
export const contourChart: ChartMaker = (array, plan, budget) => {
  const vertical = plan.y ?? plan.x;
  const [across, up] = [plan.x, vertical].map((dim) => gridOf(dim, Math.min(150, Math.floor(Math.sqrt(budget)))));
  const [low, high] = extentOf([array.values]);
  const steps = labelNumbers(ticks(low, high, 8).filter((level) => level > low && level < high));
  const levels = low <= high ? [low, ...steps.map((step) => step.at)] : [];
  const shade = scaleLinear(
    [0, 0.5, 1],
    plan.look.style.isGrey ? ["#f4f4f4", "#a0a0a0", "#202020"] : ["#eef4fa", "#6baed6", "#08306b"],
  );
  const colorOf = (level: number) => shade(level / Math.max(steps.length, 1));
  const describe = (level: number) => {
    const [from, to] = [steps[level - 1]?.label, steps[level]?.label];
    if (from && to) return `${from} to ${to}`;
    return from ? `above ${from}` : to ? `below ${to}` : formatNumber(low);
  };

  const marks = (panel: number, { x, y }: Scales) => {
    const values = up.offsets.flatMap((row) => across.offsets.map((column) => array.values[panel + row + column]));
    const tracer = contours().size([across.offsets.length, up.offsets.length]);
    const outline = (ring: number[][]) =>
      `M${ring.map(([i, j]) => `${round(x(across.at(i)))},${round(y(up.at(j)))}`).join("L")}Z`;
    const regions = levels.map((level) => tracer.contour(values, level).coordinates.flat().map(outline).join(""));
    return regions.map((d, level) => filled("contour", d, colorOf(level))).join("");
  };

  return {
    xTitle: words(plan.x.name),
    yTitle: words(vertical.name),
    key: [
      ...(plan.unit ? [{ label: `${plan.unit}:` }] : []),
      ...levels.map((_, level) => ({ label: describe(level), swatch: boxSwatch(colorOf(level)) })),
    ],
    isLong: false,
    xAxis: (_, pixels) => horizontalAxis(across.extent, pixels),
    yDomain: () => up.extent,
    marks,
    omissions: across.isThinned || up.isThinned ? ["The contours are drawn from a coarser grid."] : [],
  };
};
