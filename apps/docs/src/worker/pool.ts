import type { Executor, Job, JobControl } from "@shockwise/core";
import { fromErrorRecord, inlineExecutor, Schedule } from "@shockwise/core/internal";
import { Connection } from "./connection";
import { WorkerError } from "./messages";

/** Each holds its own copy of the code and the data, which a phone must have room for. */
const mostHelpers = 8;
const batchMilliseconds = 40;

/** They outlive a run, so that the next one finds its code compiled. */
const helpers = Array.from(
  { length: Math.min(navigator.hardwareConcurrency || 1, mostHelpers) },
  () => new Connection(() => new Worker(self.location.href, { type: "module" })),
);

async function share(job: Job, { consume }: JobControl, plugins: readonly string[]): Promise<void> {
  const schedule = new Schedule(job, consume);
  const feed = async (helper: Connection): Promise<void> => {
    for (let isFirst = true; schedule.unstarted > 0; isFirst = false) {
      const batch = schedule.take(batchMilliseconds, helpers.length);
      const start = isFirst ? { job, plugins } : undefined;
      schedule.finish(batch, await helper.call("serveBatch", { ...batch, start }));
    }
  };
  try {
    await Promise.all(helpers.map(feed));
  } catch (error) {
    for (const helper of helpers) helper.stop();
    throw error instanceof WorkerError ? fromErrorRecord(error.record) : error;
  }
}

/** Hands jobs out to further workers, one for each core. */
export function createPoolExecutor(plugins: readonly string[]): Executor {
  return {
    run(job, control) {
      // A helper holds one prepared job at a time.
      const isShared = job.count > 1 && helpers.length > 1 && !helpers.some(({ isBusy }) => isBusy);
      return isShared ? share(job, control, plugins) : inlineExecutor.run(job, control);
    },
  };
}
