import { fingerprint, InputError } from "@shockwise/core";
import { parse, stringify } from "devalue";
import type { InputMarks } from "./inputs";
import type { ChainPosition } from "./sampler";

const format = "shockwise.checkpoint";
const version = 1;
const newline = 10;
export const startAfresh = "Name a new checkpoint file, or delete this one, to start afresh.";

/** What must agree for a checkpoint to belong to a run. The number of draws need not, so a run can be extended. */
export interface RunIdentity {
  sampler: string;
  seed: number;
  chains: number;
  burnIn: number;
  thin: number;
  width: number;
  inputs: InputMarks;
}

export interface Checkpoint<State> {
  identity: RunIdentity;
  /** The thinning that the user asked for. The identity's is a multiple of it once the chains have run on. */
  askedThin?: number;
  /** True when the length is open, and the chains have not been found to converge. */
  mayRunOn?: boolean;
  sweeps: number;
  positions: ChainPosition<State>[];
  /** The draws kept so far, chain by chain. */
  draws: Float64Array[];
}

/** A line with the format, its version and a checksum; a line with the chains' positions; then the draws as doubles. */
export function encodeCheckpoint({ draws, ...header }: Checkpoint<unknown>): Uint8Array {
  const text = stringify(header);
  const head = new TextEncoder().encode(`${format} ${version} ${fingerprint([text, ...draws])}\n${text}\n`);
  const bytes = new Uint8Array(draws.reduce((size, chain) => size + chain.byteLength, head.length));
  bytes.set(head);
  draws.forEach((chain, c) => {
    bytes.set(new Uint8Array(chain.buffer, chain.byteOffset, chain.byteLength), head.length + c * chain.byteLength);
  });
  return bytes;
}

function readBody<State>(body: Uint8Array, checksum: string): Checkpoint<State> | undefined {
  const end = body.indexOf(newline);
  const text = new TextDecoder().decode(body.subarray(0, end));
  try {
    const header: Omit<Checkpoint<State>, "draws"> = parse(text);
    const size = (body.length - end - 1) / header.positions.length;
    const draws = header.positions.map((_, c) => {
      // The copy aligns the doubles.
      const aligned = new Uint8Array(body.subarray(end + 1 + c * size, end + 1 + (c + 1) * size));
      return new Float64Array(aligned.buffer);
    });
    return fingerprint([text, ...draws]) === checksum ? { ...header, draws } : undefined;
  } catch {
    return undefined;
  }
}

/** Refuses a checkpoint that is damaged, or of another format version. */
export function decodeCheckpoint<State>(bytes: Uint8Array): Checkpoint<State> {
  const firstLine = new TextDecoder().decode(bytes.subarray(0, 80)).split("\n")[0];
  const [name, savedVersion, checksum] = firstLine.split(" ");
  if (name !== format) {
    throw new InputError("The checkpoint file holds something other than a checkpoint.", "Name a new file.");
  }
  if (Number(savedVersion) !== version) {
    throw new InputError(
      `The checkpoint has format version ${Number(savedVersion)}, and this release reads version ${version}.`,
      startAfresh,
    );
  }
  const checkpoint = readBody<State>(bytes.subarray(firstLine.length + 1), checksum);
  if (!checkpoint) throw new InputError("The checkpoint is damaged.", startAfresh);
  return checkpoint;
}
