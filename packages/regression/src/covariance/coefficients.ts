import { identity, type Matrix, scale } from "@shockwise/linalg";
import { sandwichProduct } from "@shockwise/linalg/internal";
import type { LinearFit } from "../fit/k-class";
import { allRegressors, inner, type System } from "../fit/system";
import { deletesUnits, type ErrorModel, smallSample } from "./error-model";
import { jackknifeCovariance } from "./jackknife";
import { momentCovariance } from "./moments";

/** The covariance of a fit's coefficients, in their order. Two-way clustering can make a variance negative. */
export function coefficientCovariance(system: System, errors: ErrorModel, fit: LinearFit): Matrix {
  const size = fit.coefficients.length;
  if (deletesUnits(errors)) {
    const deletion = { regressors: allRegressors(system), instruments: fit.instruments, outcomes: system.outcome };
    return jackknifeCovariance(system, errors, { ...deletion, wanted: identity(size) });
  }
  const { factor } = smallSample(system, errors, size);
  if (errors.kind === "classical") {
    return scale(fit.unitCovariance, (factor * inner(system, fit.residual, fit.residual).data[0]) / system.rows);
  }
  const meat = momentCovariance(system, errors, fit.scoreInstruments, fit.scoreResidual);
  return scale(sandwichProduct(fit.bread, meat), factor);
}
