import { availableParallelism } from "node:os";
import { createRegistry, InputError, type Job } from "@shockwise/core";
import { type BatchReply, packageVersions, toErrorRecord } from "@shockwise/core/internal";
import { importPlugins, requireWorkerCount, startWorkerThread, type WorkerThread } from "@shockwise/threads/internal";
import { Worker } from "bullmq";
import { batchSeconds, connect, explainRefusal, queueName } from "./connection";
import { type Order, pack, unpack } from "./message";
import { attend } from "./presence";

export interface QueueWorkerOptions {
  /** The URLs of the plugins to load. They must have the versions that the caller has. */
  plugins: readonly string[];
  /** How many threads compute. By default one for each core. */
  workers?: number;
}

export interface QueueWorker {
  /** Stops at once. A batch in hand goes back to the queue within seconds. */
  close(): Promise<void>;
}

/** Tasks run on threads, so this process is free to renew a short lock, and a dead worker's batch is soon retaken. */
const locking = { lockDuration: 6000, stalledInterval: 2000, maxStalledCount: 10, drainDelay: 1 };
/** Each finished batch clears away the old ones that no caller collected. */
const tidying = { removeOnComplete: { age: batchSeconds }, removeOnFail: { age: batchSeconds } };

function requireSameVersions(wanted: Order["packages"], own: Order["packages"]): void {
  const odd = Object.entries(wanted).find(([name, version]) => own[name] !== version);
  if (!odd) return;
  const [name, version] = odd;
  const has = Object.hasOwn(own, name) ? `has ${name} ${own[name]}` : `lacks ${name}`;
  throw new InputError(
    `A worker ${has}, and this run uses ${version}.`,
    "Start every worker with the same versions and plugins.",
  );
}

/** Works for a Redis queue until it is closed. */
export async function startQueueWorker(
  url: string,
  { plugins, workers = availableParallelism() }: QueueWorkerOptions,
): Promise<QueueWorker> {
  requireWorkerCount(workers);
  const versions = packageVersions(createRegistry(await importPlugins(plugins)));
  const redis = await connect(url);
  const leave = await attend(redis, workers).catch((error) => {
    redis.disconnect();
    throw explainRefusal(error, url);
  });

  const lanes = Array.from({ length: workers }, () => {
    let thread: WorkerThread = startWorkerThread(plugins);
    let current: { id: string; job: Job } | undefined;
    async function handle({ jobId, job, packages, first, count }: Order): Promise<BatchReply> {
      try {
        requireSameVersions(packages, versions);
        if (current?.id !== jobId) current = { id: jobId, job: unpack(job) };
        return await thread.run(current.job, { first, count });
      } catch (error) {
        // A thread serves no more after an error.
        await thread.stop();
        thread = startWorkerThread(plugins);
        return { error: toErrorRecord(error) };
      }
    }
    const consumer = new Worker<Order, string>(queueName, async ({ data }) => pack(await handle(data)), {
      connection: redis,
      skipVersionCheck: true,
      ...locking,
      ...tidying,
    });
    // BullMQ reconnects by itself, and its errors may quote the address.
    consumer.on("error", () => {});
    return async () => {
      await consumer.close(true);
      await thread.stop();
    };
  });

  return {
    async close() {
      leave();
      await Promise.all(lanes.map((close) => close()));
      redis.disconnect();
    },
  };
}
