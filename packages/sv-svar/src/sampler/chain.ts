import type { Random } from "@shockwise/distributions";
import { zeros } from "@shockwise/linalg";
import { defineSampler, type Sampler } from "@shockwise/mcmc";
import { matchVariables } from "@shockwise/structural";
import { type Model, range, type State } from "../model";
import { writeDraw } from "./layout";
import { createSweep } from "./sweep";

/** With constant variances the first sweep draws around least squares, and turns a free A0 at random. So chains start apart. */
function start({ size, regressors, data, free, volatilityPrior, dfScale }: Model, random: Random): State {
  const rows = zeros(size, data.cols);
  for (const [n, variable] of matchVariables(free).own.entries()) rows.data[n * data.cols + regressors + variable] = 1;
  const filled = (value: number): Float64Array => new Float64Array(data.rows).fill(value);
  const volatilities = range(size).map(() => ({
    level: 0,
    omega: volatilityPrior.scale * (0.25 + random.uniform()),
    rho: 0.8 + 0.15 * random.uniform(),
    df: dfScale === undefined ? Infinity : 2 + dfScale * (1 + 2 * random.uniform()),
    logVariances: filled(0),
    tailWeights: filled(1),
    precisions: filled(1),
    logOrdinate: 0,
  }));
  return { rows, volatilities };
}

export const chainSampler: Sampler<Model, State> = defineSampler("sv-svar/chain", (model: Model) => ({
  start: (random) => start(model, random),
  sweep: createSweep(model),
  record: (state, draw) => writeDraw(model, state, draw),
}));
