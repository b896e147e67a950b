import type { InputError } from "@shockwise/core";
import { decode } from "./decode";

/** The bytes of each type of number that a DataView reads. */
export const numberBytes = {
  Int8: 1,
  Uint8: 1,
  Int16: 2,
  Uint16: 2,
  Int32: 4,
  Uint32: 4,
  Float32: 4,
  Float64: 8,
  BigInt64: 8,
  BigUint64: 8,
} as const;

export type NumberType = keyof typeof numberBytes;

/** Reads forwards through bytes, and refuses to pass their end. `broken` words the refusal of a damaged file. */
export class Cursor {
  at = 0;

  constructor(
    private readonly bytes: Uint8Array,
    readonly broken: (reason: string) => InputError,
    public littleEndian = true,
  ) {}

  get left(): number {
    return this.bytes.length - this.at;
  }

  take(length: number): Uint8Array {
    if (!(length >= 0 && length <= this.left)) throw this.broken("it ends too soon");
    this.at += length;
    return this.bytes.subarray(this.at - length, this.at);
  }

  whole(length: number): number {
    const bytes = this.take(length);
    const append = (value: number, byte: number): number => 256 * value + byte;
    return this.littleEndian ? bytes.reduceRight(append, 0) : bytes.reduce(append, 0);
  }

  /** Four bytes with a sign. */
  integer(): number {
    return this.whole(4) | 0;
  }

  numbers(type: NumberType, count: number): Float64Array {
    const size = numberBytes[type];
    const { buffer, byteOffset, byteLength } = this.take(size * count);
    const view = new DataView(buffer, byteOffset, byteLength);
    const read = view[`get${type}`].bind(view);
    const values = new Float64Array(count);
    for (let i = 0; i < count; i++) values[i] = Number(read(i * size, this.littleEndian));
    return values;
  }

  /** Text that may be padded with zero bytes. Where it is no Unicode, the commonest code page is taken. */
  text(length: number): string {
    const bytes = this.take(length);
    const end = bytes.indexOf(0);
    const used = end < 0 ? bytes : bytes.subarray(0, end);
    return used.length < 256 && used.every((byte) => byte < 128) ? String.fromCharCode(...used) : decode(used).text;
  }

  expect(tag: string): void {
    if (this.text(tag.length) !== tag) throw this.broken(`${tag} is not where it belongs`);
  }
}
