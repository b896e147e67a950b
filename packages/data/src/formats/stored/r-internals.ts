import type { RStream, RValue } from "./r-stream";

/** The vector that R stored in a compact form, such as 1:1000 by its length, start and step. */
export function expandCompact(stream: RStream, about: RValue, state: RValue): RValue {
  const form = String(about.items?.[0]?.cells?.[0]);
  if (form.startsWith("compact_") && state.cells instanceof Float64Array) {
    const [length, start, step] = state.cells;
    return { cells: new Float64Array(stream.counted(length)).map((_, i) => start + i * step) };
  }
  const { cells, items } = state.items?.[0] ?? {};
  if (form.startsWith("wrap_")) return { cells, items };
  if (form !== "deferred_string" || !(cells instanceof Float64Array)) return {};
  return { cells: Array.from(cells, (x) => (Number.isNaN(x) ? "" : String(Number(x.toPrecision(15))))) };
}

const [byteCode, sharedCall, firstOfShared] = [21, 243, 244];
const plainCalls = new Set([2, 6]);
const callsWithAttributes = new Set([239, 240]);

/** A constant of compiled code. Calls have a layout of their own there, in which parts may be shared. */
function skipConstant(stream: RStream, first: number): void {
  const { cursor } = stream;
  for (let type = first; ; type = cursor.integer()) {
    if (type === sharedCall) return void cursor.take(4);
    if (type === firstOfShared) type = cursor.numbers("Int32", 2)[1];
    if (!plainCalls.has(type) && !callsWithAttributes.has(type)) return void stream.item();
    if (callsWithAttributes.has(type)) stream.item();
    stream.item();
    stream.nested(() => skipConstant(stream, cursor.integer()));
  }
}

function skipCode(stream: RStream): void {
  stream.item();
  stream.repeat(stream.cursor.integer(), () => {
    const type = stream.cursor.integer();
    stream.nested(() => (type === byteCode ? skipCode(stream) : skipConstant(stream, type)));
  });
}

/** Passes over a compiled function, as a saved workspace often holds beside its data. */
export function skipByteCode(stream: RStream): void {
  stream.cursor.take(4);
  skipCode(stream);
}
