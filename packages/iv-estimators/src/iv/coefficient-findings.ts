import { type Findings, labelledArray, mergeFindings } from "@shockwise/core";
import { diagonal, dot } from "@shockwise/linalg";
import {
  coefficientCovariance,
  inner,
  type LinearFit,
  namesOf,
  residualDf,
  type System,
  smallSample,
  tParameter,
} from "@shockwise/regression";
import { errorFindings } from "./error-findings";
import type { IvSettings } from "./options";
import { restrictionFindings } from "./restrictions";
import { rowFindings } from "./row-findings";
import type { IvSample } from "./sample";

function fitStatistics(system: System, fit: LinearFit, sample: IvSample, intercept: boolean): Record<string, number> {
  const { observed, weighting } = sample;
  const { absorbed } = system.equation;
  const centre = intercept || absorbed ? weighting.mean(observed) : 0;
  const centred = weighting.apply(observed.map((value) => value - centre));
  const [squares, within] = [fit.residual, system.outcome].map((part) => inner(system, part, part).data[0]);
  return {
    rSquared: 1 - squares / dot(centred, centred),
    ...(absorbed && { withinRSquared: 1 - squares / within }),
    residualSd: Math.sqrt(squares / residualDf(system, fit.coefficients.length)),
  };
}

export function coefficientFindings(system: System, fit: LinearFit, sample: IvSample, settings: IvSettings): Findings {
  const { equation } = system;
  const { errors } = sample;
  const { coefficients } = fit;
  const names = namesOf([...equation.exogenous, ...equation.endogenous]);
  const size = names.length;
  const covariance = coefficientCovariance(system, errors, fit);
  const stdErrors = diagonal(covariance).map(Math.sqrt);
  const { df } = smallSample(system, errors, size);
  // The endogenous regressors lead the table, since they are what the user asked about.
  const order = names.map((_, j) => (j + equation.exogenous.length) % size);
  const ordered = order.map((j) => names[j]);
  return mergeFindings(
    errorFindings(
      errors,
      df,
      names.filter((_, j) => Number.isNaN(stdErrors[j])),
    ),
    {
      parameters: order.map((j) => tParameter(names[j], coefficients[j], stdErrors[j], df, settings.level)),
      statistics: fitStatistics(system, fit, sample, settings.intercept),
      arrays: {
        covariance: labelledArray(
          { parameter: ordered, with: ordered },
          order.flatMap((i) => order.map((j) => covariance.data[i * size + j])),
          { title: "Covariance of the estimates", prominence: "detail" },
        ),
      },
    },
    restrictionFindings(settings.restrictions, { names, coefficients, covariance, df }, errors),
    rowFindings(system, fit, sample, settings),
  );
}
