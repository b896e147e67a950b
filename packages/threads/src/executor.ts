import { availableParallelism } from "node:os";
import { setImmediate as nextTurn } from "node:timers/promises";
import { type Executor, type Job, type JobControl, prepareJob } from "@shockwise/core";
import { runBatch, Schedule } from "@shockwise/core/internal";
import { requireWorkerCount, startWorkerThread, type WorkerThread } from "./worker-thread";

export interface ThreadOptions {
  /** The URLs of the plugins that workers must load, such as `import.meta.resolve("@shockwise/var")`. */
  plugins: readonly string[];
  /** How many threads compute, the calling one included. By default one for each core. */
  workers?: number;
  /** Starts the threads at once and waits for them. By default they start only when a fit proves long enough. */
  eager?: boolean;
}

export interface ThreadExecutor extends Executor {
  /** Stops the threads. The next job starts new ones. */
  close(): Promise<void>;
}

/** All in milliseconds. The calling thread works in short slices, since it must also keep the workers fed. */
const ownSlice = 8;
const workerSlice = 30;
/** The pace of cold code says little, so work is watched this long before threads are considered. */
const warmUp = 50;
/** About what a thread needs to load and compile, and so the least work that can repay it. */
const worthAThread = 400;

/** Runs tasks on the calling thread and on worker threads together, with the same numbers as on one. */
export function createThreadExecutor(options: ThreadOptions): ThreadExecutor {
  const { plugins, workers = availableParallelism(), eager = false } = options;
  requireWorkerCount(workers);
  let threads: WorkerThread[] | undefined;
  let millisecondsWorked = 0;

  function startThreads(): WorkerThread[] {
    threads ??= Array.from({ length: workers - 1 }, () => startWorkerThread(plugins));
    return threads;
  }

  async function close(): Promise<void> {
    const stopping = threads ?? [];
    threads = undefined;
    await Promise.all(stopping.map((thread) => thread.stop()));
  }

  async function run(job: Job, { registry, signal, consume }: JobControl): Promise<void> {
    signal?.throwIfAborted();
    if (eager) await Promise.all(startThreads().map(({ ready }) => ready));
    const schedule = new Schedule(job, consume);
    let isOver = false;

    /** Works through batches while more than `reserve` repetitions are unstarted. */
    async function feed(thread: WorkerThread, reserve: number): Promise<void> {
      await thread.ready;
      while (!isOver && schedule.unstarted > reserve) {
        const batch = schedule.take(workerSlice, workers);
        const reply = await thread.run(job, batch);
        if (!isOver) schedule.finish(batch, reply);
      }
    }

    async function compute(recruit: () => void): Promise<void> {
      const outputAt = prepareJob(job, registry);
      while (!isOver && schedule.unstarted > 0) {
        const batch = schedule.take(ownSlice, workers);
        const isLong = millisecondsWorked > warmUp && millisecondsWorked + schedule.millisecondsLeft > worthAThread;
        if (threads || isLong) recruit();
        // Lets replies in and new batches out before this thread is busy.
        await nextTurn();
        const reply = await runBatch(outputAt, batch);
        millisecondsWorked += reply.milliseconds;
        if (!isOver) schedule.finish(batch, reply);
      }
    }

    let abort = (): void => {};
    try {
      await new Promise<void>((resolve, reject) => {
        abort = () => reject(signal?.reason);
        signal?.addEventListener("abort", abort);
        const watch = (lane: Promise<void>): void => void lane.then(() => schedule.isComplete && resolve(), reject);
        let isRecruited = false;
        const recruit = (): void => {
          if (isRecruited) return;
          isRecruited = true;
          // A second batch waits in each worker, so that none idles while this thread computes.
          for (const reserve of [0, 2 * workers]) for (const thread of startThreads()) watch(feed(thread, reserve));
        };
        watch(compute(recruit));
      });
    } catch (error) {
      isOver = true;
      await close();
      throw error;
    } finally {
      signal?.removeEventListener("abort", abort);
    }
  }

  // A worker holds one prepared job, so fits that share the executor take turns.
  let turn: Promise<unknown> = Promise.resolve();
  return {
    run(job, control) {
      const finished = turn.then(() => run(job, control));
      turn = finished.catch(() => {});
      return finished;
    },
    close,
  };
}
