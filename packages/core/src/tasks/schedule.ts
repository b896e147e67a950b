import type { Batch, BatchOutputs } from "./batch";
import type { Job, JobControl } from "./task";

const mostInABatch = 4096;

/** Hands a job out in batches, and passes the outputs on in the order of their indices. */
export class Schedule {
  readonly #consume: JobControl["consume"];
  readonly #end: number;
  readonly #waiting = new Map<number, unknown[]>();
  #nextToStart: number;
  #nextToConsume: number;
  #millisecondsEach: number | undefined;

  constructor({ first, count }: Job, consume: JobControl["consume"]) {
    this.#consume = consume;
    this.#nextToStart = first;
    this.#nextToConsume = first;
    this.#end = first + count;
  }

  get unstarted(): number {
    return this.#end - this.#nextToStart;
  }

  get isComplete(): boolean {
    return this.#nextToConsume === this.#end;
  }

  /** The time that the unstarted repetitions would take on one thread, at the latest pace. */
  get millisecondsLeft(): number {
    return this.unstarted * (this.#millisecondsEach ?? 0);
  }

  /** A batch of about that duration, shrinking near the end so that `threads` finish together. */
  take(milliseconds: number, threads: number): Batch {
    const timed = Math.floor(milliseconds / (this.#millisecondsEach ?? milliseconds));
    const count = Math.max(1, Math.min(timed, mostInABatch, Math.floor(this.unstarted / (2 * threads))));
    const first = this.#nextToStart;
    this.#nextToStart += count;
    return { first, count };
  }

  finish({ first, count }: Batch, { outputs, milliseconds }: BatchOutputs): void {
    this.#millisecondsEach = Math.max(milliseconds / count, 1e-4);
    this.#waiting.set(first, outputs);
    for (let due = this.#takeDue(); due; due = this.#takeDue()) {
      for (const output of due) this.#consume(output, this.#nextToConsume++);
    }
  }

  #takeDue(): unknown[] | undefined {
    const due = this.#waiting.get(this.#nextToConsume);
    this.#waiting.delete(this.#nextToConsume);
    return due;
  }
}
