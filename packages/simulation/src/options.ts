import { commonOptions, describeOptions, type Study } from "@shockwise/core";
import * as z from "zod";

const mostInAList = 100;

/** The options that every study takes. */
function runOptions(replications: number) {
  return z.strictObject({
    replications: z.int().min(2).default(replications).describe("The number of simulated samples"),
    methods: z.array(z.string()).min(1).optional().describe("The rows to compute; by default all that are feasible"),
    level: commonOptions.level,
    seed: commonOptions.seed,
  });
}

export type RunOptions = z.output<ReturnType<typeof runOptions>>;

/** A study's own options that take a single value, and so may be given a list. */
export function gridKeys({ options }: Study): string[] {
  const isScalar = ({ type }: { type?: unknown }): boolean => type !== "array" && type !== "object";
  return describeOptions(options)
    .filter(({ path, accepts }) => path.length === 1 && accepts.every(isScalar))
    .map(({ path }) => path[0]);
}

function orList(field: z.ZodType): z.ZodType {
  const hasDefault = field.def.type === "default" || field.def.type === "optional";
  const single = hasDefault ? (field as z.ZodDefault<z.ZodType>).unwrap() : field;
  const either = z.union([single, z.array(single).min(1).max(mostInAList)]);
  const fallback = field.safeParse(undefined);
  const complete = !fallback.success
    ? either
    : fallback.data === undefined
      ? either.optional()
      : either.default(fallback.data);
  return complete.describe(field.description ?? "");
}

/** All the options of a study, as a user gives them. */
export function studySchema(study: Study): z.ZodType<RunOptions & Record<string, unknown>> {
  const keys = gridKeys(study);
  const own = Object.entries(study.options.shape).map(([key, field]) => [
    key,
    keys.includes(key) ? orList(field) : field,
  ]);
  return runOptions(study.replications ?? 1000).extend(Object.fromEntries(own)) as unknown as z.ZodType<
    RunOptions & Record<string, unknown>
  >;
}

/** The options of a study of the user's own fit. Each replication is a whole fit, so there are fewer. */
export function fitStudySchema(): z.ZodType<Omit<RunOptions, "level">> {
  return runOptions(100).omit({ level: true });
}

/** The dotted paths of the options whose values are their defaults. */
export function pathsAtDefault(options: object, schema: z.ZodType): string[] {
  const valueAt = (path: readonly string[]): unknown =>
    path.reduce<unknown>((group, key) => (group as Record<string, unknown> | undefined)?.[key], options);
  return describeOptions(schema)
    .filter((field) => field.default !== undefined)
    .filter((field) => JSON.stringify(field.default) === JSON.stringify(valueAt(field.path)))
    .map(({ path }) => path.join("."));
}
