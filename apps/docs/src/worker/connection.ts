import { type OnProgress, type Reply, type Request, type Services, WorkerError } from "./messages";

interface Pending {
  resolve(output: never): void;
  reject(error: Error): void;
  onProgress?: OnProgress;
}

/** A worker that starts at the first call, and again at the first call after `stop`. */
export class Connection {
  readonly #start: () => Worker;
  readonly #pending = new Map<number, Pending>();
  #worker: Worker | undefined;
  #calls = 0;

  constructor(start: () => Worker) {
    this.#start = start;
  }

  get isBusy(): boolean {
    return this.#pending.size > 0;
  }

  call<Name extends keyof Services>(
    service: Name,
    input: Parameters<Services[Name]>[0],
    onProgress?: OnProgress,
  ): Promise<Awaited<ReturnType<Services[Name]>>> {
    return new Promise((resolve, reject) => {
      const request: Request = { id: this.#calls++, service, input };
      this.#worker ??= this.#open();
      this.#worker.postMessage(request);
      this.#pending.set(request.id, { resolve, reject, onProgress });
    });
  }

  /** Ends the worker and those that it started, even in the middle of a loop. */
  stop(reason: Error = new DOMException("Cancelled", "AbortError")): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    for (const { reject } of this.#pending.values()) reject(reason);
    this.#pending.clear();
  }

  #open(): Worker {
    const worker = this.#start();
    worker.onmessage = ({ data }: MessageEvent<Reply>) => this.#receive(data);
    worker.onerror = ({ message }) => this.stop(new Error(message || "The code could not be loaded."));
    return worker;
  }

  #receive(reply: Reply): void {
    const pending = this.#pending.get(reply.id);
    if ("progress" in reply) {
      pending?.onProgress?.(reply.progress);
      return;
    }
    this.#pending.delete(reply.id);
    if ("error" in reply) pending?.reject(new WorkerError(reply.error));
    else pending?.resolve(reply.output as never);
  }
}
