import { type Context, countOf, InputError } from "@shockwise/core";
import { type Checkpoint, decodeCheckpoint, type RunIdentity, startAfresh } from "./checkpoint";
import { inputDifference, optionDifference, type RunInputs } from "./inputs";

async function requireSameRun(
  { identity: saved, askedThin }: Checkpoint<unknown>,
  wanted: RunIdentity,
  inputs: RunInputs,
): Promise<void> {
  if (saved.sampler !== wanted.sampler) throw new InputError("The checkpoint is from another estimator.", startAfresh);
  const differs = (key: keyof RunIdentity): boolean =>
    saved[key] !== wanted[key] && !(key === "thin" && askedThin === wanted.thin);
  const key = (["seed", "chains", "burnIn", "thin"] as const).find(differs);
  const difference = key ? optionDifference(key, saved[key], wanted[key]) : await inputDifference(saved.inputs, inputs);
  if (difference) {
    const { problem, option } = difference;
    throw new InputError(problem, `Give the same ${option ? "value" : "data"} to resume. ${startAfresh}`, { option });
  }
  if (saved.width !== wanted.width) throw new InputError("The checkpoint's draws do not fit this model.", startAfresh);
}

/** Where the run stands: at its checkpoint, or at the start. A checkpoint of another run, or a longer one, is refused. */
export async function resume<State>(
  context: Context,
  identity: RunIdentity,
  { draws, inputs, part }: { draws: number; inputs: RunInputs; part?: string },
): Promise<Checkpoint<State>> {
  const bytes = await context.checkpoints?.read(part);
  if (!bytes) return { identity, sweeps: 0, positions: [], draws: [] };
  const checkpoint = decodeCheckpoint<State>(bytes);
  await requireSameRun(checkpoint, identity, inputs);
  const { burnIn, thin } = checkpoint.identity;
  if (checkpoint.sweeps <= burnIn + draws * thin) return checkpoint;
  const held = Math.ceil((checkpoint.sweeps - burnIn) / thin);
  throw new InputError(
    `The checkpoint has already reached ${countOf(held, "draw")} a chain, and this run asks for ${draws}.`,
    `Set "draws" to ${held} or more, or name a new checkpoint file.`,
    { option: "draws" },
  );
}
