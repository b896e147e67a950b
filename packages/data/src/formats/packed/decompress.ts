import { isInputError } from "@shockwise/core";
import { countUnpacked, damaged } from "../../limits";
import type { Log } from "../../report";

export type Compression = "gzip" | "deflate" | "bzip2" | "xz";
type Pieces = AsyncGenerator<Uint8Array>;

const pieceBytes = 65_536;

/** Small pieces, so that little is unpacked before the limit is next checked. */
function streamOf(bytes: Uint8Array): ReadableStream<Uint8Array<ArrayBuffer>> {
  let at = 0;
  return new ReadableStream({
    pull(controller) {
      if (at >= bytes.length) return controller.close();
      controller.enqueue(new Uint8Array(bytes.subarray(at, at + pieceBytes)));
      at += pieceBytes;
    },
  });
}

async function* piecesOf(stream: ReadableStream<Uint8Array>): Pieces {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    await reader.cancel().catch(() => undefined);
  }
}

async function* unpackXz(bytes: Uint8Array): Pieces {
  // Node finds the exports of this CommonJS module only under its default.
  const library = await import("xz-decompress");
  const { XzReadableStream } = library.default ?? library;
  yield* piecesOf(new XzReadableStream(streamOf(bytes)));
}

/** A block at a time, by the library's own decoder, since its stream needs Node. */
async function* unpackBzip2(bytes: Uint8Array): Pieces {
  const { default: bzip2 } = await import("unbzip2-stream/lib/bzip2.js");
  const { default: bitIterator } = await import("unbzip2-stream/lib/bit_iterator.js");
  const unread = [bytes];
  const bits = bitIterator(() => {
    if (unread.length === 0) throw new Error("it ends too soon");
    return unread.pop() as Uint8Array;
  });
  const [piece, work] = [new Uint8Array(pieceBytes), new Int32Array(900_000)];
  const full: Uint8Array[] = [];
  let filled = 0;
  function write(byte: number): void {
    piece[filled++] = byte;
    if (filled < pieceBytes) return;
    full.push(piece.slice());
    filled = 0;
  }
  while (bits.bytesRead < bytes.length) {
    const size = 100_000 * bzip2.header(bits);
    for (let sum: number | null = 0; sum !== null; ) {
      sum = bzip2.decompress(bits, write, work, size, sum);
      yield* full.splice(0);
    }
  }
  yield piece.subarray(0, filled);
}

function unpack(bytes: Uint8Array, compression: Compression): Pieces {
  if (compression === "xz") return unpackXz(bytes);
  if (compression === "bzip2") return unpackBzip2(bytes);
  return piecesOf(streamOf(bytes).pipeThrough(new DecompressionStream(compression)));
}

/** Stops as soon as the file as a whole has unpacked to more than the limit. */
export async function decompress(bytes: Uint8Array, compression: Compression, log: Log): Promise<Uint8Array> {
  const pieces: Uint8Array[] = [];
  try {
    for await (const piece of unpack(bytes, compression)) {
      countUnpacked(log, piece.length);
      pieces.push(piece);
    }
  } catch (error) {
    throw isInputError(error) ? error : damaged(log.source, `${compression} data`, "it is damaged or cut short");
  }
  const whole = new Uint8Array(pieces.reduce((sum, piece) => sum + piece.length, 0));
  pieces.reduce((at, piece) => {
    whole.set(piece, at);
    return at + piece.length;
  }, 0);
  return whole;
}
