import { type Findings, labelledArray, mergeFindings } from "@shockwise/core";
import { quantiles, standardDeviation } from "@shockwise/distributions";
import { type ChainSettings, type Draws, posteriorFindings, spreadDraws } from "@shockwise/mcmc";
import type { Settings } from "../options";
import type { Specification } from "../specify/specification";
import { coefficientTraces, instrumentColumns, transitionGroup, transitionTraces } from "./traces";

const mostDraws = 2000;

function coefficientFindings(specification: Specification, posterior: Draws): Findings {
  const { variables, regressorNames } = specification.sample;
  const { width } = posterior;
  const spread = spreadDraws(posterior, mostDraws);
  const chain = new Float64Array(spread.length * width);
  for (const [i, draw] of spread.entries()) chain.set(draw, i * width);
  const draws = { width, length: spread.length, chains: [chain] };
  const traces = coefficientTraces(specification, draws, [...regressorNames.keys()]).map(({ chains }) => chains[0]);
  return {
    arrays: {
      coefficients: labelledArray(
        { regime: [1, 2], equation: variables, regressor: regressorNames },
        traces.map((values) => quantiles(values, [0.5])[0]),
        {
          title: "Coefficients",
          description: "Posterior medians and SDs in the low regime (1) and the high one (2), for the centred data.",
          stdErrors: traces.map(standardDeviation),
          prominence: "detail",
        },
      ),
    },
  };
}

export function parameterFindings(
  specification: Specification,
  draws: Draws,
  settings: Settings & ChainSettings,
): Findings {
  const { fixed } = specification.model;
  const group = "Impact of a unit of the instrument, by regime";
  const impacts = coefficientTraces(specification, draws, instrumentColumns(specification));
  const calibrated = (["gamma", "c"] as const).flatMap((name) => {
    const estimate = fixed[name];
    return estimate === undefined ? [] : [{ name, estimate, group: `${transitionGroup}, fixed` }];
  });
  return mergeFindings(
    { parameters: calibrated },
    // Given the transition the rest is drawn exactly, so its diagnostics speak for the whole chain.
    posteriorFindings(transitionTraces(specification, draws), settings),
    { parameters: posteriorFindings(impacts, settings).parameters?.map((impact) => ({ ...impact, group })) },
    coefficientFindings(specification, draws),
  );
}
