/** Four 32-bit words that name a stream: a hash of its seed and its path of keys. */
export type Identity = readonly [number, number, number, number];

/** The parent of every seed: the first hexadecimal digits of pi's fraction. */
export const ROOT: Identity = [0x243f6a88, 0x05a308d3, 0x13198a2e, 0x03707344];

const NUMBER_TAG = -1;
const bits = new DataView(new ArrayBuffer(8));

/** MurmurHash3's finaliser: a bijection in which each input bit flips each output bit half the time. */
function avalanche(word: number): number {
  const first = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return second ^ (second >>> 16);
}

/** Mixes one word into all 128 bits. Each step can be undone, so distinct identities never merge. */
function absorb(identity: Identity, word: number): Identity {
  let a = identity[0] ^ word;
  let b = identity[1];
  let c = identity[2];
  let d = identity[3];
  for (let round = 0; round < 2; round++) {
    b = avalanche((b + a + 0x1e3779b9) | 0);
    c = avalanche(c ^ b);
    d = avalanche((d + c) | 0);
    a = avalanche(a ^ d);
  }
  return [a, b, c, d];
}

/** The identity of a child stream. A leading tag or length keeps 1 from "1", and "ab" from "a" then "b". */
export function childIdentity(parent: Identity, key: number | string): Identity {
  if (typeof key === "string") {
    let identity = absorb(parent, key.length);
    for (let i = 0; i < key.length; i++) identity = absorb(identity, key.charCodeAt(i));
    return identity;
  }
  if (!Number.isFinite(key)) throw new RangeError(`A stream's key must be a string or a finite number, not ${key}.`);
  bits.setFloat64(0, key === 0 ? 0 : key);
  return absorb(absorb(absorb(parent, NUMBER_TAG), bits.getInt32(0)), bits.getInt32(4));
}
