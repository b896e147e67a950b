import { defineSampler, type Kernel } from "@shockwise/mcmc";
import type { Model } from "../model/model";
import type { Basin } from "./basins";
import { createPriorDraw } from "./draw-prior";
import { type ChainState, createSweep } from "./sweep";

export const chainSampler = defineSampler(
  "seasonal-bvar/chain",
  ({ model, starts, basins }: { model: Model; starts: ChainState[]; basins: Basin[] }): Kernel<ChainState> => ({
    start: (_, chain) => structuredClone(starts[chain % starts.length]),
    sweep: createSweep(model, basins),
    record: (state, draw) => draw.set(state.draw),
  }),
);

/** Its draws are independent, so it has no state and does its work when asked for one. */
export const priorSampler = defineSampler("seasonal-bvar/prior", (model: Model): Kernel<object> => {
  const drawPrior = createPriorDraw(model);
  return { start: () => ({}), sweep: () => undefined, record: (_, draw, random) => drawPrior(draw, random) };
});
