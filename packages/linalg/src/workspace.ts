import { base64 } from "./generated/binary.js";
import type { Kernels } from "./kernels.js";

const PAGE_BYTES = 65_536;
const MAX_NUMBERS = 250_000_000;
/** Up to this many numbers, a loop copies faster than making a view does. */
const SHORT_COPY = 48;

/** The kernels and their scratch memory. Nothing in that memory outlives a call. */
export class Workspace {
  readonly kernels: Kernels;
  heap = new Float64Array(0);
  private readonly start: number;

  constructor() {
    const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
    this.kernels = new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports as unknown as Kernels;
    this.start = this.kernels.workspaceStart();
  }

  reserve(count: number): void {
    if (count <= this.heap.length) return;
    if (count > MAX_NUMBERS) throw new RangeError("The operation needs more than 2 GB of working memory.");
    const { memory } = this.kernels;
    memory.grow(Math.ceil((this.address(count) - memory.buffer.byteLength) / PAGE_BYTES));
    this.heap = new Float64Array(memory.buffer, this.start);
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
