import { fingerprint, InputError } from "@shockwise/core";
import { parse, stringify } from "devalue";
import { type InputMarks, inputDifference, optionDifference, type RunInputs } from "./inputs";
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
  inputs: InputMarks;
}

export interface Checkpoint<State> {
  identity: RunIdentity;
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

function requireSameRun(saved: RunIdentity, wanted: RunIdentity, inputs: RunInputs): void {
  if (saved.sampler !== wanted.sampler) throw new InputError("The checkpoint is from another estimator.", startAfresh);
  const key = (["seed", "chains", "burnIn", "thin"] as const).find((key) => saved[key] !== wanted[key]);
  const difference = key ? optionDifference(key, saved[key], wanted[key]) : inputDifference(saved.inputs, inputs);
  if (difference) {
    const { problem, option } = difference;
    throw new InputError(problem, `Give the same ${option ? "value" : "data"} to resume. ${startAfresh}`, { option });
  }
  if (saved.width !== wanted.width) throw new InputError("The checkpoint's draws do not fit this model.", startAfresh);
}

/** Refuses a checkpoint that is damaged, of another format version, or from another run. */
export function decodeCheckpoint<State>(
  bytes: Uint8Array,
  identity: RunIdentity,
  inputs: RunInputs,
): Checkpoint<State> {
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
  requireSameRun(checkpoint.identity, identity, inputs);
  return checkpoint;
}
