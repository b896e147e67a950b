import { Worker } from "node:worker_threads";
import { InputError, type Job } from "@shockwise/core";
import { type Batch, type BatchOutputs, type BatchReply, fromErrorRecord } from "@shockwise/core/internal";

export interface BatchRequest extends Batch {
  /** Sent only with a job's first batch. */
  job?: Job;
}

export interface WorkerThread {
  /** Settles when the thread has loaded its plugins. */
  ready: Promise<unknown>;
  run(job: Job, batch: Batch): Promise<BatchOutputs>;
  stop(): Promise<unknown>;
}

const mostWorkers = 256;

export function requireWorkerCount(workers: number): void {
  if (Number.isInteger(workers) && workers >= 1 && workers <= mostWorkers) return;
  throw new InputError(`There cannot be ${workers} workers.`, `Give a whole number from 1 to ${mostWorkers}.`);
}

/** One worker, with no pool library: tinypool waits for ever on a worker that exits, and cannot say which is free. */
export function startWorkerThread(plugins: readonly string[]): WorkerThread {
  const worker = new Worker(new URL("./worker.js", import.meta.url), { workerData: { plugins } });
  const awaited: { resolve(outputs: BatchOutputs): void; reject(error: unknown): void }[] = [];
  let failure: unknown;
  let preparedJob: Job | undefined;

  function fail(error: unknown): void {
    failure ??= error;
    for (const { reject } of awaited.splice(0)) reject(failure);
  }
  worker.on("error", fail);
  worker.on("exit", (code) => fail(new Error(`A worker thread stopped, with exit code ${code}.`)));
  worker.on("message", (reply: BatchReply) => {
    if ("error" in reply) fail(fromErrorRecord(reply.error));
    else awaited.shift()?.resolve(reply);
    // An idle worker must not keep the process alive.
    if (awaited.length === 0) worker.unref();
  });

  function nextReply(): Promise<BatchOutputs> {
    if (failure) return Promise.reject(failure);
    worker.ref();
    return new Promise((resolve, reject) => awaited.push({ resolve, reject }));
  }
  const ready = nextReply();
  // A job that ends before the thread is up never awaits it.
  ready.catch(() => {});
  return {
    ready,
    run(job, batch) {
      worker.postMessage({ ...batch, job: job === preparedJob ? undefined : job } satisfies BatchRequest);
      preparedJob = job;
      return nextReply();
    },
    stop() {
      worker.removeAllListeners("message").ref();
      return worker.terminate();
    },
  };
}
