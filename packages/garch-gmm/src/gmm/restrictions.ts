import type { Minimum } from "@shockwise/optimize";
import { fixedAt, lowestRun, type ProfileSolver, type Tie } from "@shockwise/optimize/internal";
import { at } from "./moments";
import type { Descent } from "./search";

/** Restricted minima are only compared with critical values, so a loose gradient will do. */
export const ROUGH = 0.05;

/** phi12 = phi22, which is where an infinite effect leads. */
const equalPersistence: Tie = {
  index: at.phi12,
  value(x, slopes) {
    slopes[at.phi22] = 1;
    return x[at.phi22];
  },
};

function effectOfSize(effect: number): Tie {
  return {
    index: at.loading,
    value(x, slopes) {
      slopes[at.phi22] = effect;
      slopes[at.phi12] = -effect;
      return effect * (x[at.phi22] - x[at.phi12]);
    },
  };
}

/** sigma12 = 0, so that the effect is E[R1 e2] / sigma22. */
export const uncorrelatedErrors: Tie = {
  index: at.loading,
  value(x, slopes) {
    const effect = x[at.cross] / x[at.variance];
    const loading = effectOfSize(effect).value(x, slopes);
    slopes[at.cross] = (x[at.phi22] - x[at.phi12]) / x[at.variance];
    slopes[at.variance] = -loading / x[at.variance];
    return loading;
  },
};

export function minimumOnRidge(descend: Descent, starts: readonly Float64Array[]): Minimum {
  return lowestRun(starts.map((start) => descend(start, [equalPersistence], ROUGH)));
}

/** The least J at each angle. Every effect fits as well as the ridge does with no loading, so that is a second start. */
export function angleSolver(descend: Descent, ridge: Minimum): ProfileSolver {
  const anyEffect = descend(ridge.x, [equalPersistence, fixedAt(at.loading, 0)], ROUGH);
  return (angle, neighbour) => {
    if (Math.abs(angle) >= Math.PI / 2) return ridge;
    // The start keeps its neighbour's distance from the ridge, and turns to the new angle.
    const start = neighbour.x.slice();
    const radius = (start[at.phi22] - start[at.phi12]) * Math.cos(angle) + start[at.loading] * Math.sin(angle);
    start[at.phi12] = start[at.phi22] - radius * Math.cos(angle);
    const ties = [effectOfSize(Math.tan(angle))];
    const run = descend(start, ties, ROUGH);
    return run.value <= anyEffect.value ? run : lowestRun([run, descend(anyEffect.x, ties, ROUGH)]);
  };
}
