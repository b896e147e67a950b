// Reads numbers back from a figure.

import { DOMParser } from "linkedom";
import { expect } from "vitest";

export const texts = (root: Element, selector: string) =>
  [...root.querySelectorAll(selector)].map((node) => node.textContent);

export function parseFigure(svg: string): { root: Element; panels: Element[] } {
  expect(svg).not.toMatch(/NaN|Infinity|undefined/);
  const root = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement as unknown as Element;
  return { root, panels: [...root.querySelectorAll(".panel")] };
}

/** From pixels to values as a reader would go: by the labels of the first and last ticks. */
function ruler(panel: Element, axis: "x" | "y"): (pixel: number) => number {
  const labels = [...panel.querySelectorAll(`.${axis}-ticks text`)];
  const [[p0, v0], [p1, v1]] = [labels[0], labels[labels.length - 1]].map((label) => [
    // The baseline of a label on the vertical axis lies just below its grid line.
    Number(label.getAttribute(axis)) - (axis === "y" ? 5.5 : 0),
    Number(label.textContent?.replaceAll("−", "-")),
  ]);
  return (pixel) => v0 + ((pixel - p0) * (v1 - v0)) / (p1 - p0);
}

export function paths(panel: Element, role: string): string[] {
  return [...panel.querySelectorAll(`path.${role}`)].map((path) => path.getAttribute("d") ?? "");
}

export function coordinates(d: string, axis: "x" | "y"): number[] {
  return [...d.matchAll(/[ML](-?[\d.]+),(-?[\d.]+)/g)].map((match) => Number(match[axis === "x" ? 1 : 2]));
}

export const read = (d: string, panel: Element, axis: "x" | "y") => coordinates(d, axis).map(ruler(panel, axis));
/** The far and near ends of each bar in a path. */
export const barEnds = (d: string, panel: Element) =>
  [...d.matchAll(/,(-?[\d.]+)H[\d.]+V(-?[\d.]+)/g)].flatMap((match) =>
    [match[1], match[2]].map(Number).map(ruler(panel, "y")),
  );
export const near = (values: number[]) => values.map((value) => expect.closeTo(value, 2));
