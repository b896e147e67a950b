/** How long work may hold the thread, in milliseconds. */
const slice = 50;

/** Awaited between steps of long work on the calling thread, so that an abort or a repaint gets its turn. */
export type Pause = () => Promise<void>;

export function createPause(signal?: AbortSignal): Pause {
  let sliceEnd = performance.now() + slice;
  return async () => {
    if (performance.now() >= sliceEnd) {
      await new Promise((resolve) => setTimeout(resolve));
      sliceEnd = performance.now() + slice;
    }
    signal?.throwIfAborted();
  };
}
