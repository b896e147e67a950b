import { fromErrorRecord } from "@shockwise/core";
import type { BatchReply, BatchRequest } from "./batch";

export interface WorkerThread {
  /** Settles when the thread has loaded its plugins. */
  ready: Promise<unknown>;
  run(request: BatchRequest): Promise<Exclude<BatchReply, { error: unknown }>>;
  stop(): Promise<void>;
}

/** One worker. A pool of one, because the scheduler must know which thread is free in order to size its batches. */
export function startWorkerThread(plugins: readonly string[]): WorkerThread {
  const pool = import("tinypool").then(
    ({ Tinypool }) =>
      new Tinypool({
        filename: new URL("./worker.js", import.meta.url).href,
        minThreads: 1,
        maxThreads: 1,
        concurrentTasksPerWorker: 2,
      }),
  );
  async function run(request?: BatchRequest): ReturnType<WorkerThread["run"]> {
    const reply: BatchReply = await (await pool).run({ ...request, plugins });
    if ("error" in reply) throw fromErrorRecord(reply.error);
    return reply;
  }
  const ready = run();
  // A job that ends before the thread is up never awaits it.
  ready.catch(() => {});
  return { ready, run, stop: async () => (await pool).destroy() };
}
