import { mergeFindings, type Scheme } from "@shockwise/core";
import * as z from "zod";
import { kernelLikelihood } from "../kml/likelihood";
import { variancePathArray } from "../kml/variance-paths";
import { defaultBandwidth } from "../kml/variance-smoother";
import { likelihoodContrast } from "../rotation/contrast";
import { identifyByRotation, type SearchDetails, searchOptions } from "../rotation/identify";
import { searchFindings } from "../rotation/search-findings";
import { coHeteroskedasticity } from "../verdict/assess-independent";
import { assessPairs, simulationsOption } from "../verdict/assess-pairs";

const options = z.strictObject({
  bandwidth: z
    .number()
    .min(2)
    .optional()
    .describe("Half-width, in rows, of the window that smooths each variance; by default the square root of T"),
  ...searchOptions,
  simulations: simulationsOption,
});

export type HcKmlOptions = z.input<typeof options>;

export const hcKmlScheme: Scheme<z.output<typeof options>, SearchDetails> = {
  name: "hc-kml",
  summary: "Non-Gaussian shocks or changing volatility, shared or not, of unknown form (Herwartz and Wang)",
  options,
  bootstrap: "block",
  reproducesCovariance: true,
  identify(model, settings, context) {
    const { rows } = model.residuals;
    const likelihood = kernelLikelihood(rows, settings.bandwidth ?? defaultBandwidth(rows));
    return identifyByRotation(model, (white) => likelihoodContrast(white, likelihood), settings, context);
  },
  async assess(model, estimate, settings, context) {
    const { simulations, bandwidth = defaultBandwidth(model.residuals.rows) } = settings;
    return mergeFindings(
      await assessPairs(estimate, { bandwidth, simulations }, context),
      searchFindings(estimate.details),
      {
        tests: coHeteroskedasticity(estimate).tests,
        arrays: { variancePath: variancePathArray(model, estimate, bandwidth) },
        resolvedOptions: { bandwidth },
      },
    );
  },
};
