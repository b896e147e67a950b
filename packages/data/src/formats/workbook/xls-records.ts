import { Cursor } from "../cursor";

const [beginning, end, continuation] = [0x809, 0x0a, 0x3c];

/** One record of an xls workbook, with those that continue it. */
export class XlsRecord {
  private part = 0;

  constructor(
    readonly id: number,
    private readonly parts: Cursor[],
  ) {}

  /** The part that has bytes left, or else the last. */
  get cursor(): Cursor {
    while (this.parts[this.part].left === 0 && this.part < this.parts.length - 1) this.part++;
    return this.parts[this.part];
  }

  whole(length: number): number {
    return this.cursor.whole(length);
  }

  /** Text after its length. Before Excel 97 it is in an `encoding`, and since then in Unicode. */
  text(lengthBytes: number, encoding?: string): string {
    const length = this.whole(lengthBytes);
    if (encoding) return new TextDecoder(encoding).decode(this.cursor.take(length), { stream: true });
    let flags = this.whole(1);
    let styling = (flags & 8 ? 4 * this.whole(2) : 0) + (flags & 4 ? this.whole(4) : 0);
    let text = "";
    while (text.length < length) {
      // Text that runs into the next part says again whether its letters take two bytes.
      if (this.parts[this.part].left === 0) flags = this.whole(1);
      const { cursor } = this;
      const count = Math.max(1, Math.min(length - text.length, cursor.left >> (flags & 1)));
      text += String.fromCharCode(...cursor.numbers(flags & 1 ? "Uint16" : "Uint8", count));
    }
    while (styling > 0) styling -= this.cursor.take(Math.max(1, Math.min(styling, this.cursor.left))).length;
    return text;
  }
}

/** The records of the workbook's head or of one sheet, which starts where the cursor stands. A chart's are skipped. */
export function* recordsAt(cursor: Cursor): Generator<XlsRecord> {
  const body = (): Cursor => new Cursor(cursor.take(cursor.whole(2)), cursor.broken);
  let id = cursor.whole(2);
  if (id !== beginning) throw cursor.broken("a sheet is not where it belongs");
  for (let depth = 0; id !== end || depth > 1; ) {
    const [own, parts] = [id, [body()]];
    for (id = cursor.whole(2); id === continuation; id = cursor.whole(2)) parts.push(body());
    if (own === beginning) depth++;
    if (depth === 1) yield new XlsRecord(own, parts);
    if (own === end) depth--;
  }
}
