/** What Parquet's own types cannot say about a column of time. */
export interface TimeHint {
  zone?: string;
  /** The frequency of pandas' periods, such as Q-DEC. */
  period?: string;
}

const timestampType = 10;
const mostEntries = 100_000;

/** Reads the fields of an Arrow schema, which is a FlatBuffer: tables whose slots are found through offsets. */
function readFields(bytes: Uint8Array, hints: Map<string, TimeHint>): void {
  const view = new DataView(bytes.buffer);
  const follow = (at: number): number => at + view.getUint32(at, true);
  function slot(table: number, index: number): number | undefined {
    const layout = table - view.getInt32(table, true);
    const offset = 4 + 2 * index < view.getUint16(layout, true) ? view.getUint16(layout + 4 + 2 * index, true) : 0;
    return offset === 0 ? undefined : table + offset;
  }
  function child(table: number | undefined, index: number): number | undefined {
    const at = table === undefined ? undefined : slot(table, index);
    return at === undefined ? undefined : follow(at);
  }
  function text(at: number | undefined): string | undefined {
    if (at === undefined) return undefined;
    return new TextDecoder().decode(bytes.subarray(at + 4, at + 4 + Math.min(view.getUint32(at, true), 1000)));
  }
  function list(at: number | undefined, most: number): number[] {
    if (at === undefined) return [];
    return Array.from({ length: Math.min(view.getUint32(at, true), most) }, (_, i) => follow(at + 4 + 4 * i));
  }

  // The message follows its length, and in newer files a marker before that.
  const message = follow(view.getInt32(0, true) === -1 ? 8 : 4);
  for (const field of list(child(child(message, 2), 1), mostEntries)) {
    const type = bytes[slot(field, 2) ?? -1];
    const notes = new Map(list(child(field, 6), 10).map((pair) => [text(child(pair, 0)), text(child(pair, 1))]));
    const isPeriod = notes.get("ARROW:extension:name") === "pandas.period";
    const period = isPeriod ? /"freq": ?"([^"]+)"/.exec(notes.get("ARROW:extension:metadata") ?? "")?.[1] : undefined;
    const zone = type === timestampType ? text(child(child(field, 3), 1)) : undefined;
    if (zone ?? period) hints.set(text(child(field, 0)) ?? "", { zone, period });
  }
}

function readPandasNotes(json: string, hints: Map<string, TimeHint>): void {
  for (const { name, field_name = name, numpy_type, metadata } of JSON.parse(json).columns) {
    const zone = typeof metadata?.timezone === "string" ? metadata.timezone : undefined;
    const period = /^period\[(.*)\]$/.exec(numpy_type)?.[1];
    if (zone ?? period) hints.set(field_name, { zone, period });
  }
}

/** Zones and periods by column, from the notes that Arrow and pandas leave. */
export function readTimeHints(notes: readonly { key: string; value?: string }[]): Map<string, TimeHint> {
  const hints = new Map<string, TimeHint>();
  for (const { key, value = "" } of notes) {
    try {
      if (key === "pandas") readPandasNotes(value, hints);
      if (key === "ARROW:schema")
        readFields(
          Uint8Array.from(atob(value), (letter) => letter.charCodeAt(0)),
          hints,
        );
    } catch {
      // Without its zone a column is read in UTC, and times that may belong to the next day draw a warning.
    }
  }
  return hints;
}
