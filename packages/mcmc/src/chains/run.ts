import { type Context, requireRoomFor } from "@shockwise/core";
import type { ChainSettings } from "../options";
import { encodeCheckpoint } from "./checkpoint";
import type { Draws } from "./draws";
import { markInputs, type RunInputs } from "./inputs";
import { resume } from "./resume";
import { keptAfter, type Sampler } from "./sampler";

export interface RunPlan extends ChainSettings {
  seed: number;
  /** How many numbers the kernel's `record` writes. */
  width: number;
  /** What a checkpoint must have been made from. */
  inputs: RunInputs;
  /** What progress is reported as; "Sampling" by default. */
  label?: string;
  /** Tells checkpoints apart when one fit runs several samplers: letters, digits and hyphens. */
  part?: string;
  /** Doubles `thin`, and so the length of the chains, until the draws will do or the next doubling would pass `maxSweeps`. */
  runOn?: { maxSweeps: number; hasConverged(draws: Draws): boolean };
}

export interface ChainRun<State> {
  draws: Draws;
  /** Where each chain ended. */
  states: State[];
  /** The plan's, or a multiple of it if the chains ran on. */
  thin: number;
}

const firstRound = 16;
/** Long enough to repay sending the model to other threads, and short enough for a prompt abort. */
const roundMilliseconds = 600;
const defaultSaveSeconds = 5;

/** Leaves at the front of a chain the draws that a run with twice the thinning would have kept. */
function keepEverySecond(chain: Float64Array, width: number): void {
  for (let to = 0, from = width; from < chain.length; to += width, from += 2 * width)
    chain.copyWithin(to, from, from + width);
}

/** Runs the chains in rounds. The draws depend on the model and the plan alone, never on where rounds were cut. */
export async function runChains<Model, State>(
  context: Context,
  sampler: Sampler<Model, State>,
  model: Model,
  plan: RunPlan,
): Promise<ChainRun<State>> {
  const { seed, chains: count, burnIn, width, runOn, label = "Sampling" } = plan;
  requireRoomFor(
    count * plan.draws * width,
    "The draws",
    `Lower "draws", and raise "thin" to sample as long.`,
    "draws",
  );
  const identity = {
    sampler: sampler.name,
    seed,
    chains: count,
    burnIn,
    thin: plan.thin,
    width,
    inputs: markInputs(plan.inputs),
  };
  const saved = await resume<State>(context, identity, plan);
  const askedThin = saved.askedThin ?? plan.thin;
  let {
    sweeps,
    positions,
    identity: { thin },
  } = saved;
  const chains = Array.from({ length: count }, () => new Float64Array(plan.draws * width));
  for (const [chain, earlier] of saved.draws.splice(0).entries()) chains[chain].set(earlier);
  const draws = { width, length: plan.draws, chains };
  const total = (): number => burnIn + plan.draws * thin;
  // A checkpoint that was finished keeps its result, whatever today's diagnostics make of it.
  let mayRunOn = runOn !== undefined && (sweeps < total() || saved.mayRunOn === true);

  const store = context.checkpoints;
  let savedAt = performance.now();
  async function save(): Promise<void> {
    if (!store) return;
    const kept = chains.map((chain) => chain.subarray(0, keptAfter(sweeps, { burnIn, thin }) * width));
    const checkpoint = { identity: { ...identity, thin }, askedThin, mayRunOn, sweeps, positions, draws: kept };
    await store.write(encodeCheckpoint(checkpoint), plan.part);
    savedAt = performance.now();
  }

  let length = firstRound;
  async function runRound(): Promise<void> {
    context.signal?.throwIfAborted();
    const input = { model, positions, from: sweeps, to: Math.min(total(), sweeps + length), burnIn, thin, width };
    const startedAt = performance.now();
    positions = [];
    await context.repeat(sampler, { input, count, seed }, (output, chain) => {
      positions.push(output.position);
      chains[chain].set(output.draws, keptAfter(input.from, input) * width);
    });
    sweeps = input.to;
    const now = performance.now();
    length = Math.ceil((input.to - input.from) * Math.min(4, roundMilliseconds / (now - startedAt + 1)));
    if (sweeps === total() || now - savedAt >= 1000 * (store?.seconds ?? defaultSaveSeconds)) await save();
    context.onProgress?.({ label: thin === plan.thin ? label : `${label} on`, done: sweeps, total: total() });
  }

  for (;;) {
    while (sweeps < total()) await runRound();
    if (!runOn || !mayRunOn || 2 * plan.draws * thin > runOn.maxSweeps) break;
    if (runOn.hasConverged(draws)) {
      mayRunOn = false;
      await save();
    } else {
      for (const chain of chains) keepEverySecond(chain, width);
      thin *= 2;
    }
  }
  return { draws, states: positions.map(({ state }) => state), thin };
}
