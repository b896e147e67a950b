// Under tight restrictions, independent populations of models find the set, and each member then walks it with the slice
// sampler. The populations are the chains of the diagnostics, so a piece of the set that one lacks shows as poor mixing.
import { type Context, requireRoomFor, type Task } from "@shockwise/core";
import { mean, quantiles } from "@shockwise/distributions";
import { diagnose } from "@shockwise/mcmc";
import { impulseResponses, type Population, requirePopulation } from "@shockwise/structural";
import { candidateOf, type Restricted } from "./restricted-task";

const [populations, members] = [4, 60];
/** Sweeps are added until a draw is worth this much, or about 20 seconds of work are spent. */
const [wantedEfficiency, workBudget] = [0.4, 2e10];
const firstThinning = 3;
const watchedHorizon = 8;
const mostWatched = 120;

export const populationTask: Task<Restricted, Population> = {
  name: "bvar/population",
  prepare(input) {
    const candidate = candidateOf(input);
    return (_, random) => requirePopulation(candidate, random, members);
  },
};

interface Walk {
  states: Float64Array[];
  /** For each state, some of its responses. */
  watched: Float64Array[];
  work: number;
}

export const walkTask: Task<Restricted & { starts: Float64Array[]; length: number; thinning: number }, Walk> = {
  name: "bvar/walk",
  prepare({ starts, length, thinning, ...input }) {
    const candidate = candidateOf(input);
    const dynamics = { coefficients: candidate.forms.coefficients, lags: input.sample.lags };
    function watch(): Float64Array {
      const impact = candidate.impact();
      const later = impulseResponses(dynamics, impact, watchedHorizon).slice(-impact.data.length);
      const all = Float64Array.of(...impact.data, ...later);
      return all.filter((_, cell) => (cell * mostWatched) % all.length < mostWatched);
    }
    return (index, random) => {
      const walk = { states: [] as Float64Array[], watched: [] as Float64Array[] };
      candidate.work = 0;
      candidate.restore(starts[index % starts.length]);
      for (let draw = 0; draw < length; draw++) {
        for (let sweep = 0; sweep < thinning; sweep++) candidate.sweep(random);
        walk.states.push(candidate.save());
        walk.watched.push(watch());
      }
      return { ...walk, work: candidate.work };
    };
  },
};

export interface Chains {
  states: Float64Array[];
  acceptance: number;
  /** The effective share of the draws, which nine in ten of the watched responses reach. */
  efficiency: number;
  /** The largest among them. */
  rhat: number;
}

function judge(walks: readonly Walk[]): Pick<Chains, "efficiency" | "rhat"> {
  const chains = Array.from({ length: populations }, (_, p) =>
    walks.slice(p * members, (p + 1) * members).flatMap(({ watched }) => watched),
  );
  const found = Array.from(chains[0][0], (_, cell) =>
    diagnose(chains.map((chain) => Float64Array.from(chain, (draw) => draw[cell]))),
  ).filter(({ ess }) => Number.isFinite(ess));
  const [ess] = quantiles(
    Float64Array.from(found, (one) => one.ess),
    [0.1],
  );
  return {
    efficiency: Math.min(1, ess / (populations * chains[0].length)),
    rhat: Math.max(...found.map(({ rhat }) => rhat)),
  };
}

export async function runSliceSampler(
  input: Restricted,
  draws: number,
  seed: number,
  context: Context,
): Promise<Chains> {
  const { variables: n, regressors: k } = input.posterior.regression;
  requireRoomFor(2 * draws * n * (k + 2 * n), "The draws", `Lower "draws".`, "draws");
  const found: Population[] = [];
  await context.repeat(populationTask, { input, count: populations, seed, label: "Finding the set" }, (one) =>
    found.push(one),
  );
  let starts = found.flatMap(({ states }) => states);
  const [count, length] = [starts.length, Math.ceil(draws / starts.length)];
  let budget = workBudget * Math.max(1, draws / 2000);
  for (let round = 0, thinning = firstThinning; ; round++) {
    const walks: Walk[] = [];
    const repetitions = {
      input: { ...input, starts, length, thinning },
      count,
      first: round * count,
      seed,
      label: "Slice sampler",
    };
    await context.repeat(walkTask, repetitions, (walk) => walks.push(walk));
    const quality = judge(walks);
    const work = walks.reduce((sum, walk) => sum + walk.work, 0);
    budget -= work;
    const growth = Math.min(10, budget / work, Math.max(2, (1.3 * wantedEfficiency) / quality.efficiency));
    // The first round also parts the members from the copies that they started as, so it is never the last.
    if (round > 0 && (quality.efficiency >= wantedEfficiency || !(growth > 1.3))) {
      const all = walks.flatMap(({ states }) => states);
      const states = Array.from({ length: draws }, (_, d) => all[Math.floor((d * all.length) / draws)]);
      return { states, acceptance: mean(found.map(({ acceptance }) => acceptance)), ...quality };
    }
    thinning = Math.ceil(thinning * Math.max(1, growth || 1));
    starts = walks.map(({ states }) => states[length - 1]);
  }
}
