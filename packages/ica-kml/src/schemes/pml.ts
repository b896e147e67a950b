import type { Scheme } from "@shockwise/core";
import * as z from "zod";
import { normalMixture, studentT } from "../parametric/densities";
import { likelihoodContrast, type ShockLikelihood } from "../rotation/contrast";
import { identifyByRotation, type SearchDetails, whiteOption } from "../rotation/identify";
import { assessAsIndependent, sharedOptions, sharedTraits } from "./common";

const options = z.strictObject({
  density: z
    .enum(["student-t", "mixture"])
    .default("student-t")
    .describe("The pseudo density: student-t for fat-tailed shocks, and mixture for thin-tailed ones"),
  white: whiteOption,
  ...sharedOptions.shape,
});

export type PmlOptions = z.input<typeof options>;

/** Both have unit variance: Student's t with 5 degrees of freedom, and equal normals with means of 0.8 and -0.8. */
const pseudoDensities = {
  "student-t": { family: studentT, shape: [Math.log(5 - 2)], sd: 1 },
  mixture: { family: normalMixture, shape: [0, 0.8 / 0.6, -0.8 / 0.6, 0], sd: 0.6 },
};

export function pseudoLikelihood(density: keyof typeof pseudoDensities, length: number): ShockLikelihood {
  const { family, shape, sd } = pseudoDensities[density];
  const [scaled, ownScore, unusedSlope] = [length, length, shape.length].map((size) => new Float64Array(size));
  return (shock, score = ownScore) => {
    for (let t = 0; t < length; t++) scaled[t] = shock[t] / sd;
    const value = family.logLikelihood(scaled, shape, score, unusedSlope) - length * Math.log(sd);
    for (let t = 0; t < length; t++) score[t] /= sd;
    return value;
  };
}

export const pmlScheme: Scheme<z.output<typeof options>, SearchDetails> = {
  name: "pml",
  summary: "Independent shocks, by pseudo maximum likelihood with a fixed density (Gouriéroux, Monfort and Renne)",
  options,
  ...sharedTraits,
  reproducesCovariance: true,
  identify: (model, settings, context) =>
    identifyByRotation(
      model,
      (white) => likelihoodContrast(white, pseudoLikelihood(settings.density, white.cols)),
      settings,
      context,
    ),
  assess: assessAsIndependent,
};
