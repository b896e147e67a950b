import { mergeFindings, type Scheme } from "@shockwise/core";
import { identity, transpose } from "@shockwise/linalg";
import * as z from "zod";
import { distanceCovarianceContrast } from "../rivals/distance-covariance";
import { identifyByRotation, type SearchDetails } from "../rotation/identify";
import { assessAsIndependent, sharedOptions, sharedTraits } from "./common";

const options = z.strictObject({
  ...sharedOptions.shape,
  // An evaluation costs the square of the rows, so by default a replication only follows the estimate's own optimum.
  bootstrapStarts: sharedOptions.shape.bootstrapStarts
    .unwrap()
    .default(1)
    .describe(sharedOptions.shape.bootstrapStarts.description ?? ""),
});

/** The contrast varies by about a hundredth over all rotations, where a likelihood varies by tenths. */
const magnification = 20;
const dataPrecision = { tolerance: 1e-4, rounding: 1e-4 };
/** Rounder kinks spare a search the contrast's smallest dips, and move its end by far less than a standard error. */
const replicationPrecision = { tolerance: 5e-3, rounding: 1e-2 };

export const distanceCovarianceScheme: Scheme<z.output<typeof options>, SearchDetails> = {
  name: "distance-covariance",
  summary: "The least dependent shocks, by distance covariance (Matteson and Tsay)",
  options,
  ...sharedTraits,
  reproducesCovariance: true,
  identify(model, settings, context) {
    const { tolerance, rounding } = context.estimate ? replicationPrecision : dataPrecision;
    const { logLikelihood: _, ...estimate } = identifyByRotation(
      model,
      (white) => distanceCovarianceContrast(white, magnification, rounding),
      { ...settings, tolerance },
      context,
    );
    return estimate;
  },
  async assess(model, estimate, settings, context) {
    const distanceCovariance = distanceCovarianceContrast(transpose(estimate.shocks))(identity(estimate.shocks.cols));
    return mergeFindings(await assessAsIndependent(model, estimate, settings, context), {
      statistics: { distanceCovariance },
    });
  },
};
