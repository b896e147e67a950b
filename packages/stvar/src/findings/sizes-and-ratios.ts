import type { Findings, Warning } from "@shockwise/core";
import {
  canBeNearZero,
  computeRatios,
  DrawTable,
  fragileSizeWarning,
  ratioSize,
  reportRatios,
} from "@shockwise/structural";
import type { Draw } from "../model/draw";
import { highWeight, type Model } from "../model/model";
import { shockMultiple } from "../responses/impact";
import type { ResponsePlan, State } from "../responses/plan";
import { responseCells } from "../responses/simulate";
import type { Sample } from "../specify/sample";

/** A warning for each of `shockSizes` whose impact can be near zero in some state. */
export function fragileSizeWarnings(model: Model, { variables }: Sample, plan: ResponsePlan, draws: Draw[]): Warning[] {
  const { z } = plan.whole ?? model;
  const impacts = (shock: number, { histories }: State): Float64Array =>
    Float64Array.from(draws, (draw) => {
      const weights = Float64Array.from(histories, (t) => highWeight(z[t], draw));
      return 1 / shockMultiple(model, plan, draw, { shock, size: 1, weights });
    });
  return plan.sizes
    .filter(({ shock }) => plan.states.some((state) => canBeNearZero(impacts(plan.shocks[shock], state))))
    .map((size) => fragileSizeWarning({ variables, shockNames: plan.shockNames }, size));
}

/** Gathers the option `ratios` in each state, from each draw's generalised responses before they are cumulated. */
export function createRatioTable(
  plan: ResponsePlan,
  capacity: number,
): { add(responses: Float64Array): void; findings(levels: readonly number[]): Findings } {
  const { ratios, states } = plan;
  const size = ratios ? ratioSize(ratios) : 0;
  const draws = new DrawTable(states.length * size, capacity, "responses.draws");
  const cells = new Float64Array(draws.cells);
  return {
    add(responses) {
      if (!ratios) return;
      for (const s of states.keys())
        computeRatios(responses.subarray(s * responseCells(plan)), ratios, cells.subarray(s * size));
      draws.add(cells);
    },
    findings: (levels) =>
      ratios ? reportRatios({ draws, levels }, ratios, { state: states.map(({ name }) => name) }) : {},
  };
}
