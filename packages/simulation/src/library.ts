import { createRegistry, type Data, type Plugin, type Registry, type Result, type RunSettings } from "@shockwise/core";
import { toBase64 } from "./base64";
import type { Plan } from "./plan";
import { planFitStudy } from "./plan-fit-study";
import { planStudy } from "./plan-study";
import { simulationPlugin } from "./plugin";
import { runPlan } from "./run";
import type { Shard } from "./shard";
import { summarise } from "./summarise";

/** A registered study by its name, or a saved fit with the data that it was fitted to. */
export type Subject = string | { result: Result; data: Data };

async function prepare(plugins: readonly Plugin[], subject: Subject, options: unknown): Promise<[Plan, Registry]> {
  const registry = createRegistry([...plugins, simulationPlugin]);
  if (typeof subject === "string") return [planStudy(registry, subject, options), registry];
  return [await planFitStudy(registry, subject.result, subject.data, options), registry];
}

/** Runs a Monte Carlo study. With `checkpoints` among the settings, an interrupted one resumes. */
export async function simulate(
  plugins: readonly Plugin[],
  subject: Subject,
  options: object = {},
  settings: RunSettings = {},
): Promise<Result> {
  const { shard, values } = await runPlan(...(await prepare(plugins, subject, options)), [1, 1], settings);
  return summarise(shard, values);
}

/** Runs shard `index` of `of`, from 1, for `mergeShards` to join with the others. */
export async function simulateShard(
  plugins: readonly Plugin[],
  subject: Subject,
  options: object,
  { index, of }: { index: number; of: number },
  settings: RunSettings = {},
): Promise<Shard> {
  const { shard, values } = await runPlan(...(await prepare(plugins, subject, options)), [index, of], settings);
  return { ...shard, values: toBase64(values) };
}
