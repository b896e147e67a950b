import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { type Executor, InputError, type Job, type JobControl } from "@shockwise/core";
import { type Batch, type BatchReply, fromErrorRecord, packageVersions, Schedule } from "@shockwise/core/internal";
import { Queue } from "bullmq";
import { batchSeconds, connect, explainRefusal, publicAddress, queueName } from "./connection";
import { type Order, pack, unpack } from "./message";
import { headcount } from "./presence";

export interface QueueOptions {
  /** How long Redis may be away in mid-run, in seconds; 120 by default. */
  patience?: number;
  /** Hears that no worker has started, or that Redis is away. */
  onNotice?: (message: string) => void;
}

export interface QueueExecutor extends Executor {
  close(): Promise<void>;
}

/** All in milliseconds. */
const batchLength = 500;
const pollInterval = 25;
const headcountInterval = 1000;
const silenceBeforeNotice = 5000;

/** Runs tasks on the workers of a Redis queue, with the same numbers as inline. The calling process only hands them out. */
export async function createQueueExecutor(
  url: string,
  { patience = 120, onNotice }: QueueOptions = {},
): Promise<QueueExecutor> {
  const redis = await connect(url);
  const queue = new Queue<Order, string>(queueName, { connection: redis, skipVersionCheck: true });
  // Errors of the connection are met where a command is awaited.
  queue.on("error", () => {});

  /** Tries a command until Redis is back. Every command here may be repeated with no harm. */
  async function patiently<T>(command: () => Promise<T>, signal?: AbortSignal): Promise<T> {
    const start = performance.now();
    let attempt: Promise<{ value: T } | undefined> | undefined;
    let hasNoticed = false;
    while (performance.now() - start < 1000 * patience) {
      signal?.throwIfAborted();
      attempt ??= command().then(
        (value) => ({ value }),
        async (error) => {
          if (redis.status === "ready" && !/LOADING|connection/i.test(String(error))) throw explainRefusal(error, url);
          attempt = await sleep(250, undefined);
          return undefined;
        },
      );
      const answer = await Promise.race([attempt, sleep(250, undefined, { ref: false })]);
      if (answer) return answer.value;
      if (redis.status === "ready" || hasNoticed) continue;
      hasNoticed = true;
      onNotice?.(`Waiting for Redis at ${publicAddress(url)} to come back.`);
    }
    throw new InputError(
      `Redis at ${publicAddress(url)} has been away for ${patience} seconds.`,
      "Start it, and run this again.",
    );
  }

  async function run(job: Job, { registry, signal, consume }: JobControl): Promise<void> {
    const shared = { jobId: randomUUID(), job: pack(job), packages: packageVersions(registry) };
    const schedule = new Schedule(job, consume);
    const outstanding = new Map<string, Batch>();
    const place = (id: string, batch: Batch): Promise<unknown> =>
      patiently(async () => {
        await queue.add(job.task, { ...shared, ...batch }, { jobId: id });
        await redis.expire(queue.toKey(id), batchSeconds);
      }, signal);

    /** Takes a batch's outputs once, whichever worker made them, and orders it again if Redis has lost it. */
    async function collect(id: string, batch: Batch): Promise<boolean> {
      const [exists, finishedOn, returned, failure] = await patiently(
        () => redis.hmget(queue.toKey(id), "name", "finishedOn", "returnvalue", "failedReason"),
        signal,
      );
      if (!exists) await place(id, batch);
      if (!finishedOn) return false;
      if (!returned) throw new Error(`A batch of ${job.task} failed on the queue: ${failure}`);
      const reply = unpack<BatchReply>(JSON.parse(returned));
      if ("error" in reply) throw fromErrorRecord(reply.error);
      outstanding.delete(id);
      schedule.finish(batch, reply);
      await patiently(() => queue.remove(id), signal);
      return true;
    }

    let [workers, lastHeadcount, lastSeen] = [0, -Infinity, performance.now()];
    try {
      while (!schedule.isComplete) {
        signal?.throwIfAborted();
        if (performance.now() - lastHeadcount > headcountInterval) {
          workers = await patiently(() => headcount(redis), signal);
          lastHeadcount = performance.now();
          if (workers > 0) lastSeen = lastHeadcount;
          if (lastHeadcount - lastSeen > silenceBeforeNotice) {
            lastSeen = Infinity;
            onNotice?.(
              `No worker is on the queue at ${publicAddress(url)}. Start one with the same address and database number: shockwise worker --queue <url>`,
            );
          }
        }
        // Two batches for each worker, so that none waits for the next poll.
        while (schedule.unstarted > 0 && outstanding.size < 2 * workers + 2) {
          const batch = schedule.take(batchLength, Math.max(workers, 1));
          const id = `${shared.jobId}-${batch.first}`;
          outstanding.set(id, batch);
          await place(id, batch);
        }
        const collected = await Promise.all([...outstanding].map(([id, batch]) => collect(id, batch)));
        if (!collected.includes(true)) await sleep(pollInterval);
      }
    } finally {
      if (redis.status === "ready") await Promise.allSettled([...outstanding.keys()].map((id) => queue.remove(id)));
    }
  }

  return {
    run,
    async close() {
      await queue.close();
      redis.disconnect();
    },
  };
}
