import { type Frame, InputError, quote, toFrame } from "@shockwise/core";
import { parseCsv } from "./csv";
import { decodeText } from "./decode";

export interface ReadOptions {
  /** What messages and results call the data: usually the file's name. */
  name?: string;
}

/** Reads a file's content into a frame. */
export async function readData(content: Uint8Array | string, { name }: ReadOptions = {}): Promise<Frame> {
  const text = typeof content === "string" ? content : decodeText(content);
  const source = name === undefined ? "The file" : quote(name);
  if (text.trim() === "") throw new InputError(`${source} is empty.`, "Save or download the data again.");
  return { ...toFrame(parseCsv(text, source)), source: name };
}
