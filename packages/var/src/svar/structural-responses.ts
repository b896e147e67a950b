import type { ReducedForm } from "@shockwise/core";
import type { Matrix } from "@shockwise/linalg";
import { impulseResponses } from "../dynamics/responses";
import { covarianceFactor } from "../dynamics/shocks";
import { forecastErrorVariances } from "../dynamics/variance-shares";

/** All that the bands need from one model. */
export interface StructuralResponses {
  /** [horizon from 0, variable, shock]. */
  responses: Float64Array;
  /** Forecast-error variances [step, variable], when the identified shocks are not all that cause them. */
  totals?: Float64Array;
}

export function structuralResponses(model: ReducedForm, impact: Matrix, horizon: number): StructuralResponses {
  const responses = impulseResponses(model, impact, horizon);
  if (impact.cols === impact.rows) return { responses };
  const toAllShocks = impulseResponses(model, covarianceFactor(model), horizon);
  return { responses, totals: forecastErrorVariances(toAllShocks, impact.rows, horizon) };
}
