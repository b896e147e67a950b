import { childIdentity, type Identity, ROOT } from "./identity.js";
import { bell, LAYERS, layerEdges, TAIL_START } from "./ziggurat.js";

/** A stream's identity and position. It survives JSON. */
export type RandomState = number[];

/** A seeded stream of random numbers. Not for cryptography. */
export interface Random {
  /** A uniform draw strictly between 0 and 1, with 53 random bits. */
  uniform(): number;
  /** An integer from 0 to `bound - 1`, each equally likely. */
  integer(bound: number): number;
  /** A standard normal draw. */
  normal(): number;
  /** An independent stream that depends on the seed and the path of keys, never on how much has been drawn. */
  split(key: number | string): Random;
  /** A snapshot for `restoreRandom`. */
  state(): RandomState;
}

/** xoshiro128** (Blackman and Vigna, 2021). */
class Stream implements Random {
  private readonly identity: Identity;
  private readonly words = new Int32Array(4);
  private readonly edges = layerEdges();

  constructor(identity: Identity, position: readonly number[] = identity) {
    this.identity = identity;
    for (let i = 0; i < 4; i++) this.words[i] = position[i];
  }

  private next(): number {
    const { words } = this;
    const a = words[0];
    const b = words[1];
    const c = words[2] ^ a;
    const d = words[3] ^ b;
    words[0] = a ^ d;
    words[1] = b ^ c;
    words[2] = c ^ (b << 9);
    words[3] = (d << 11) | (d >>> 21);
    const scrambled = Math.imul(b, 5);
    return Math.imul((scrambled << 7) | (scrambled >>> 25), 9);
  }

  private next53(): number {
    return (this.next() >>> 5) * 2 ** 26 + (this.next() >>> 6);
  }

  uniform(): number {
    for (;;) {
      const draw = this.next53();
      if (draw > 0) return draw * 2 ** -53;
    }
  }

  integer(bound: number): number {
    if (!Number.isSafeInteger(bound) || bound < 1) {
      throw new RangeError(`The bound of a random integer must be a positive whole number, not ${bound}.`);
    }
    const narrow = bound <= 2 ** 30;
    for (;;) {
      const draw = narrow ? this.next() >>> 1 : this.next53();
      const remainder = draw % bound;
      // The last, incomplete run of `bound` values would favour small results.
      if (draw - remainder <= (narrow ? 2 ** 31 : 2 ** 53) - bound) return remainder;
    }
  }

  normal(): number {
    const { edges } = this;
    for (;;) {
      // The layer and the position share no bits, which would correlate them (Doornik, 2005).
      const word = this.next();
      const layer = word & (LAYERS - 1);
      const x = (this.next() + ((word >>> 12) + 0.5) * 2 ** -20) * 2 ** -31 * edges[layer];
      if (Math.abs(x) < edges[layer + 1]) return x;
      if (layer === 0) return Math.sign(x) * this.normalTail();
      if (this.fallsUnderBell(x, layer)) return x;
    }
  }

  private fallsUnderBell(x: number, layer: number): boolean {
    const bottom = bell(this.edges[layer]);
    return bottom + this.uniform() * (bell(this.edges[layer + 1]) - bottom) < bell(x);
  }

  private normalTail(): number {
    for (;;) {
      const excess = -Math.log(this.uniform()) / TAIL_START;
      if (-2 * Math.log(this.uniform()) > excess * excess) return TAIL_START + excess;
    }
  }

  split(key: number | string): Random {
    return new Stream(childIdentity(this.identity, key));
  }

  state(): RandomState {
    return [...this.identity, ...this.words];
  }
}

/** The stream of a seed, which may be any safe integer. */
export function createRandom(seed: number): Random {
  if (!Number.isSafeInteger(seed)) throw new RangeError(`A seed must be a whole number below 2^53, not ${seed}.`);
  return new Stream(childIdentity(ROOT, seed));
}

/** A stream that continues, and splits, exactly as the one whose `state()` is given. */
export function restoreRandom(state: Readonly<RandomState>): Random {
  const isWords = Array.isArray(state) && state.length === 8 && state.every((word) => word === (word | 0));
  // The generator never leaves the all-zero position.
  if (!isWords || state.slice(4).every((word) => word === 0)) {
    throw new RangeError("This is not a random stream's state. Pass the array that state() returned, unchanged.");
  }
  return new Stream([state[0], state[1], state[2], state[3]], state.slice(4));
}
