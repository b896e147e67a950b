import type { Label } from "@shockwise/core";

const MOST_NAMED = 10;
/** Weights below this share of the largest are not worth naming. */
const LEAST_SHARE = 0.2;

/** The places of the few largest weights, in order of place. */
export function heaviest(weights: Float64Array): number[] {
  const least = LEAST_SHARE * weights.reduce((a, b) => Math.max(a, b));
  const places: number[] = [];
  for (let i = 0; i < weights.length; i++) if (weights[i] >= least) places.push(i);
  const largest = places.sort((a, b) => weights[b] - weights[a]).slice(0, MOST_NAMED);
  return largest.sort((a, b) => a - b);
}

/** `1, 2 and 3`. A long list ends with a count of the rest. */
export function listOf(labels: readonly Label[]): string {
  const shown =
    labels.length > MOST_NAMED ? [...labels.slice(0, MOST_NAMED), `${labels.length - MOST_NAMED} more`] : labels;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}`;
}
