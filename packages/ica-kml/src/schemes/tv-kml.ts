import { columnOption, InputError, mergeFindings, quote, type ReducedForm, type Scheme } from "@shockwise/core";
import { mean } from "@shockwise/distributions";
import * as z from "zod";
import { bandwidthFor, knownVarianceLikelihood } from "../kml/likelihood";
import { defaultBandwidth } from "../kml/variance-smoother";
import { likelihoodContrast } from "../rotation/contrast";
import { identifyByRotation, type SearchDetails, whiteOption } from "../rotation/identify";
import { searchFindings } from "../rotation/search-findings";
import { describeShocks } from "../shock-tests/describe-shocks";
import { assessPairs } from "../verdict/assess-pairs";
import { sharedOptions, sharedTraits } from "./common";

const options = z.strictObject({
  variances: z
    .array(columnOption())
    .min(1)
    .describe("Columns of known variances, in any scale: one for all shocks, or one for each"),
  white: whiteOption,
  ...sharedOptions.shape,
});

export type TvKmlOptions = z.input<typeof options>;

/** Each shock's variance path, scaled to a mean of one. */
function knownVariances(
  { extraColumns, variables, timeline }: ReducedForm,
  names: readonly string[],
  isReplication: boolean,
): Float64Array[] {
  const option = "identify.variances";
  if (names.length !== 1 && names.length !== variables.length) {
    throw new InputError(
      `There are ${names.length} variance columns for ${variables.length} shocks.`,
      "Give one for all, or one for each.",
      { option },
    );
  }
  return variables.map((_, j) => {
    const k = Math.min(j, names.length - 1);
    // The wild bootstrap gives the extra columns its signs too.
    const path = isReplication ? extraColumns[k].map(Math.abs) : extraColumns[k];
    const bad = path.findIndex((variance) => !(variance > 0));
    if (bad >= 0) {
      const problem = `The variance ${quote(names[k])} is missing or not positive at ${timeline.labels[bad]}.`;
      throw new InputError(problem, "Give a positive value in every row of the sample.", { option, column: names[k] });
    }
    const overall = mean(path);
    return path.map((variance) => variance / overall);
  });
}

export const tvKmlScheme: Scheme<z.output<typeof options>, SearchDetails> = {
  name: "tv-kml",
  summary: "Kernel maximum likelihood with the shocks' variances known: the benchmark for hc-kml",
  options,
  ...sharedTraits,
  reproducesCovariance: true,
  extraColumns: ({ variances, outside }) => [...variances, ...outside],
  identify(model, settings, context) {
    const likelihood = knownVarianceLikelihood(
      knownVariances(model, settings.variances, context.estimate !== undefined),
      bandwidthFor(model.residuals.rows, context),
    );
    const search = { ...settings, isOrdered: settings.variances.length > 1 };
    return identifyByRotation(model, (white) => likelihoodContrast(white, likelihood), search, context);
  },
  async assess(model, estimate, { simulations, outside }, context) {
    const bandwidth = defaultBandwidth(model.residuals.rows);
    const description = describeShocks(model, estimate, { outside, bandwidth });
    return mergeFindings(
      await assessPairs(estimate, { bandwidth, simulations }, context),
      searchFindings(estimate.details),
      description,
    );
  },
};
