import { mergeFindings, type Scheme } from "@shockwise/core";
import * as z from "zod";
import { kernelLikelihood } from "../kml/likelihood";
import { variancePathArray } from "../kml/variance-paths";
import { defaultBandwidth } from "../kml/variance-smoother";
import { likelihoodContrast } from "../rotation/contrast";
import { identifyByRotation, type SearchDetails, searchOptions } from "../rotation/identify";
import { searchFindings } from "../rotation/search-findings";
import { assessIndependentShocks } from "../verdict/assess-independent";
import { simulationsOption } from "../verdict/assess-pairs";

const options = z.strictObject({ ...searchOptions, simulations: simulationsOption });

export type KmlOptions = z.input<typeof options>;

export const kmlScheme: Scheme<z.output<typeof options>, SearchDetails> = {
  name: "kml",
  summary: "Independent non-Gaussian shocks, by kernel maximum likelihood (Hafner, Herwartz and Wang)",
  options,
  bootstrap: "block",
  reproducesCovariance: true,
  identify(model, settings, context) {
    const likelihood = kernelLikelihood(model.residuals.rows, undefined);
    return identifyByRotation(model, (white) => likelihoodContrast(white, likelihood), settings, context);
  },
  async assess(model, estimate, { simulations }, context) {
    return mergeFindings(
      await assessIndependentShocks(estimate, simulations, context),
      searchFindings(estimate.details),
      {
        arrays: { variancePath: variancePathArray(model, estimate, defaultBandwidth(model.residuals.rows)) },
      },
    );
  },
};
