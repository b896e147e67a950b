import type { Frame } from "./frame";

function avalanche(state: number): string {
  let mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
  mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
  return ((mixed ^ (mixed >>> 16)) >>> 0).toString(16).padStart(8, "0");
}

function wordsOf(part: Float64Array | Int32Array | string): Int32Array {
  if (typeof part === "string") return Int32Array.from(new TextEncoder().encode(part));
  return new Int32Array(part.buffer, part.byteOffset, part.byteLength / 4);
}

/**
 * A 64-bit hash that tells data apart; it is no defence against forgery. Web Crypto would be asynchronous, and is
 * absent from pages that are not served securely.
 */
export function fingerprint(parts: Iterable<Float64Array | Int32Array | string>): string {
  let first = 0x243f6a88;
  let second = 0x13198a2e;
  for (const part of parts) {
    const words = wordsOf(part);
    first ^= words.length;
    for (let i = 0; i < words.length; i++) {
      first = Math.imul(first ^ words[i], 0x9e3779b1);
      first = (first << 15) | (first >>> 17);
      second = (Math.imul((second << 13) | (second >>> 19), 0x85ebca77) + first) | 0;
    }
  }
  return avalanche(first + second) + avalanche(second);
}

export function fingerprintFrame({ columns, text, dates }: Frame): string {
  const words = [...text].flatMap(([name, cells]) => [name, cells.join("\0")]);
  return fingerprint([...[...columns].flat(), ...words, ...(dates ? [dates.frequency, dates.periods] : [])]);
}
