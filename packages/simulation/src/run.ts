import { createContext, type Registry, type RunSettings, requireRoomFor } from "@shockwise/core";
import { packageVersions } from "@shockwise/core/internal";
import { toBase64 } from "./base64";
import type { Plan } from "./plan";
import { replicationTask, widthOf } from "./replication-task";
import { resume } from "./resume";
import { addFailure, emptyShard, rangeOf, type Shard, valuesOf } from "./shard";

export interface Records {
  shard: Shard;
  values: Float64Array;
}

/** Runs one shard's replications of every cell. All cells use the same streams, so each equals a run of its own. */
export async function runPlan(
  plan: Plan,
  registry: Registry,
  [index, of]: readonly [number, number],
  settings: RunSettings,
): Promise<Records> {
  const { checkpoints: store, onProgress } = settings;
  const shard = await resume(emptyShard(plan, packageVersions(registry), index, of), store);
  const { cells, rows, tests } = shard.study;
  const { first, count } = rangeOf(shard);
  const size = rows.length * widthOf(shard.study);
  const total = cells.length * count;
  requireRoomFor(
    total * size,
    "The replications",
    `Lower "replications", or the number of cells or methods.`,
    "replications",
  );
  const values = new Float64Array(total * size);
  values.set(valuesOf(shard));

  let saving: Promise<void> = Promise.resolve();
  let lastSave = performance.now();
  function save(): void {
    const text = JSON.stringify({ ...shard, values: toBase64(values.subarray(0, shard.done * size)) });
    saving = saving.then(() => store?.write(new TextEncoder().encode(text)));
    // A failed write is reported once the replications in hand are done.
    saving.catch(() => {});
    lastSave = performance.now();
  }

  const context = createContext(registry, settings);
  try {
    for (let cell = Math.floor(shard.done / count); cell < cells.length; cell++) {
      const finished = shard.done - cell * count;
      const { source } = plan.cells.find(({ label }) => label === cells[cell].label) ?? plan.cells[cell];
      await context.repeat(
        replicationTask,
        { input: { source, rows, tests }, first: first + finished, count: count - finished, seed: plan.seed },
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
