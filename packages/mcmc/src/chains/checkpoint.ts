import { fingerprint, InputError } from "@shockwise/core";
import { parse, stringify } from "devalue";
import type { ChainPosition } from "./sampler";

const format = "shockwise.checkpoint";
const version = 1;
const newline = 10;
const startAfresh = "Name a new checkpoint file, or delete this one, to start afresh.";

/** What must agree for a checkpoint to belong to a run. The number of draws need not, so a run can be extended. */
export interface RunIdentity {
  sampler: string;
  seed: number;
  chains: number;
  burnIn: number;
  thin: number;
  width: number;
  /** The fingerprint of the model: its data, specification and prior. */
  model: string;
}

export interface Checkpoint<State> {
  identity: RunIdentity;
  sweeps: number;
  positions: ChainPosition<State>[];
  /** The draws kept so far, chain by chain. */
  draws: Float64Array[];
}

function* partsOf(node: unknown): Generator<Float64Array | string> {
  if (ArrayBuffer.isView(node)) yield node instanceof Float64Array ? node : Float64Array.from(node as Int32Array);
  else if (typeof node !== "object" || node === null) yield String(node);
  else {
    for (const [key, value] of node instanceof Map ? node : Object.entries(node)) {
      yield String(key);
      yield* partsOf(value);
    }
  }
}

export function fingerprintModel(model: unknown): string {
  return fingerprint(partsOf(model));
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

function requireSameRun(saved: RunIdentity, wanted: RunIdentity): void {
  const option = (["seed", "chains", "burnIn", "thin"] as const).find((key) => saved[key] !== wanted[key]);
  if (saved.sampler !== wanted.sampler) throw new InputError("The checkpoint is from another estimator.", startAfresh);
  if (option) {
    throw new InputError(
      `The checkpoint was made with "${option}" set to ${saved[option]}, and this run has ${wanted[option]}.`,
      `Use the same value to resume. ${startAfresh}`,
      { option },
    );
  }
  if (saved.model === wanted.model && saved.width === wanted.width) return;
  throw new InputError(
    "The checkpoint was made from other data, or with other options for the model or its prior.",
    `Give the same data and options to resume. ${startAfresh}`,
  );
}

/** Refuses a checkpoint that is damaged, of another format version, or from another run. */
export function decodeCheckpoint<State>(bytes: Uint8Array, identity: RunIdentity): Checkpoint<State> {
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
  requireSameRun(checkpoint.identity, identity);
  return checkpoint;
}
