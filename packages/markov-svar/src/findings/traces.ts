import { type Draws, type Trace, traceOf } from "@shockwise/mcmc";
import { equationCoefficients } from "@shockwise/structural";
import { transitionRows } from "../model/densities";
import { type Model, range } from "../model/model";
import { ergodicProbabilities } from "../regimes/ergodic";
import { readDraw } from "../sampler/chain";
import type { Specification } from "../specify/specification";

// A draw starts with `rows`, then `variances`, then `transition`.

const probability = [0, 1] as const;

function transitionTraces(model: Model, draws: Draws): Trace[] {
  const { process, regimes, size, data } = model;
  if (process.kind === "known") return [];
  const first = size * (data.cols + regimes);
  const allowed = (i: number): number[] =>
    range(regimes).filter((j) => process.concentration.data[i * regimes + j] > 0);
  const sampled = range(regimes).filter((i) => allowed(i).length > 1);
  const moves = sampled
    .filter((i) => i < transitionRows(model))
    .flatMap((i) =>
      allowed(i).map((j) => ({
        name: process.kind === "mixture" ? `ergodic[${j + 1}]` : `transition[${i + 1},${j + 1}]`,
        group: process.kind === "mixture" ? "Mixture weights" : "Transition probabilities, from and to",
        chains: traceOf(draws, first + i * regimes + j),
        support: probability,
      })),
    );
  const ergodic = range(process.kind === "ergodic" && sampled.length > 0 ? regimes : 0).map((m) => ({
    name: `ergodic[${m + 1}]`,
    group: "Ergodic probabilities",
    chains: traceOf(draws, (draw) => ergodicProbabilities(readDraw(model, draw).transition)[m]),
    support: probability,
  }));
  const durations = sampled
    .filter((m) => allowed(m).includes(m))
    .map((m) => ({
      name: `duration[${m + 1}]`,
      group: "Expected durations, in periods",
      chains: traceOf(draws, (draw) => 1 / (1 - draw[first + m * (regimes + 1)])),
      support: [1, Infinity] as const,
    }));
  return [...moves, ...ergodic, ...durations];
}

/** A0, the relative variances and the regime process, from ordered draws. */
export function parameterTraces({ model, sample, units, shocks }: Specification, draws: Draws): Trace[] {
  const { size, regimes, regressors, free, data } = model;
  const structural = free.flatMap((variables, n) =>
    variables.map((j) => ({
      name: `A0[${shocks[n]},${sample.variables[j]}]`,
      group: "A0, by equation and variable",
      chains: traceOf(draws, (draw) => draw[n * data.cols + regressors + j] / units[regressors + j]),
    })),
  );
  const variances = range(regimes)
    .slice(1)
    .flatMap((m) =>
      shocks.map((shock, n) => ({
        name: `relativeVariance[${m + 1},${shock}]`,
        group: "Variances relative to regime 1, by regime and shock",
        chains: traceOf(draws, size * (data.cols + m) + n),
        support: [0, Infinity] as const,
      })),
    );
  return [...structural, ...variances, ...transitionTraces(model, draws)];
}

/** The right-hand side of each structural equation, from ordered draws. */
export function coefficientTraces(specification: Specification, draws: Draws): Trace[] {
  return equationCoefficients(specification, specification.model.data.cols).map(({ name, valueIn }) => ({
    name,
    chains: traceOf(draws, valueIn),
  }));
}
