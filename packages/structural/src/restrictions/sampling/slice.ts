import type { Random } from "@shockwise/distributions";

const mostShrinks = 40;

/**
 * One step of Murray, Adams and MacKay's elliptical slice sampler under a constraint. `holdsAt` moves the state by an
 * angle from where it started, and says whether the constraint holds there. The last call is at the angle taken.
 */
export function sliceAngle(random: Random, holdsAt: (cos: number, sin: number) => boolean): void {
  let angle = 2 * Math.PI * random.uniform();
  let low = angle - 2 * Math.PI;
  let high = angle;
  for (let shrinks = 0; shrinks < mostShrinks; shrinks++) {
    if (holdsAt(Math.cos(angle), Math.sin(angle))) return;
    if (angle < 0) low = angle;
    else high = angle;
    angle = low + (high - low) * random.uniform();
  }
  holdsAt(1, 0);
}

/** Sets `out` to the point of the ellipse through `start` and `aside`. */
export function turn(start: Float64Array, aside: Float64Array, cos: number, sin: number, out: Float64Array): void {
  for (let i = 0; i < out.length; i++) out[i] = cos * start[i] + sin * aside[i];
}
