import type { Task } from "@shockwise/core";
import { type Random, type RandomState, restoreRandom } from "@shockwise/distributions";

/**
 * The moves of a chain. All that one sweep passes to the next must be in `State`, as plain data and typed arrays: a
 * chain may change threads, or be saved and resumed, between any two sweeps. Scratch memory belongs in the closure.
 */
export interface Kernel<State> {
  start(random: Random, chain: number): State;
  /** Changes `state` in place. `adapting` is true during burn-in. */
  sweep(state: State, random: Random, adapting: boolean): void;
  /** Fills `draw` with the numbers to keep. It runs only after sweeps that are kept. */
  record(state: State, draw: Float64Array, random: Random): void;
}

export interface ChainPosition<State> {
  state: State;
  random: RandomState;
}

/** Takes every chain from `from` sweeps to `to`. */
export interface Round<Model, State> {
  model: Model;
  /** Empty in the first round. */
  positions: ChainPosition<State>[];
  from: number;
  to: number;
  burnIn: number;
  thin: number;
  width: number;
}

export interface RoundOutput<State> {
  position: ChainPosition<State>;
  draws: Float64Array;
}

/** A task, which the plugin must list under `tasks`. */
export type Sampler<Model, State> = Task<Round<Model, State>, RoundOutput<State>>;

export function keptAfter(sweeps: number, { burnIn, thin }: { burnIn: number; thin: number }): number {
  return Math.max(0, Math.floor((sweeps - burnIn) / thin));
}

/** `name` is unique among tasks, such as `stvar/chain`. `Model` is plain data: all that the posterior depends on. */
export function defineSampler<Model, State>(
  name: string,
  kernelOf: (model: Model) => Kernel<State>,
): Sampler<Model, State> {
  return {
    name,
    prepare(round) {
      const { positions, from, to, burnIn, width } = round;
      const kernel = kernelOf(round.model);
      return (chain, fresh) => {
        const saved = positions.at(chain);
        const random = saved ? restoreRandom(saved.random) : fresh;
        // The input stays untouched, so that an executor may retry the round.
        const state = saved ? structuredClone(saved.state) : kernel.start(random, chain);
        const before = keptAfter(from, round);
        const draws = new Float64Array((keptAfter(to, round) - before) * width);
        for (let sweep = from, kept = 0; sweep < to; sweep++) {
          kernel.sweep(state, random, sweep < burnIn);
          if (keptAfter(sweep + 1, round) === before + kept) continue;
          kernel.record(state, draws.subarray(kept * width, ++kept * width), random);
        }
        return { position: { state, random: random.state() }, draws };
      };
    },
  };
}
