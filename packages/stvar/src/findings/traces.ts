import { type Draws, type Trace, traceOf } from "@shockwise/mcmc";
import { readDraw, slots } from "../model/draw";
import { estimated, leastGamma, logPrior } from "../model/transition-prior";
import type { Specification } from "../specify/specification";

export const transitionGroup = "Transition";
export const regimeNames = ["low", "high"] as const;

export function transitionTraces({ model: { fixed, transitionPrior: prior } }: Specification, draws: Draws): Trace[] {
  const supports = {
    gamma: [leastGamma, Infinity],
    c: [prior.c.min, prior.c.max],
    psi: [prior.positivePsi ? 0 : -Infinity, Infinity],
  } as const;
  return estimated(fixed).map((name) => ({
    name,
    group: transitionGroup,
    chains: traceOf(draws, slots[name]),
    support: supports[name],
    priorDensity: (value) => Math.exp(logPrior[name](prior, value)),
  }));
}

/** One coefficient in the user's units. The constant is that of the centred data. */
function coefficientTrace(
  { model, sample, units }: Specification,
  draws: Draws,
  { regime, variable, regressor }: { regime: number; variable: number; regressor: number },
): Trace {
  const size = sample.variables.length;
  const lagged = size * model.lags;
  const unit = regressor < lagged ? units.variables[regressor % size] : units.exogenous.at(regressor - lagged);
  const scale = units.variables[variable].scale / (unit?.scale ?? 1);
  const cell = (regime * size + variable) * model.regressors.cols + regressor;
  return {
    name: `${regimeNames[regime]}[${sample.variables[variable]},${sample.regressorNames[regressor]}]`,
    chains: traceOf(draws, slots.coefficients + cell).map((chain) => chain.map((value) => scale * value)),
  };
}

/** The coefficients on the given regressors, by regime and then equation. */
export function coefficientTraces(specification: Specification, draws: Draws, regressors: readonly number[]): Trace[] {
  return regimeNames.flatMap((_, regime) =>
    specification.sample.variables.flatMap((_, variable) =>
      regressors.map((regressor) => coefficientTrace(specification, draws, { regime, variable, regressor })),
    ),
  );
}

export function instrumentColumns({ model, sample }: Specification): number[] {
  return sample.instruments.map((_, j) => model.lags * sample.variables.length + j);
}

/** The lower triangle of the covariance, in the user's units. */
export function covarianceTraces({ model, sample: { variables }, units }: Specification, draws: Draws): Trace[] {
  const size = variables.length;
  return variables.flatMap((row, i) =>
    variables.slice(0, i + 1).map((column, j) => ({
      name: `covariance[${row},${column}]`,
      chains: traceOf(draws, (stored) => {
        const { data } = readDraw(model, stored).factor;
        let sum = 0;
        for (let m = 0; m <= j; m++) sum += data[i * size + m] * data[j * size + m];
        return sum * units.variables[i].scale * units.variables[j].scale;
      }),
    })),
  );
}
