import { type Context, countOf, InputError, requireRoomFor } from "@shockwise/core";
import type { ChainSettings } from "../options";
import { type Checkpoint, decodeCheckpoint, encodeCheckpoint, type RunIdentity } from "./checkpoint";
import type { Draws } from "./draws";
import { markInputs, type RunInputs } from "./inputs";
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
}

export interface ChainRun<State> {
  draws: Draws;
  /** Where each chain ended. */
  states: State[];
}

const firstRound = 16;
/** Long enough to repay sending the model to other threads, and short enough for a prompt abort. */
const roundMilliseconds = 600;
const defaultSaveSeconds = 5;

async function resume<State>(context: Context, identity: RunIdentity, plan: RunPlan): Promise<Checkpoint<State>> {
  const bytes = await context.checkpoints?.read(plan.part);
  if (!bytes) return { identity, sweeps: 0, positions: [], draws: [] };
  const checkpoint = decodeCheckpoint<State>(bytes, identity, plan.inputs);
  if (checkpoint.sweeps <= plan.burnIn + plan.draws * plan.thin) return checkpoint;
  const held = Math.ceil((checkpoint.sweeps - plan.burnIn) / plan.thin);
  throw new InputError(
    `The checkpoint has already reached ${countOf(held, "draw")} a chain, and this run asks for ${plan.draws}.`,
    `Set "draws" to ${held} or more, or name a new checkpoint file.`,
    { option: "draws" },
  );
}

/** Runs the chains in rounds. The draws depend on the model and the plan alone, never on where rounds were cut. */
export async function runChains<Model, State>(
  context: Context,
  sampler: Sampler<Model, State>,
  model: Model,
  plan: RunPlan,
): Promise<ChainRun<State>> {
  const { seed, chains: count, burnIn, thin, width, label = "Sampling" } = plan;
  requireRoomFor(
    count * plan.draws * width,
    "The draws",
    `Lower "draws", and raise "thin" to sample as long.`,
    "draws",
  );
  const identity = { sampler: sampler.name, seed, chains: count, burnIn, thin, width, inputs: markInputs(plan.inputs) };
  let { sweeps, positions, draws: earlier } = await resume<State>(context, identity, plan);
  const chains = Array.from({ length: count }, () => new Float64Array(plan.draws * width));
  for (const [chain, draws] of earlier.splice(0).entries()) chains[chain].set(draws);

  const total = burnIn + plan.draws * thin;
  const store = context.checkpoints;
  let savedAt = performance.now();
  for (let length = firstRound; sweeps < total; ) {
    context.signal?.throwIfAborted();
    const input = { model, positions, from: sweeps, to: Math.min(total, sweeps + length), burnIn, thin, width };
    const startedAt = performance.now();
    positions = [];
    await context.repeat(sampler, { input, count, seed }, ({ position, draws }, chain) => {
      positions.push(position);
      chains[chain].set(draws, keptAfter(input.from, plan) * width);
    });
    sweeps = input.to;
    const now = performance.now();
    length = Math.ceil(length * Math.min(4, roundMilliseconds / (now - startedAt + 1)));

    if (store && (sweeps === total || now - savedAt >= 1000 * (store.seconds ?? defaultSaveSeconds))) {
      const draws = chains.map((chain) => chain.subarray(0, keptAfter(sweeps, plan) * width));
      await store.write(encodeCheckpoint({ identity, sweeps, positions, draws }), plan.part);
      savedAt = performance.now();
    }
    context.onProgress?.({ label, done: sweeps, total });
  }
  return { draws: { width, length: plan.draws, chains }, states: positions.map(({ state }) => state) };
}
