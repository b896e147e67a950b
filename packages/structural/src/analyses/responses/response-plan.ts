import type * as z from "zod";
import type { ModelOutline } from "../../draws/draws";
import {
  type cumulateOption,
  type Names,
  resolveCumulate,
  resolveShockSizes,
  type ShockSize,
  type shockSizesOption,
} from "./shock-sizes";

/** The options that shape the responses. */
export interface ResponseOptions {
  shockSizes?: z.output<typeof shockSizesOption>;
  cumulate?: z.output<typeof cumulateOption>;
}

/** What the responses need to know of a model. */
export type ResponseOutline = Omit<ModelOutline, "sample"> & { sample: Pick<Names, "variables"> };

/**
 * A draw keeps its responses to shocks of one standard deviation, and after them the few numbers from which every other
 * array of responses and shares is derived. `starts` says where each of those parts begins.
 */
export interface ResponsePlan extends Names {
  horizon: number;
  isCumulated: boolean[];
  sizes: ShockSize[];
  /** The keys of the conventions' multiples. */
  conventions: string[];
  regimes: number;
  /** Whether `irf` is scaled at all. */
  isScaled: boolean;
  starts: {
    /** [step, variable]: forecast-error variances, when the identified shocks are not all that cause them. */
    totals: number;
    /** [shock]: the multiples for `irf`. */
    multiples: number;
    /** [convention, shock]. */
    conventions: number;
    /** [regime, shock]: standard deviations. */
    deviations: number;
    end: number;
  };
}

/** Checks the options of the responses against a model. */
export function planResponses(model: ResponseOutline, options: ResponseOptions, horizon: number): ResponsePlan {
  const { shockNames, regimes = 0 } = model;
  const { variables } = model.sample;
  const [n, shocks] = [variables.length, shockNames.length];
  const sizes = resolveShockSizes({ variables, shockNames }, options.shockSizes, horizon);
  const conventions = [...new Set(model.conventions?.map(({ size }) => size))];
  const totals = (horizon + 1) * n * shocks;
  const multiples = totals + (shocks < n ? horizon * n : 0);
  const deviations = multiples + (1 + conventions.length) * shocks;
  return {
    variables,
    shockNames,
    horizon,
    isCumulated: resolveCumulate(variables, options.cumulate),
    sizes,
    conventions,
    regimes,
    isScaled: sizes.length > 0 || model.usualSize !== undefined,
    starts: { totals, multiples, conventions: multiples + shocks, deviations, end: deviations + regimes * shocks },
  };
}
