import type { Random } from "@shockwise/distributions";
import { isAllowed } from "../model/dynamics";
import { type Model, parameterCount, viewParameters } from "../model/model";
import type { Basin } from "./basins";
import { structureMoves, type Tuning, varianceMoves } from "./collapsed-steps";
import { drawEquation } from "./draw-equation";
import { createMeanDraw } from "./draw-mean";
import { modeJump } from "./jump";
import { MarginalPosterior } from "./marginal-posterior";
import { precisionLost } from "./moments";
import { createVarianceRefresh } from "./refresh-variances";

export interface ChainState {
  /** Flat, as `viewParameters` reads it. */
  draw: Float64Array;
  tuning: Tuning;
  /** Sweeps after burn-in whose new lag coefficients the truncation refused. */
  refused: number;
}

/** Algorithm 1, with a jump between `basins` if there are several. */
export function createSweep(
  model: Model,
  basins: readonly Basin[] = [],
): (state: ChainState, random: Random, adapting: boolean) => void {
  const work = new Float64Array(parameterCount(model));
  const parameters = viewParameters(model, work);
  const posterior = new MarginalPosterior(model);
  const { moments, psi, shapes } = posterior;
  const jumps = basins.length > 1 ? [modeJump(posterior, parameters, basins)] : [];
  const forwards = [...jumps, ...structureMoves(posterior, parameters), ...varianceMoves(posterior, parameters)];
  const backwards = forwards.toReversed();
  const refreshVariances = createVarianceRefresh(model, moments, parameters);
  const drawMean = createMeanDraw(model, parameters);

  return (state, random, adapting) => {
    work.set(state.draw);
    posterior.setStructure(parameters.eta);
    if (!moments.update(parameters.g, parameters.rho)) throw precisionLost();

    // Under truncation Phi cannot be integrated out, so blocks 1 to 4 become one proposal. Taking its steps in either
    // order makes it reversible for the untruncated posterior, and then it is accepted exactly when it is allowed.
    const steps = model.stableFrom !== undefined && random.uniform() < 0.5 ? backwards : forwards;
    for (const step of steps) step(state.tuning, random, adapting);
    for (let k = 0; k < model.size; k++) {
      drawEquation(parameters, k, psi, moments.sums[k].factor, shapes.posterior, random);
    }
    if (!isAllowed(model, parameters)) {
      work.set(state.draw);
      if (!adapting) state.refused++;
    }

    if (model.varianceTerms.cols > 0) for (let k = 0; k < model.size; k++) refreshVariances(k, random);
    drawMean(random);
    state.draw.set(work);
  };
}
