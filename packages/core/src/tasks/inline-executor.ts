import { type Executor, prepareJob } from "./task";

/** How long work may hold the thread, in milliseconds, before an abort or a repaint gets its turn. */
const slice = 50;

/** Runs every repetition on the calling thread. */
export const inlineExecutor: Executor = {
  async run(job, { registry, signal, consume }) {
    const outputAt = prepareJob(job, registry);
    let sliceEnd = performance.now() + slice;
    for (let index = job.first; index < job.first + job.count; index++) {
      signal?.throwIfAborted();
      consume(await outputAt(index), index);
      if (performance.now() < sliceEnd) continue;
      await new Promise((resolve) => setTimeout(resolve));
      sliceEnd = performance.now() + slice;
    }
  },
};
