import { on } from "node:events";
import { parentPort, workerData } from "node:worker_threads";
import { createRegistry, prepareJob } from "@shockwise/core";
import { type BatchReply, runBatch, toErrorRecord } from "@shockwise/core/internal";
import { importPlugins } from "./import-plugins";
import type { BatchRequest } from "./worker-thread";

/** Replies once when the plugins are loaded, and then once for each request, in turn. */
async function serve(requests: AsyncIterable<BatchRequest[]>, reply: (message: BatchReply) => void): Promise<void> {
  try {
    const registry = createRegistry(await importPlugins(workerData.plugins));
    reply({ outputs: [], milliseconds: 0 });
    let outputAt = (_: number): unknown => undefined;
    for await (const [request] of requests) {
      if (request.job) outputAt = prepareJob(request.job, registry);
      reply(await runBatch(outputAt, request));
    }
  } catch (error) {
    reply({ error: toErrorRecord(error) });
  }
}

if (parentPort) await serve(on(parentPort, "message"), (message) => parentPort?.postMessage(message));
