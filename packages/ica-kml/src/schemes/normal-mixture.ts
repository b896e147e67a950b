import type { Scheme } from "@shockwise/core";
import { diagonal, diagonalMatrix, gram, multiply } from "@shockwise/linalg";
import { structuralShocks } from "@shockwise/structural";
import { normalMixture } from "../parametric/densities";
import { identifyJointly, type JointDetails } from "../parametric/joint-likelihood";
import { assessAsIndependent, type SharedSettings, sharedOptions, sharedTraits } from "./common";

export const normalMixtureScheme: Scheme<SharedSettings, JointDetails> = {
  name: "normal-mixture",
  summary: "Independent shocks that are each a mixture of two normals, by maximum likelihood (Fiorentini and Sentana)",
  options: sharedOptions,
  ...sharedTraits,
  identify(model, settings, context) {
    const estimate = identifyJointly(model, normalMixture, settings, context);
    // The mixture has its own variance, so the shocks are rescaled to one.
    const df = model.residuals.rows - model.regressors.cols;
    const sd = diagonal(gram(structuralShocks(model, estimate.impact))).map((squares) => Math.sqrt(squares / df));
    return { ...estimate, impact: multiply(estimate.impact, diagonalMatrix(sd)) };
  },
  assess: assessAsIndependent,
};
