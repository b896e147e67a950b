import type { Task } from "@shockwise/core";
import type { Random } from "@shockwise/distributions";
import { fromRows } from "@shockwise/linalg";
import { cumulateVariables, impulseResponses } from "@shockwise/structural";
import { type Draw, readDraw, regimeCoefficients } from "../model/draw";
import { highWeight, type Model } from "../model/model";
import { shockMultiple, unitImpact } from "./impact";
import { PathBatch } from "./paths";
import type { ResponsePlan, State } from "./plan";

/** Few enough for a batch to stay in the processor's cache. */
const batchRows = 128;

/** The cells of one set of responses, by horizon, variable and shock. */
export function responseCells({ horizon, scales, shocks }: ResponsePlan): number {
  return (horizon + 1) * scales.length * shocks.length;
}

function inUserUnits({ scales, shocks }: ResponsePlan, responses: Float64Array): Float64Array {
  return responses.map((value, cell) => value * scales[Math.floor(cell / shocks.length) % scales.length]);
}

/** A copy of some sets of responses in which the variables of the option `cumulate` are summed to their levels. */
export function inLevels(plan: ResponsePlan, responses: Float64Array): Float64Array {
  const levels = responses.slice();
  for (let first = 0; first < levels.length; first += responseCells(plan)) {
    cumulateVariables(levels.subarray(first, first + responseCells(plan)), plan.isCumulated, plan.shocks.length);
  }
  return levels;
}

/** Systematic sampling: every history is as likely, and none is used twice before all are used once. */
function startsOf({ histories }: State, paths: number, random: Random): Int32Array {
  const offset = random.uniform();
  return new Int32Array(paths).map((_, path) => histories[Math.floor(((path + offset) * histories.length) / paths)]);
}

/** The function that gives a draw's generalised responses, state after state. */
export function generalisedResponses(model: Model, plan: ResponsePlan): (draw: Draw, random: Random) => Float64Array {
  const { paths, states, shocks } = plan;
  const batchPaths = Math.ceil(paths / Math.ceil((paths * (1 + shocks.length)) / batchRows));
  const batch = new PathBatch(model, plan, batchPaths);
  const cells = responseCells(plan);
  return (draw, random) => {
    const sums = new Float64Array(states.length * cells);
    for (const [s, state] of states.entries()) {
      // Each state meets the same random numbers, so that their difference is free of most simulation noise.
      const stream = random.split("paths");
      const starts = startsOf(state, paths, stream);
      const weights = Float64Array.from(starts, (start) => highWeight((plan.whole ?? model).z[start], draw));
      const multiples = shocks.map((shock) => shockMultiple(model, plan, draw, { shock, size: state.size, weights }));
      for (let first = 0; first < paths; first += batchPaths) {
        batch.simulate(draw, starts.subarray(first, first + batchPaths), multiples, stream, sums.subarray(s * cells));
      }
    }
    return inUserUnits(plan, sums).map((sum) => sum / paths);
  };
}

/** The responses of the linear VARs of equation 3: the low regime's, then the high regime's. */
export function regimeResponses(model: Model, plan: ResponsePlan, draw: Draw): Float64Array {
  const cells = responseCells(plan);
  const responses = new Float64Array(2 * cells);
  for (const weight of [0, 1]) {
    const weights = Float64Array.of(weight);
    const multiples = plan.shocks.map((shock) => shockMultiple(model, plan, draw, { shock, size: plan.size, weights }));
    const impact = plan.scales.map((_, variable) =>
      plan.shocks.map((shock, s) => multiples[s] * unitImpact(model, plan, draw, { variable, shock, weight })),
    );
    const dynamics = { coefficients: regimeCoefficients(draw, weight), lags: model.lags };
    impulseResponses(dynamics, fromRows(impact), plan.horizon, responses.subarray(weight * cells));
  }
  return inUserUnits(plan, responses);
}

export const responseTask: Task<{ model: Model; plan: ResponsePlan; draws: Float64Array[] }, Float64Array> = {
  name: "stvar/responses",
  prepare({ model, plan, draws }) {
    const simulate = generalisedResponses(model, plan);
    return (index, random) => simulate(readDraw(model, draws[index]), random);
  },
};
