import { InputError } from "@shockwise/core";
import { fillNormal, type Random } from "@shockwise/distributions";
import { add, cholesky, solveLowerTransposed } from "@shockwise/linalg";
import { isAllowed } from "../model/dynamics";
import { asColumn, type Model, precisionShapes, viewParameters } from "../model/model";
import { drawStructure, structuralMatrix } from "../model/structure";
import { drawEquation } from "./draw-equation";
import { precisionLost } from "./moments";

const mostAttempts = 2000;

/** Fills a flat draw from the prior, independently of any other. */
export function createPriorDraw(model: Model): (draw: Float64Array, random: Random) => void {
  const { structure, variancePrior, meanPrior } = model;
  const [factor, meanFactor] = [cholesky(model.dummies.moments), cholesky(meanPrior.precision)];
  if (!factor || !meanFactor) throw precisionLost();
  const shape = precisionShapes(model).prior;

  return (draw, random) => {
    const parameters = viewParameters(model, draw);
    const g = asColumn(fillNormal(random, parameters.g));
    add(solveLowerTransposed(meanFactor, g, g), asColumn(meanPrior.mean), g);
    for (const rho of parameters.rho) rho.set(variancePrior.map((variance) => Math.sqrt(variance) * random.normal()));
    for (let attempt = 0; attempt < mostAttempts; attempt++) {
      parameters.eta.set(drawStructure(structure, random));
      const psi = structuralMatrix(structure, parameters.eta);
      for (let k = 0; k < model.size; k++) drawEquation(parameters, k, psi, factor, shape, random);
      if (isAllowed(model, parameters)) return;
    }
    throw new InputError(
      `The prior all but excludes "stationarity": none of ${mostAttempts} draws in a row met it.`,
      `Lower "hyperparameters.tightness" or the weights of the unit roots, or leave "stationarity" out.`,
      { option: "stationarity" },
    );
  };
}
