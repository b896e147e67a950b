import type { InputError } from "@shockwise/core";
import { Cursor } from "../cursor";

const [entryBytes, smallSectorBytes, smallestLargeStream, sectorsInHeader] = [128, 64, 4096, 109];
/** Higher numbers end a chain, or mark a sector as free. */
const lastSector = 0xfffffffa;

/** The streams of Microsoft's compound file, a small file system whose tables chain sectors together. */
export function openCompoundFile(
  bytes: Uint8Array,
  broken: (reason: string) => InputError,
): Map<string, () => Uint8Array> {
  const wholes = (part: Uint8Array): Float64Array => new Cursor(part, broken).numbers("Uint32", part.length >> 2);
  const header = wholes(new Cursor(bytes, broken).take(512));
  const sectorBytes = 2 ** bytes[30];
  if (sectorBytes !== 512 && sectorBytes !== 4096) throw broken("its sectors have an unknown size");
  const body = bytes.subarray(sectorBytes);
  const sectorCount = Math.ceil(body.length / sectorBytes);

  function gather(sectors: readonly number[], from = body, size = sectorBytes): Uint8Array {
    if (sectors.length > Math.ceil(from.length / size) || sectors.some((sector) => sector * size >= from.length)) {
      throw broken("it ends too soon");
    }
    const joined = new Uint8Array(sectors.length * size);
    for (const [i, sector] of sectors.entries())
      joined.set(from.subarray(sector * size, (sector + 1) * size), i * size);
    return joined;
  }
  function chain(start: number, table: Float64Array): number[] {
    const sectors: number[] = [];
    for (let sector = start; sector <= lastSector; sector = table[sector]) {
      if (sectors.push(sector) > table.length) throw broken("its sectors form a loop");
    }
    return sectors;
  }

  // The header lists the first sectors of the table. Each further list ends with the place of the next.
  const tableSectors = [...header.subarray(-sectorsInHeader)];
  for (let next = header[17]; next <= lastSector && tableSectors.length < Math.min(header[11], sectorCount); ) {
    tableSectors.push(...wholes(gather([next])));
    next = tableSectors.pop() as number;
  }
  const table = wholes(gather(tableSectors.slice(0, header[11])));
  const streamAt = (start: number): Uint8Array => gather(chain(start, table));

  const directory = streamAt(header[12]);
  const placeOf = (at: number): Float64Array => wholes(directory.subarray(at + 116, at + 124));
  const streams = new Map<string, () => Uint8Array>();
  for (let at = entryBytes; at < directory.length; at += entryBytes) {
    const [name] = new TextDecoder("utf-16le")
      .decode(directory.subarray(at, at + 64))
      .toLowerCase()
      .split("\0");
    if (streams.has(name)) continue;
    streams.set(name, () => {
      const [start, size] = placeOf(at);
      // Small streams lie in small sectors, inside the stream of the first entry.
      const whole =
        size >= smallestLargeStream
          ? streamAt(start)
          : gather(chain(start, wholes(streamAt(header[15]))), streamAt(placeOf(0)[0]), smallSectorBytes);
      return new Cursor(whole, broken).take(size);
    });
  }
  return streams;
}
