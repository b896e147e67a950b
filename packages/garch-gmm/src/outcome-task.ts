import type { Task } from "@shockwise/core";
import type { Estimate, Values } from "./estimate";
import { estimateGmm } from "./gmm/estimate";
import { estimateControlFunction } from "./likelihood/control-function";
import { estimateQmle } from "./likelihood/qmle";
import { ols } from "./ols";
import type { Options } from "./options";
import type { Sample } from "./sample";
import { type System, standardise } from "./system";

type Input = Pick<Sample, "outcomes" | "endogenous" | "exogenous" | "hacLags"> &
  Pick<Options, "method" | "lags" | "level">;

export interface OutcomeFit extends Estimate {
  ols: Values;
  units: System["units"];
}

function estimate(system: System, { method, lags, hacLags, level }: Input): Estimate {
  if (method === "qmle") return estimateQmle(system, level);
  if (method === "control-function") return estimateControlFunction(system, hacLags);
  return estimateGmm(system, { method, lags, hacLags, level });
}

/** Fits one of the outcomes. */
export const outcomeTask: Task<Input, OutcomeFit> = {
  name: "garch-gmm/outcome",
  prepare: (input) => (index) => {
    const system = standardise(input.outcomes[index], input.endogenous, input.exogenous);
    return { ...estimate(system, input), ols: ols(system, input.hacLags), units: system.units };
  },
};
