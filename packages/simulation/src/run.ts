import {
  type CheckpointStore,
  createContext,
  InputError,
  type Registry,
  type RunSettings,
  requireRoomFor,
} from "@shockwise/core";
import { packageVersions } from "@shockwise/core/internal";
import type { Plan } from "./plan";
import { replicationTask, widthOf } from "./replication-task";
import {
  addFailure,
  decodeValues,
  differenceOf,
  emptyShard,
  encodeValues,
  parseShard,
  rangeOf,
  type Shard,
} from "./shard";
import { joinVersions } from "./versions";

export interface Records {
  shard: Shard;
  values: Float64Array;
}

async function resume(fresh: Shard, { defaults }: Plan, store: CheckpointStore | undefined): Promise<Shard> {
  const bytes = await store?.read();
  if (!bytes) return fresh;
  const stored = await new Response(new Uint8Array(bytes)).json().catch(() => undefined);
  const saved = parseShard(stored, "The checkpoint");
  saved.study.options = { ...defaults, ...saved.study.options };
  const difference =
    differenceOf(fresh, saved) ?? (saved.index === fresh.index ? undefined : `it is of shard ${saved.index}`);
  if (!difference) {
    const isFinished = saved.done === saved.study.cells.length * rangeOf(saved).count;
    const packages = joinVersions([
      ...(saved.done > 0 ? [saved.packages] : []),
      ...(isFinished ? [] : [fresh.packages]),
    ]);
    return { ...saved, study: fresh.study, packages };
  }
  throw new InputError(
    `The checkpoint belongs to another run: ${difference}.`,
    "Give the same options, or another checkpoint file.",
  );
}

/** Runs one shard's replications of every cell. All cells use the same streams, so each equals a run of its own. */
export async function runPlan(
  plan: Plan,
  registry: Registry,
  [index, of]: readonly [number, number],
  settings: RunSettings,
): Promise<Records> {
  const { checkpoints: store, onProgress } = settings;
  const shard = await resume(emptyShard(plan, packageVersions(registry), index, of), plan, store);
  const { first, count } = rangeOf(shard);
  const size = plan.rows.length * widthOf(plan);
  const total = plan.cells.length * count;
  requireRoomFor(
    total * size,
    "The replications",
    `Lower "replications", or the number of cells or methods.`,
    "replications",
  );
  const values = new Float64Array(total * size);
  values.set(decodeValues(shard, shard.done * size));

  let saving: Promise<void> = Promise.resolve();
  let lastSave = performance.now();
  function save(): void {
    const text = JSON.stringify({ ...shard, values: encodeValues(values.subarray(0, shard.done * size)) });
    saving = saving.then(() => store?.write(new TextEncoder().encode(text)));
    // A failed write is reported once the replications in hand are done.
    saving.catch(() => {});
    lastSave = performance.now();
  }

  const context = createContext(registry, settings);
  try {
    for (let cell = Math.floor(shard.done / count); cell < plan.cells.length; cell++) {
      const finished = shard.done - cell * count;
      const input = { source: plan.cells[cell].source, rows: plan.rows, tests: plan.tests };
      await context.repeat(
        replicationTask,
        { input, first: first + finished, count: count - finished, seed: plan.seed },
        (replication) => {
          values.set(replication.values, shard.done++ * size);
          for (const [row, reason] of replication.failures) addFailure(shard.failures, { cell, row, count: 1, reason });
          onProgress?.({ label: "Simulating", done: shard.done, total });
          if (store && performance.now() - lastSave >= 1000 * (store.seconds ?? 5)) save();
        },
      );
    }
  } finally {
    if (store) save();
    await saving;
  }
  return { shard, values };
}
