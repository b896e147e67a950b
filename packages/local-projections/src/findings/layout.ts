import { type Figure, type Label, numberLabels } from "@shockwise/core";
import { namesOf } from "@shockwise/regression";
import { describeRows } from "@shockwise/structural";
import type { Model } from "../sample/model";

/** The dimensions of an array of responses, and its cells in order. */
export interface Layout {
  labels: Record<string, readonly Label[]>;
  figure: Figure;
  cells: { state: number; h: number; response: number }[];
}

export function layoutOf({ responses, impulse, states }: Omit<Model, "controls">, horizon: number): Layout {
  const horizons = numberLabels(0, horizon);
  const labels = { horizon: horizons, response: namesOf(responses), shock: [impulse.name] };
  const figure = { kind: "line", x: "horizon", reference: 0 };
  const cells = (states ? [0, 1] : [0]).flatMap((state) =>
    horizons.flatMap((h) => responses.map((_, response) => ({ state, h, response }))),
  );
  if (!states) return { labels, figure, cells };
  return { labels: { state: namesOf(states.weights), ...labels }, figure: { ...figure, series: "state" }, cells };
}

/** `horizon 3`, or `horizons 0 to 4, 9`. */
export function describeHorizons(horizons: readonly number[]): string {
  const sorted = [...new Set(horizons)].sort((a, b) => a - b);
  const ranges = describeRows(numberLabels(0, Math.max(...sorted)), sorted);
  return `${sorted.length > 1 ? "horizons" : "horizon"} ${ranges.join(", ").replaceAll(":", " to ")}`;
}
