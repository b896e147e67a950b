import { createRegistry, prepareJob, type Registry, toErrorRecord } from "@shockwise/core";
import { type BatchReply, runBatch, type WorkerRequest } from "./batch";
import { importPlugins } from "./import-plugins";

let registry: Promise<Registry> | undefined;
let prepared: { jobId: number; outputAt: (index: number) => unknown } | undefined;
/** A task may await, and two batches must not share its scratch memory at once. */
let queue: Promise<unknown> = Promise.resolve();

async function handle(request: WorkerRequest): Promise<BatchReply> {
  try {
    registry ??= importPlugins(request.plugins).then(createRegistry);
    const loaded = await registry;
    if (!("job" in request)) return { outputs: [], milliseconds: 0 };
    if (prepared?.jobId !== request.jobId)
      prepared = { jobId: request.jobId, outputAt: prepareJob(request.job, loaded) };
    return await runBatch(prepared.outputAt, request);
  } catch (error) {
    return { error: toErrorRecord(error) };
  }
}

/** Runs a batch. Given no job it only loads the plugins, which tells the pool that this thread is ready. */
export default function work(request: WorkerRequest): Promise<BatchReply> {
  const reply = queue.then(() => handle(request));
  queue = reply;
  return reply;
}
