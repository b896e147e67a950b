// Shared among Shockwise's own packages, and not promised: a minor release may change it.
export { importPlugins } from "./import-plugins";
export { requireWorkerCount, startWorkerThread, type WorkerThread } from "./worker-thread";
