import { InputError } from "@shockwise/core";
import * as z from "zod";
import { fromBase64 } from "./base64";
import { widthOf } from "./replication-task";

const label = z.union([z.string(), z.number()]);

const outline = z.object({
  name: z.string(),
  title: z.string(),
  options: z.record(z.string(), z.unknown()),
  /** The dotted paths of the options that have their defaults. A release without such an option ran the same study. */
  atDefault: z.array(z.string()).default([]),
  replications: z.int().min(2),
  level: z.number(),
  dimension: z.string().optional(),
  cells: z.array(z.object({ label })).min(1),
  rowKind: z.enum(["method", "parameter"]),
  rows: z.array(z.string()).min(1),
  tests: z.array(z.string()),
  /** The cells, rows and tests that are left out, because only some releases have them. */
  omitted: z.array(z.string()).default([]),
  loss: z.string().optional(),
  notes: z.array(z.string()),
  caution: z.string().optional(),
  dataHash: z.string().optional(),
});

/** What a summary needs to know of a plan. */
export type Outline = z.output<typeof outline>;

const format = "shockwise.shard";
const version = 1;

const shardSchema = z.object({
  format: z.literal(format),
  version: z.literal(version),
  study: outline,
  /** Where several versions of a package did the work, all are listed. */
  packages: z.record(z.string(), z.string()),
  /** This is shard `index` of `of`, from 1. */
  index: z.int().min(1),
  of: z.int().min(1),
  /** How many of its replications are finished, counted through the cells in turn. */
  done: z.int().min(0),
  /** Little-endian doubles in base64, by cell, replication and row. */
  values: z.base64(),
  /** For each cell and row that failed, how often and the first reason. */
  failures: z.array(z.object({ cell: z.int(), row: z.int(), count: z.int(), reason: z.string() })),
});

/** A share of a study's replications, before any summary. It is also the format of a study's checkpoint. */
export type Shard = z.output<typeof shardSchema>;
export type Failure = Shard["failures"][number];

export function emptyShard(
  study: z.input<typeof outline>,
  packages: Shard["packages"],
  index: number,
  of: number,
): Shard {
  if (!Number.isInteger(index) || !Number.isInteger(of) || index < 1 || index > of || of > study.replications) {
    const remedy = `Write it as i/n, with i from 1 to n, and n at most the ${study.replications} replications.`;
    throw new InputError(`There is no shard ${index}/${of}.`, remedy);
  }
  return {
    format,
    version,
    study: JSON.parse(JSON.stringify(outline.parse(study))),
    packages,
    index,
    of,
    done: 0,
    values: "",
    failures: [],
  };
}

/** The replications of each cell that a shard has. */
export function rangeOf({ study, index, of }: Shard): { first: number; count: number } {
  const edge = (part: number): number => Math.floor((part * study.replications) / of);
  return { first: edge(index - 1), count: edge(index) - edge(index - 1) };
}

export const isFinished = (shard: Shard): boolean => shard.done === shard.study.cells.length * rangeOf(shard).count;

/** Checks a stored shard or checkpoint, as `JSON.parse` gives it. `name` is what error messages call it. */
export function parseShard(stored: unknown, name: string): Shard {
  const parsed = shardSchema.safeParse(stored);
  if (parsed.success) return parsed.data;
  const head = (stored ?? {}) as { format?: unknown; version?: unknown };
  if (head.format !== format)
    throw new InputError(`${name} is not a shard or checkpoint of a study.`, "Give a file that simulate wrote.");
  if (Number(head.version) > version)
    throw new InputError(`${name} has format version ${head.version}.`, "Update Shockwise.");
  throw new InputError(`${name} is damaged at ${parsed.error.issues[0].path.join(".")}.`, "Run it again.");
}

/** The numbers of a shard's finished replications. */
export function valuesOf({ study, values, done, index, of }: Shard): Float64Array {
  const bytes = fromBase64(values);
  if (bytes.length === 8 * done * study.rows.length * widthOf(study)) return new Float64Array(bytes.buffer);
  throw new InputError(`Shard ${index}/${of} has lost some of its numbers.`, "Run it again.");
}

export function addFailure(failures: Failure[], failure: Failure): void {
  const known = failures.find(({ cell, row }) => cell === failure.cell && row === failure.row);
  if (known) known.count += failure.count;
  else failures.push({ ...failure });
}
