import { fallsAlongUnmoved, findsLowerValue, hasRunAway, matchesSlopes } from "./cross-checks.js";
import { lineSearch } from "./line-search.js";
import { QuadraticModel } from "./quadratic-model.js";
import { restart } from "./restart.js";
import { isUsable, Search } from "./search.js";
import { resolveSettings } from "./settings.js";
import type { MinimizeOptions, Minimum, Objective } from "./types.js";

/** How many steps in a row may improve neither the value nor the gradient. */
const PATIENCE = 4;

/** Finds a local minimum by BFGS, with an active set for the bounds. A start outside them is moved onto them. */
export function minimize(objective: Objective, start: ArrayLike<number>, options: MinimizeOptions = {}): Minimum {
  const settings = resolveSettings(start.length, options);
  const search = new Search(objective, start, settings);
  if (!isUsable(search.current)) return report(search, "not-finite", 0);

  const model = new QuadraticModel(search, options.inverseHessian);
  let iterations = 0;
  let idleSteps = 0;
  let smallestNorm = Infinity;
  let valueAtRestart = Infinity;
  let isConsistent = true;

  const conclude = (reason: "gradient" | "precision", isInDoubt: boolean): Minimum => {
    const isRefuted = (isInDoubt && findsLowerValue(search)) || fallsAlongUnmoved(search, start);
    return report(search, isRefuted ? "line-search" : reason, iterations);
  };

  for (;;) {
    const norm = search.gradientNorm();
    const isFlat = norm <= settings.gradientTolerance;
    const decrease = model.propose();
    const isStuck = idleSteps >= PATIENCE;
    // A small gradient is not enough while the model promises much more: -log(x) flattens but has no minimum.
    if (isFlat && (decrease <= settings.gradientTolerance || isStuck)) {
      if (!isConsistent) search.direction.set(model.step);
      return conclude("gradient", isStuck || !isConsistent);
    }
    if (isStuck) {
      if (hasRunAway(search, start)) return report(search, "line-search", iterations);
      if (restart(search, model) && model.propose() <= search.roundingError()) return conclude("precision", true);
      if (search.current.value >= valueAtRestart - search.noise()) return report(search, "line-search", iterations);
      valueAtRestart = search.current.value;
      idleSteps = 0;
      continue;
    }
    if (iterations >= settings.maxIterations) return report(search, "iterations", iterations);

    const goal = search.current.value - search.roundingError();
    const outcome = lineSearch(search, model.isScaled ? 1 : Math.min(1, 1 / norm));
    if (outcome === "failed") {
      idleSteps = PATIENCE;
      continue;
    }
    iterations++;
    model.update();
    isConsistent = matchesSlopes(search, model.step);
    smallestNorm = Math.min(smallestNorm, norm);
    const improved = outcome === "limit" || search.current.value < goal || search.gradientNorm() < smallestNorm;
    idleSteps = improved ? 0 : idleSteps + 1;
  }
}

function report(search: Search, reason: Minimum["reason"], iterations: number): Minimum {
  return {
    x: search.current.x,
    value: search.current.value,
    converged: reason === "gradient" || reason === "precision",
    reason,
    gradientNorm: reason === "not-finite" ? NaN : search.gradientNorm(),
    iterations,
    evaluations: search.evaluations,
  };
}
