import type { Warning } from "@shockwise/core";
import { quantiles } from "@shockwise/distributions";
import type { Model, Transition } from "../model/model";
import { estimated, priorProbabilityBelow } from "../model/transition-prior";

const priorTail = 0.01;

const remedies = {
  gamma: `Try another "hyperparameters.gammaMean", with a wider "hyperparameters.gammaSd", and see whether the responses change.`,
  c: `Raise "hyperparameters.centralShare", and see whether the responses change.`,
};

/** A warning for each of gamma and c whose posterior median lies in the outer 1% of its prior. */
export function priorConflictWarnings({ fixed, transitionPrior }: Model, points: readonly Transition[]): Warning[] {
  return estimated(fixed).flatMap((name) => {
    if (name === "psi") return [];
    const [median] = quantiles(
      Float64Array.from(points, (point) => point[name]),
      [0.5],
    );
    const below = priorProbabilityBelow[name](transitionPrior, median);
    const value = Math.min(below, 1 - below);
    if (!(value < priorTail)) return [];
    const share = value < 1e-5 ? "under 0.001" : String(Number((100 * value).toPrecision(1)));
    const message = `The data push ${name} to ${median.toPrecision(3)}, and its prior has ${share}% of its mass ${below < 0.5 ? "below" : "above"} that. So the estimate depends on the prior's tail.`;
    return [{ code: "prior-conflict", message, remedy: remedies[name], value }];
  });
}
