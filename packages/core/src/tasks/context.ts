import type { Registry } from "../plugin/registry";
import { inlineExecutor } from "./inline-executor";
import type { Executor, Task } from "./task";

export interface Progress {
  /** What is being done, such as "Bootstrap". */
  label: string;
  done: number;
  total: number;
}

/** Where samplers keep their chains between runs. A fit that runs several samplers names each as a `part`. */
export interface CheckpointStore {
  /** Undefined when nothing has been written yet. */
  read(part?: string): Promise<Uint8Array | undefined>;
  /** Must replace the last checkpoint atomically, since the process may be killed at any time. */
  write(bytes: Uint8Array, part?: string): Promise<void>;
  /** The least time between two writes; 5 by default. The end of a run is always written. */
  readonly seconds?: number;
}

/** How a fit runs. Nothing here changes its numbers. */
export interface RunSettings {
  /** By default everything runs on the calling thread. */
  executor?: Executor;
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
  checkpoints?: CheckpointStore;
  /** Receives the draws of a sampler or of a VAR's bootstrap as CSV, line by line. */
  saveDraws?: (lines: Iterable<string>) => void | Promise<void>;
  /** Adds each draw's impulse responses to what `saveDraws` receives. */
  saveResponses?: boolean;
}

export interface Repetitions<Input> {
  input: Input;
  count: number;
  seed: number;
  /** The first index; 0 by default. */
  first?: number;
  /** Progress is reported under this label. Without one, the caller reports it. */
  label?: string;
}

/** What an estimator may use while it runs. */
export interface Context extends Omit<RunSettings, "executor"> {
  readonly registry: Registry;
  /** Repeats a task that some plugin lists. Outputs arrive in the order of their indices, and none is kept. */
  repeat<Input, Output>(
    task: Task<Input, Output>,
    repetitions: Repetitions<Input>,
    consume: (output: Output, index: number) => void,
  ): Promise<void>;
}

export function createContext(registry: Registry, settings: RunSettings = {}): Context {
  const { executor = inlineExecutor, ...shared } = settings;
  return {
    ...shared,
    registry,
    async repeat<Input, Output>(
      task: Task<Input, Output>,
      { input, count, seed, first = 0, label }: Repetitions<Input>,
      consume: (output: Output, index: number) => void,
    ): Promise<void> {
      if (count === 0) return;
      await executor.run(
        { task: task.name, input, seed, first, count },
        {
          registry,
          signal: shared.signal,
          consume(output, index) {
            consume(output as Output, index);
            if (label) shared.onProgress?.({ label, done: index - first + 1, total: count });
          },
        },
      );
    },
  };
}
