export interface Timed<T> {
  /** Processor time, compilation and garbage collection included. Unlike the clock, it ignores other programs. */
  seconds: number;
  value: T;
}

export async function timed<T>(work: () => T | Promise<T>): Promise<Timed<T>> {
  const before = process.cpuUsage();
  const value = await work();
  const { user, system } = process.cpuUsage(before);
  return { seconds: (user + system) / 1e6, value };
}

/** The quickest of several runs, which leaves out the compiler's warm-up. */
export async function bestOf<T>(runs: number, work: () => T | Promise<T>): Promise<Timed<T>> {
  let best = await timed(work);
  for (let run = 1; run < runs; run++) {
    const next = await timed(work);
    if (next.seconds < best.seconds) best = next;
  }
  return best;
}
