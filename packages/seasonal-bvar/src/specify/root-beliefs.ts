import { countOf, InputError } from "@shockwise/core";
import { type RootBelief, rootDirections } from "../model/dummies";
import { range } from "../model/model";
import type { Settings } from "../options";
import type { Calendar } from "./calendar";
import { perVariable } from "./per-variable";

function refuse(problem: string, remedy: string): never {
  throw new InputError(`Option "unitRoots" ${problem}.`, remedy, { option: "unitRoots" });
}

/** The user's beliefs, and tau_S / j at each other seasonal frequency (41). `units` stands for the identity in 38. */
export function rootBeliefs(
  { period = 1, parts }: Calendar,
  units: readonly number[],
  { unitRoots, hyperparameters: { rootWeight } }: Settings,
): RootBelief[] {
  const highest = Math.floor(period / 2);
  const listed = unitRoots.map(({ frequency }) => frequency);
  const defaults: Settings["unitRoots"] = range(parts.roots ? highest : 0)
    .map((j) => ({ frequency: j + 1, cointegration: [] }))
    .filter(({ frequency }) => !listed.includes(frequency));

  return [...unitRoots, ...defaults].map(({ frequency, weight, cointegration }) => {
    if (frequency > highest) refuse(`has the frequency ${frequency}`, `Use 0 to ${highest} cycles a year.`);
    if (listed.indexOf(frequency) !== listed.lastIndexOf(frequency)) {
      refuse(`has the frequency ${frequency} twice`, "Give each frequency once.");
    }
    if (cointegration.some((vector) => vector.length !== units.length || vector.every((value) => value === 0))) {
      refuse(
        `has a faulty cointegrating vector at frequency ${frequency}`,
        `Give each ${countOf(units.length, "number")}, one for each variable and not all zero.`,
      );
    }
    const weights = perVariable(weight ?? rootWeight / Math.max(1, frequency), units.length, "unitRoots");
    const belief = {
      frequency: (2 * Math.PI * frequency) / period,
      weights: weights.map((tau, i) => tau * units[i]),
      cointegration,
    };
    if (cointegration.length > 0 && rootDirections(belief).length === 0) {
      refuse(`leaves no root at frequency ${frequency}`, "Give fewer cointegrating vectors than series with a weight.");
    }
    return belief;
  });
}
