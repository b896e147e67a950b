export { createQueueExecutor, type QueueExecutor, type QueueOptions } from "./executor";
export { type QueueWorker, type QueueWorkerOptions, startQueueWorker } from "./worker";
