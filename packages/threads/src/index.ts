export { createThreadExecutor, type ThreadExecutor, type ThreadOptions } from "./executor";
export { importPlugins } from "./import-plugins";
export { startWorkerThread, type WorkerThread } from "./worker-thread";
