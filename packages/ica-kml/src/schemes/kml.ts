import { mergeFindings, type Scheme } from "@shockwise/core";
import * as z from "zod";
import { asymptoticImpact } from "../kml/asymptotic-errors";
import { bandwidthFor, kernelLikelihood, kmlLikelihood } from "../kml/likelihood";
import { likelihoodContrast } from "../rotation/contrast";
import { identifyByRotation, type SearchDetails, whiteOption } from "../rotation/identify";
import { assessAsIndependent, sharedOptions, sharedTraits } from "./common";

const options = z.strictObject({ white: whiteOption, ...sharedOptions.shape });

export type KmlOptions = z.input<typeof options>;

export const kmlScheme: Scheme<z.output<typeof options>, SearchDetails> = {
  name: "kml",
  summary: "Independent non-Gaussian shocks, by kernel maximum likelihood (Hafner, Herwartz and Wang)",
  options,
  ...sharedTraits,
  reproducesCovariance: true,
  identify(model, settings, context) {
    const likelihood = kmlLikelihood(bandwidthFor(model.residuals.rows, context));
    return identifyByRotation(model, (white) => likelihoodContrast(white, likelihood), settings, context);
  },
  async assess(model, estimate, settings, context) {
    const arrays = settings.white
      ? asymptoticImpact(model, estimate, kernelLikelihood(model.residuals.rows, undefined))
      : {};
    return mergeFindings(await assessAsIndependent(model, estimate, settings, context), { arrays });
  },
};
