import { toErrorRecord } from "@shockwise/core/internal";
import { serveBatch } from "./batch";
import type { OnProgress, Reply, Request } from "./messages";
import { exampleFile } from "./plugins";
import type { DataRequest } from "./read";
import type { RunRequest } from "./run";

/** What a worker can be asked. Each loads only its own code. */
export const services = {
  exampleFile,
  serveBatch,
  preview: async (request: DataRequest) => (await import("./preview")).preview(request),
  run: async (request: RunRequest, onProgress: OnProgress) => (await import("./run")).run(request, onProgress),
  archive: async (files: readonly File[]) => (await import("./archive")).archive(files),
};

const millisecondsBetweenReports = 80;

export async function serve({ id, service, input }: Request): Promise<void> {
  const reply = (message: Reply): void => self.postMessage(message);
  let lastReport = -Infinity;
  const onProgress: OnProgress = (progress) => {
    if (progress.done < progress.total && performance.now() - lastReport < millisecondsBetweenReports) return;
    lastReport = performance.now();
    reply({ id, progress });
  };
  try {
    reply({ id, output: await services[service](input as never, onProgress) });
  } catch (error) {
    reply({ id, error: toErrorRecord(error) });
  }
}
