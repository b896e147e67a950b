import { createRandom, mean, type Random, ranks, variance } from "@shockwise/distributions";

/** A model whose `State` holds both its parameters and its data. */
export interface JointModel<State> {
  /** Parameters from the prior, then data given them. */
  simulate(random: Random): State;
  /** One sweep of the sampler given the data, then new data given the parameters. It may reuse `state`. */
  advance(state: State, random: Random): State;
  /** Functions of parameters and data to compare. Products of the two catch errors that neither shows alone. */
  statistics(state: State): Record<string, number>;
}

export interface GewekeSettings {
  /** Independent chains; 200 by default. */
  chains?: number;
  /** Sweeps in each; 25 by default. */
  sweeps?: number;
  seed?: number;
}

export interface GewekeResult {
  /** For each statistic's location and spread. Each is standard normal when the sampler is right. */
  scores: Record<string, number>;
  /** The largest absolute score, and its name. With a few dozen scores, one above 4 means an error. */
  largest: number;
  worst: string;
}

/** `values` holds the chains' draws and then as many direct ones. */
function score(values: Float64Array, chains: number, sweeps: number): number {
  const chainMeans = Array.from({ length: chains }, (_, c) => mean(values.subarray(c * sweeps, (c + 1) * sweeps)));
  const direct = values.subarray(chains * sweeps);
  const gap = mean(chainMeans) - mean(direct);
  return gap === 0 ? 0 : gap / Math.sqrt(variance(chainMeans) / chains + variance(direct) / direct.length);
}

/**
 * Geweke's (2004) test that a sampler leaves the joint distribution of parameters and data unchanged. Each chain starts
 * from an exact draw, so slow mixing cannot fail a right sampler; ranks are compared, so no moment need exist.
 */
export function gewekeTest<State>(model: JointModel<State>, settings: GewekeSettings = {}): GewekeResult {
  const { chains = 200, sweeps = 25, seed = 1 } = settings;
  const random = createRandom(seed);
  const rows: Record<string, number>[] = [];
  for (let chain = 0; chain < chains; chain++) {
    let state = model.simulate(random);
    for (let sweep = 0; sweep < sweeps; sweep++) {
      state = model.advance(state, random);
      rows.push(model.statistics(state));
    }
  }
  for (let i = 0; i < chains * sweeps; i++) rows.push(model.statistics(model.simulate(random)));

  const scores = Object.keys(rows[0]).flatMap((name): [string, number][] => {
    const centred = ranks(rows.map((row) => row[name])).map((rank) => (rank - 0.5) / rows.length - 0.5);
    if (centred.some(Number.isNaN)) throw new RangeError(`The statistic "${name}" is not always a number`);
    return [
      [name, score(centred, chains, sweeps)],
      [`spread of ${name}`, score(centred.map(Math.abs), chains, sweeps)],
    ];
  });
  const [worst, largest] = scores.reduce((a, b) => (Math.abs(b[1]) > Math.abs(a[1]) ? b : a));
  return { scores: Object.fromEntries(scores), largest: Math.abs(largest), worst };
}
