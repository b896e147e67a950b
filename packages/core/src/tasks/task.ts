import { createRandom, type Random } from "@shockwise/distributions";
import type { Registry } from "../plugin/registry";

/**
 * Work that is repeated many times, such as a bootstrap replication. Its input and outputs must survive structured
 * cloning, and an output may depend only on the input, the index and the stream: then it is the same wherever it runs.
 */
export interface Task<Input = unknown, Output = unknown> {
  /** Unique among all plugins, such as `var/bootstrap`. */
  readonly name: string;
  /** Runs once on each thread, and returns the function that does one repetition. */
  prepare(input: Input, registry: Registry): (index: number, random: Random) => Output | Promise<Output>;
}

/** A task with its input. It carries data and names, never code. */
export interface Job {
  task: string;
  input: unknown;
  seed: number;
  /** The repetitions are `first`, ..., `first + count - 1`. */
  first: number;
  count: number;
}

export interface JobControl {
  /** For the repetitions that run on the calling thread. */
  registry: Registry;
  signal?: AbortSignal;
  /** Must be called once for each repetition, in the order of the indices. */
  consume(output: unknown, index: number): void;
}

/** Decides where jobs run. */
export interface Executor {
  run(job: Job, control: JobControl): Promise<void>;
}

/** The function that gives a job's output at an index. Every executor goes through it, so all agree on the streams. */
export function prepareJob(job: Job, registry: Registry): (index: number) => unknown {
  const repeat = registry.get("tasks", job.task).prepare(job.input, registry);
  const streams = createRandom(job.seed).split(job.task);
  return (index) => repeat(index, streams.split(index));
}
