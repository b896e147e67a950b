import { mergeFindings, type Scheme } from "@shockwise/core";
import { degreesOfFreedom, studentT } from "../parametric/densities";
import { identifyJointly, type JointDetails } from "../parametric/joint-likelihood";
import { assessAsIndependent, type SharedSettings, sharedOptions, sharedTraits } from "./common";

export const studentTScheme: Scheme<SharedSettings, JointDetails> = {
  name: "student-t",
  summary: "Independent Student-t shocks, by maximum likelihood on the OLS residuals (Lanne, Meitz and Saikkonen)",
  options: sharedOptions,
  ...sharedTraits,
  dividesByRows: true,
  identify: (model, settings, context) => identifyJointly(model, studentT, settings, context),
  async assess(model, estimate, settings, context) {
    const shapes = estimate.order.map((shock) => estimate.details?.shapes[shock][0] ?? Number.NaN);
    const parameters = shapes.map((shape, j) => ({
      name: `df[${estimate.shockNames[j]}]`,
      estimate: degreesOfFreedom(shape),
    }));
    const atBound = {
      code: "at-bound",
      message:
        "A shock's tails are too fat for a variance, so the size of its column of the impact matrix is arbitrary.",
      remedy: "Read its responses only relative to each other, or use hc-kml.",
    };
    const warnings = shapes.some((shape) => shape <= studentT.lower[0]) ? [atBound] : [];
    return mergeFindings(await assessAsIndependent(model, estimate, settings, context), { parameters, warnings });
  },
};
