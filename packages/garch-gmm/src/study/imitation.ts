import { findParameter, fit, type Imitation, InputError, refitting } from "@shockwise/core";
import { mean, type Random, standardDeviation } from "@shockwise/distributions";
import { column, dot, type Matrix, multiplyVector } from "@shockwise/linalg";
import type { Options } from "../options";
import { type Sample, selectSample } from "../sample";
import { drawErrors, type Process, runProcess } from "./process";

interface World {
  options: Options;
  names: Sample["names"];
  exogenous: Matrix;
  /** The coefficients of the exogenous columns in each equation, and the regressor's effect. */
  outcomeSlopes: Float64Array;
  regressorSlopes: Float64Array;
  effect: number;
  process: Process;
  /** Resampled, so that the samples have the data's fat tails. */
  innovations: Float64Array[];
}

function innovationsOf(process: Process, e1: Float64Array, e2: Float64Array): Float64Array[] {
  const [own, shared] = [e1.slice(), e2.slice()];
  runProcess(process, e1.length, (t, { regressorSd, slope, ownSd }) => {
    own[t] = (e1[t] - slope * e2[t]) / ownSd;
    shared[t] = e2[t] / regressorSd;
    return [e1[t], e2[t]];
  });
  const unit = (values: Float64Array): Float64Array => {
    const [centre, spread] = [mean(values), standardDeviation(values)];
    return values.map((value) => (value - centre) / spread);
  };
  // The model takes the two as uncorrelated, and any correlation left in them would count as bias.
  const second = unit(shared);
  const overlap = dot(own, second) / dot(second, second);
  return [unit(own.map((value, t) => value - overlap * second[t])), second];
}

function generate(world: World, random: Random): Record<string, Float64Array> {
  const { names, exogenous, effect, innovations } = world;
  const [e1, e2] = drawErrors(world.process, exogenous.rows, () => {
    const t = random.integer(exogenous.rows);
    return [innovations[0][t], innovations[1][t]];
  });
  const y2 = multiplyVector(exogenous, world.regressorSlopes).map((value, t) => value + e2[t]);
  const y1 = multiplyVector(exogenous, world.outcomeSlopes).map((value, t) => value + effect * y2[t] + e1[t]);
  return Object.fromEntries([
    ...names.exogenous.map((name, j) => [name, column(exogenous, j)]),
    [names.endogenous, y2],
    [names.outcomes[0], y1],
  ]);
}

/** GMM leaves the GARCH coefficients open, so the samples come from a QMLE fit. Its null has constant variances. */
export const garchGmmImitation: Imitation<Options, World, Record<string, Float64Array>> = {
  async calibrate(frame, options, { registry }) {
    const { names, exogenous, outcomes, endogenous } = selectSample(frame, options);
    if (outcomes.length > 1)
      throw new InputError("This fit has several outcomes.", 'Fit one "y" at a time, and study each result.');
    const qmle = await fit(registry, "garch-gmm", frame, { ...options, method: "qmle" });
    const value = (name: string): number => findParameter(qmle, name).estimate;
    const effect = value(names.endogenous);
    const outcomeSlopes = Float64Array.from(names.exogenous, value);
    const regressorSlopes = Float64Array.from(names.exogenous, (name) => value(`${names.endogenous}: ${name}`));
    const e2 = multiplyVector(exogenous, regressorSlopes).map((fitted, t) => endogenous[t] - fitted);
    const e1 = multiplyVector(exogenous, outcomeSlopes).map(
      (fitted, t) => outcomes[0][t] - fitted - effect * endogenous[t],
    );
    const [omega, a, b] = ["omega", "a", "b"].map((name) =>
      ["11", "12", "22"].map((pair) => value(`garch: ${name}${pair}`)),
    );
    const start = [dot(e1, e1), dot(e1, e2), dot(e2, e2)].map((sum) => sum / e1.length);
    const process = { omega, a, b, start };
    const innovations = innovationsOf(process, e1, e2);
    const fitted = { options, names, exogenous, outcomeSlopes, regressorSlopes, effect, process, innovations };
    return { fitted, unidentified: { ...fitted, process: { omega: start, a: [0, 0, 0], b: [0, 0, 0], start } } };
  },
  design(world, registry) {
    const { names, options, outcomeSlopes, effect } = world;
    const truths = new Map([
      [names.endogenous, effect],
      ...names.exogenous.map((name, j) => [name, outcomeSlopes[j]] as const),
    ]);
    return {
      generate: (random) => generate(world, random),
      methods: [refitting(registry, "garch-gmm", options, truths)],
    };
  },
};
