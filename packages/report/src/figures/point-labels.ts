import type { Scales } from "./chart";
import { fitLine, fonts, text, textWidth } from "./svg";

export interface NamedPoint {
  label: string;
  x: number;
  y: number;
}

type Box = [left: number, top: number, right: number, bottom: number];

function overlap(a: Box, b: Box): boolean {
  return a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];
}

/** Puts each label on the first side of its point where it covers nothing, and drops it if there is none. */
export function pointLabels(points: readonly NamedPoint[], { width, height }: Scales): string {
  const taken = points.map(({ x, y }): Box => [x - 5, y - 5, x + 5, y + 5]);
  const tall = fonts.point.size + 2;
  const labels = points.map(({ label, x, y }) => {
    const shown = fitLine(label, 140, fonts.point);
    const wide = textWidth(shown, fonts.point);
    const corners = [
      [x + 7, y - tall / 2],
      [x - 7 - wide, y - tall / 2],
      [x - wide / 2, y - 6 - tall],
      [x - wide / 2, y + 6],
    ];
    const free = corners
      .map(([left, top]): Box => [left, top, left + wide, top + tall])
      .filter((box) => box[0] >= 0 && box[1] >= 0 && box[2] <= width && box[3] <= height)
      .find((box) => !taken.some((other) => overlap(box, other)));
    if (!free) return "";
    taken.push(free);
    return text(shown, free[0] + wide / 2, free[3] - 3, fonts.point, "middle");
  });
  return labels.join("");
}
