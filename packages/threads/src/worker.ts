import { createRegistry, prepareJob, type Registry, toErrorRecord } from "@shockwise/core";
import { workerData } from "tinypool";
import { type BatchReply, type BatchRequest, runBatch } from "./batch";
import { importPlugins } from "./import-plugins";

let registry: Promise<Registry> | undefined;
let prepared: { jobId: number; outputAt: (index: number) => unknown } | undefined;
/** A task may await, and two batches must not share its scratch memory at once. */
let queue: Promise<unknown> = Promise.resolve();

async function handle(request: BatchRequest | null): Promise<BatchReply> {
  try {
    registry ??= importPlugins(workerData.plugins).then(createRegistry);
    const loaded = await registry;
    if (!request) return { outputs: [], milliseconds: 0 };
    if (prepared?.jobId !== request.jobId)
      prepared = { jobId: request.jobId, outputAt: prepareJob(request.job, loaded) };
    return await runBatch(prepared.outputAt, request);
  } catch (error) {
    return { error: toErrorRecord(error) };
  }
}

/** Runs a batch. Given null it only loads the plugins, which tells the pool that this thread is ready. */
export default function work(request: BatchRequest | null): Promise<BatchReply> {
  const reply = queue.then(() => handle(request));
  queue = reply;
  return reply;
}
