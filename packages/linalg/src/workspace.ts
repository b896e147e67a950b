import { base64 } from "./generated/binary.js";
import type { Kernels } from "./kernels.js";

const PAGE_BYTES = 65_536;
const FIRST_BYTES = 16 * PAGE_BYTES;
const MAX_NUMBERS = 250_000_000;
/** Up to this many numbers, a loop copies faster than making a view does. */
const SHORT_COPY = 48;

/** The kernels and their scratch memory. Nothing in that memory outlives a call. */
export class Workspace {
  kernels: Kernels;
  heap: Float64Array;
  private readonly module: WebAssembly.Module;
  private readonly start: number;

  constructor() {
    this.module = new WebAssembly.Module(Uint8Array.from(atob(base64), (character) => character.charCodeAt(0)));
    this.kernels = this.instantiate(FIRST_BYTES);
    this.start = this.kernels.workspaceStart();
    this.heap = new Float64Array(this.kernels.memory.buffer, this.start);
  }

  private instantiate(bytes: number): Kernels {
    const memory = new WebAssembly.Memory({ initial: Math.ceil(bytes / PAGE_BYTES) });
    return new WebAssembly.Instance(this.module, { env: { memory } }).exports as unknown as Kernels;
  }

  /**
   * Replaces `kernels` and `heap` if they are too small, keeping the content. The memory is never grown in place: that
   * detaches its buffer, after which V8 checks every typed array in the thread and their loops run 2.5 times as long.
   */
  reserve(count: number): void {
    const old = this.heap;
    if (count <= old.length) return;
    if (count > MAX_NUMBERS) throw new RangeError("The operation needs more than 2 GB of working memory.");
    this.kernels = this.instantiate(this.address(Math.min(MAX_NUMBERS, Math.max(count, 2 * old.length))));
    this.heap = new Float64Array(this.kernels.memory.buffer, this.start);
    this.heap.set(old);
  }

  /** Where the kernels find `heap[index]`. */
  address(index: number): number {
    return this.start + 8 * index;
  }

  /** Copies `count` numbers from `source[from]` on to `heap[index]` on. */
  write(index: number, source: Float64Array, from: number, count: number): void {
    const { heap } = this;
    if (count === source.length) heap.set(source, index);
    else if (count > SHORT_COPY) heap.set(source.subarray(from, from + count), index);
    else for (let i = 0; i < count; i++) heap[index + i] = source[from + i];
  }

  /** Copies `count` numbers from `heap[index]` on to `target[to]` on. */
  read(index: number, target: Float64Array, to: number, count: number): void {
    const { heap } = this;
    if (count > SHORT_COPY) target.set(heap.subarray(index, index + count), to);
    else for (let i = 0; i < count; i++) target[to + i] = heap[index + i];
  }
}

let shared: Workspace | undefined;

/** This thread's workspace, compiled on first use, with room for `count` numbers of arbitrary content. */
export function workspace(count: number): Workspace {
  shared ??= new Workspace();
  shared.reserve(count);
  return shared;
}

export function roundUp(count: number, multiple: number): number {
  return Math.ceil(count / multiple) * multiple;
}
