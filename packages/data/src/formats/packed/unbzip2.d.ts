declare module "unbzip2-stream/lib/bit_iterator.js" {
  export type Bits = ((count: number) => number) & { bytesRead: number };
  export default function bitIterator(next: () => Uint8Array): Bits;
}

declare module "unbzip2-stream/lib/bzip2.js" {
  import type { Bits } from "unbzip2-stream/lib/bit_iterator.js";

  const bzip2: {
    /** The size of a block, in 100,000 bytes. */
    header(bits: Bits): number;
    /** Writes one block. Returns the running checksum, or null at the end of a stream. */
    decompress(bits: Bits, write: (byte: number) => void, work: Int32Array, size: number, sum: number): number | null;
  };
  export default bzip2;
}
