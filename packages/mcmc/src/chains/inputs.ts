import { fingerprint, InputError, type Label, quote } from "@shockwise/core";
import type * as z from "zod";

/** What the user gave. A checkpoint belongs to these, and to nothing that a release computes from them. */
export interface RunInputs {
  /** The columns that the model is made from, on the rows used and in the user's units. */
  columns: readonly (readonly [name: string, values: ArrayLike<number>])[];
  /** The dates or row numbers of the sample. */
  labels?: readonly Label[];
  /** The estimator's options, and the schema that they came from. */
  options: object;
  schema: z.ZodType;
  /** The options that only shape the output. `draws`, `level`, `from` and `to` need not be listed. */
  mayChange?: readonly string[];
  /** The defaults that the data settle, for any options that pass the schema. With it, spelling one out is no change. */
  resolve?(options: never): object | Promise<object>;
}

/** All that a checkpoint keeps of the inputs. */
export interface InputMarks {
  columns: ColumnMark[];
  labels: string;
  /** As JSON. */
  options: string;
}

interface ColumnMark {
  name: string;
  count: number;
  /** The sums of the values and of their magnitudes, under one set of uneven weights. */
  sum: number;
  size: number;
}

interface Difference {
  problem: string;
  option?: string;
}

/** The run's plan holds the first six, and the columns and labels show what the rows came to. */
const comparedElsewhere = ["seed", "chains", "burnIn", "thin", "draws", "maxSweeps", "level", "from", "to"];
/** A column may be a log or a growth rate, whose last bits can differ between engines. A hash would refuse those. */
const tolerance = 1e-12;
const longestShown = 60;

function markColumn([name, values]: RunInputs["columns"][number]): ColumnMark {
  const mark = { name, count: values.length, sum: 0, size: 0 };
  for (let i = 0; i < values.length; i++) {
    const weight = 1 + (Math.imul(i + 1, Math.imul(i + 1, 0x9e3779b1)) >>> 0) / 2 ** 32;
    const term = weight * (Number.isNaN(values[i]) ? 0 : values[i]);
    mark.sum += term;
    mark.size += Math.abs(term);
  }
  return mark;
}

export function markInputs({ columns, labels = [], options }: RunInputs): InputMarks {
  return {
    columns: columns.map(markColumn),
    labels: fingerprint(labels.map(String)),
    options: JSON.stringify(options),
  };
}

function dataDifference(saved: InputMarks, wanted: InputMarks): Difference | undefined {
  const because = (reason: string): Difference => ({ problem: `The checkpoint was made from other data: ${reason}.` });
  if (saved.labels !== wanted.labels) return because("the sample has other rows");
  if (saved.columns.length !== wanted.columns.length) return because("the model has other columns");
  const changed = wanted.columns.find(({ count, sum, size }, j) => {
    const old = saved.columns[j];
    return count !== old.count || !(Math.abs(sum - old.sum) + Math.abs(size - old.size) <= tolerance * size);
  });
  return changed && because(`column ${quote(changed.name)} has other values`);
}

const isRecord = (node: unknown): node is object => typeof node === "object" && node !== null && !Array.isArray(node);

/** The first option on which two trees of JSON disagree, as its dotted name and its two values. */
function disagreement(saved: unknown, wanted: unknown, option = ""): [string, unknown, unknown] | undefined {
  if (!isRecord(saved) || !isRecord(wanted)) {
    return JSON.stringify(saved) === JSON.stringify(wanted) ? undefined : [option, saved, wanted];
  }
  const [before, now] = [saved, wanted].map((node) => new Map(Object.entries(node)));
  for (const key of new Set([...now.keys(), ...before.keys()])) {
    const found = disagreement(before.get(key), now.get(key), option ? `${option}.${key}` : key);
    if (found) return found;
  }
  return undefined;
}

function show(value: unknown): string {
  const text = JSON.stringify(value) ?? "none";
  return text.length > longestShown ? `${text.slice(0, longestShown)}...` : text;
}

export function optionDifference(option: string, saved: unknown, wanted: unknown): Difference {
  const setting = saved === undefined ? `without ${quote(option)}` : `with ${quote(option)} set to ${show(saved)}`;
  return { problem: `The checkpoint was made ${setting}, and this run has ${show(wanted)}.`, option };
}

async function spelledOut(options: object, { resolve }: RunInputs): Promise<object> {
  try {
    return { ...options, ...(await resolve?.(options as never)) };
  } catch (error) {
    // Saved options that these data refuse are compared as they stand.
    if (error instanceof InputError) return options;
    throw error;
  }
}

/** Why a checkpoint with these marks does not belong to these inputs, if it does not. */
export async function inputDifference(saved: InputMarks, inputs: RunInputs): Promise<Difference | undefined> {
  const free = [...comparedElsewhere, ...(inputs.mayChange ?? [])];
  const binding = (options: unknown): object =>
    Object.fromEntries(Object.entries(options as object).filter(([key]) => !free.includes(key)));
  // Read by today's schema, the saved options take the default of every option that has been added since.
  const old: unknown = JSON.parse(saved.options);
  const { data: completed = old, success } = inputs.schema.safeParse(old);
  let found = disagreement(binding(completed), binding(inputs.options));
  if (found && success) {
    const [before, now] = [await spelledOut(completed as object, inputs), await spelledOut(inputs.options, inputs)];
    found = disagreement(binding(before), binding(now));
  }
  return found ? optionDifference(...found) : dataDifference(saved, markInputs(inputs));
}
