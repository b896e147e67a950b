import { type IdentifyContext, mergeFindings, type ReducedForm, type Scheme } from "@shockwise/core";
import { createRandom } from "@shockwise/distributions";
import * as z from "zod";
import { asymptoticImpact } from "../kml/asymptotic-errors";
import { bandwidthSweep } from "../kml/bandwidth-sweep";
import { keepVolatility } from "../kml/keep-volatility";
import { kernelLikelihood } from "../kml/likelihood";
import { defaultBandwidth } from "../kml/variance-smoother";
import { likelihoodContrast } from "../rotation/contrast";
import { identifyByRotation, type SearchDetails, whiteOption } from "../rotation/identify";
import { searchFindings } from "../rotation/search-findings";
import { describeShocks } from "../shock-tests/describe-shocks";
import { coHeteroskedasticity } from "../verdict/assess-independent";
import { assessPairs } from "../verdict/assess-pairs";
import { sharedOptions, sharedTraits } from "./common";

const bandwidthOption = z.number().min(2);

const options = z.strictObject({
  bandwidth: bandwidthOption
    .optional()
    .describe("Half-width, in rows, of the window that smooths each variance; by default the square root of T"),
  bandwidths: z
    .array(bandwidthOption)
    .max(12)
    .default([])
    .describe("Further bandwidths, to overlay their responses and variance paths"),
  white: whiteOption,
  ...sharedOptions.shape,
});

export type HcKmlOptions = z.input<typeof options>;
type Settings = z.output<typeof options>;

function identify(
  model: ReducedForm,
  settings: Settings,
  context: IdentifyContext,
): ReturnType<typeof identifyByRotation> {
  const { rows } = model.residuals;
  const likelihood = kernelLikelihood(rows, settings.bandwidth ?? defaultBandwidth(rows));
  return identifyByRotation(model, (white) => likelihoodContrast(white, likelihood), settings, context);
}

export const hcKmlScheme: Scheme<Settings, SearchDetails> = {
  name: "hc-kml",
  summary: "Non-Gaussian shocks or changing volatility, shared or not, of unknown form (Herwartz and Wang)",
  options,
  ...sharedTraits,
  reproducesCovariance: true,
  identify,
  resampling: (model, { impact }, { bandwidth = defaultBandwidth(model.residuals.rows) }) =>
    keepVolatility(model, impact, bandwidth),
  async assess(model, estimate, settings, context) {
    const { rows } = model.residuals;
    const { simulations, outside, bandwidths, bandwidth = defaultBandwidth(rows) } = settings;
    const description = describeShocks(model, estimate, { outside, bandwidth });
    const impactAt = (other: number) =>
      identify(model, { ...settings, bandwidth: other }, { random: createRandom(context.seed).split("identify") })
        .impact;
    const sweep = {
      bandwidths: [...new Set([bandwidth, ...bandwidths])].sort((a, b) => a - b),
      horizon: context.horizon,
    };
    return mergeFindings(
      await assessPairs(estimate, { bandwidth, simulations }, context),
      searchFindings(estimate.details),
      description,
      {
        tests: coHeteroskedasticity(estimate).tests,
        arrays: {
          ...(bandwidths.length > 0 && bandwidthSweep(model, estimate, sweep, impactAt)),
          ...(settings.white && asymptoticImpact(model, estimate, kernelLikelihood(rows, bandwidth))),
        },
        resolvedOptions: { bandwidth },
      },
    );
  },
};
