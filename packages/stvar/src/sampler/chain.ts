import { InputError } from "@shockwise/core";
import type { Random } from "@shockwise/distributions";
import { diagonalMatrix } from "@shockwise/linalg";
import {
  createMetropolis,
  defineSampler,
  type Kernel,
  type Metropolis,
  metropolisStep,
  type Sampler,
} from "@shockwise/mcmc";
import { Conditional } from "../model/conditional";
import { drawWidth, meetsBound, readDraw, slots } from "../model/draw";
import type { Model, Transition } from "../model/model";
import { estimated, logPriorOf } from "../model/transition-prior";
import type { Grid } from "./grid";
import { GridProposal } from "./grid-proposal";

export interface Target {
  model: Model;
  grid: Grid;
}

export interface ChainState {
  point: Transition;
  /** Absent when the whole transition is fixed. */
  tuning?: Metropolis;
  /** The last draw that met the bound. */
  stored: Float64Array;
  /** Since burn-in: the steps made, those that moved, and those whose coefficients broke the bound. */
  steps: number;
  moves: number;
  rejections: number;
}

/** The other steps are a random walk, which explores within cells and beyond the grid. */
const jumpShare = 0.8;
const mostRejectionsInARow = 2000;

export function boundError(bound: number | false, kept: number, tried: number): InputError {
  return new InputError(
    `The "stationarity" bound of ${bound} rejects nearly every draw: ${kept} of ${tried} met it.`,
    `Raise "stationarity" or set it to false. Fewer lags, growth rates in place of levels, or the scaled prior also make explosive draws rarer.`,
    { option: "stationarity" },
  );
}

/** Section 2.2: Metropolis on the marginal posterior, direct draws given it, and only draws within the bound kept. */
export function createKernel({ model, grid }: Target): Kernel<ChainState> {
  const names = estimated(model.fixed);
  const proposal = new GridProposal(model, grid);
  let current = new Conditional(model);
  let trial = new Conditional(model);
  /** The state at whose point `current` stands, and the log posterior there. */
  let owner: ChainState | undefined;
  let density = NaN;

  const logPosterior = (conditional: Conditional, point: Transition): number => {
    const prior = logPriorOf(model.transitionPrior, names, point);
    return prior > -Infinity ? prior + conditional.moveTo(point) : -Infinity;
  };

  function accept(state: ChainState, point: Transition, value: number): true {
    [current, trial] = [trial, current];
    state.point = point;
    density = value;
    return true;
  }

  function jump(state: ChainState, random: Random): boolean {
    const point = proposal.draw(random);
    const value = logPosterior(trial, point);
    const logRatio = value - density + proposal.logDensity(state.point) - proposal.logDensity(point);
    return Math.log(random.uniform()) < logRatio && accept(state, point, value);
  }

  function walk(state: ChainState, tuning: Metropolis, random: Random, adapting: boolean): boolean {
    const point = { ...state.point };
    const position = Float64Array.from(names, (name) => (name === "gamma" ? Math.log(point.gamma) : point[name]));
    const densityAt = (values: Float64Array): number => {
      for (const [i, name] of names.entries()) point[name] = name === "gamma" ? Math.exp(values[i]) : values[i];
      return logPosterior(trial, point);
    };
    const value = metropolisStep(tuning, position, densityAt, random, adapting, density);
    return tuning.moved && accept(state, point, value);
  }

  function step(state: ChainState, random: Random, adapting: boolean): boolean {
    if (!state.tuning) return false;
    return random.uniform() < jumpShare ? jump(state, random) : walk(state, state.tuning, random, adapting);
  }

  return {
    start(random) {
      let point = proposal.draw(random);
      for (let tries = 0; tries < 100 && logPosterior(trial, point) === -Infinity; tries++) {
        point = proposal.draw(random);
      }
      const spreads = { gamma: 2 * grid.logGamma.step, c: 2 * grid.c.step, psi: 0.2 };
      const variances = names.map((name) => spreads[name] ** 2);
      const tuning = names.length > 0 ? createMetropolis(diagonalMatrix(variances)) : undefined;
      return { point, tuning, stored: new Float64Array(drawWidth(model)), steps: 0, moves: 0, rejections: 0 };
    },
    sweep(state, random, adapting) {
      if (owner !== state) density = logPosterior(current, state.point);
      owner = state;
      if (adapting) return void step(state, random, true);
      const draw = readDraw(model, state.stored);
      // The transition moves on after a rejection too: redrawing only the coefficients would change its posterior.
      for (let tries = 1; ; tries++) {
        state.steps++;
        state.moves += Number(step(state, random, false));
        current.draw(random, draw);
        if (meetsBound(model, draw)) break;
        state.rejections++;
        if (tries === mostRejectionsInARow) throw boundError(model.bound, 0, tries);
      }
      for (const name of ["gamma", "c", "psi"] as const) state.stored[slots[name]] = state.point[name];
    },
    record: (state, out) => out.set(state.stored),
  };
}

export const chainSampler: Sampler<Target, ChainState> = defineSampler("stvar/chain", createKernel);
