import * as z from "zod";

export const resultFormat = "shockwise.result";
export const resultVersion = 1;

/** Null stands for a value that is not finite. */
const value = z.number().nullable();
const label = z.union([z.string(), z.number()]);

export type Label = z.infer<typeof label>;
/** Nested lists, one level for each dimension. */
export type Values = (number | null)[] | Values[];

// The nesting is checked against the labels in `labelledArray`, which is far quicker than a recursive schema.
const values = z.array(z.unknown()) as z.ZodType<Values>;

const parameter = z
  .object({
    name: z.string(),
    estimate: value,
    stdError: value.optional(),
    /** The interval at the `level` option. */
    lower: value.optional(),
    upper: value.optional(),
    pValue: value.optional(),
    /** Parameters with the same group share a table, which the group titles. */
    group: z.string().optional(),
  })
  // Further columns, such as `rhat` and `ess`.
  .catchall(z.union([value, z.string()]).optional());

const confidenceSet = z.object({
  parameter: z.string(),
  method: z.string(),
  level: z.number(),
  /** No interval means an empty set. A missing end is unbounded. */
  intervals: z.array(z.object({ lower: z.number().optional(), upper: z.number().optional() })),
});

const test = z.object({
  name: z.string(),
  /** What is tested, where several tests share a name. */
  subject: z.string().optional(),
  /** The null hypothesis, in words. */
  hypothesis: z.string().optional(),
  statistic: value.optional(),
  /** Such as `chi-squared`, `F` or `simulated`. */
  distribution: z.string().optional(),
  df: z.array(z.number()).optional(),
  pValue: value.optional(),
  /** Why there is no statistic or p-value, or how to read them. */
  note: z.string().optional(),
  /** A `detail` is folded away on the page, and left out on a terminal. */
  prominence: z.literal("detail").optional(),
});

const figure = z.object({
  /**
   * - `line`, `bar`, `stack`: values against the dimension `x`.
   * - `points`, `curve`: the last dimension has two labels, which name the horizontal and vertical coordinates, and
   *   `x` is the dimension that runs over the points.
   * - `box`: a box for the narrowest band and whiskers for the others, at each label of `x`.
   * - `contour`: values over the numeric dimensions `x` and `y`.
   * - `table`: no figure, for an array that its dimensions would otherwise have drawn.
   */
  kind: z.string(),
  x: z.string(),
  y: z.string().optional(),
  /** The dimension drawn in colours within a panel. Each dimension that is left over makes panels. */
  series: z.string().optional(),
  /** Draws only this many of the first series, where the rest would dwarf them. */
  seriesShown: z.int().min(1).optional(),
  /** The one series whose bands are shaded. The others are drawn as lines against it. */
  baseline: label.optional(),
  /** Says that a band's end of null is unbounded, and not missing. */
  unbounded: z.boolean().optional(),
  /** What the values measure. */
  unit: z.string().optional(),
  /** A level to mark with a rule, or the line y = x. */
  reference: z.union([z.number(), z.literal("diagonal")]).optional(),
});

function hasShape(nested: unknown, shape: readonly number[], depth = 0): boolean {
  if (depth === shape.length) return nested === null || Number.isFinite(nested);
  return (
    Array.isArray(nested) && nested.length === shape[depth] && nested.every((part) => hasShape(part, shape, depth + 1))
  );
}

const labelledArray = z
  .object({
    title: z.string().optional(),
    description: z.string().optional(),
    dims: z.array(z.string()).min(1).max(8),
    labels: z.record(z.string(), z.array(label)),
    /** The date of each label of the dimension `step`, where the steps are those of a forecast. */
    dates: z.array(z.string()).optional(),
    values,
    stdErrors: values.optional(),
    bands: z.array(z.object({ level: z.number(), lower: values, upper: values })).optional(),
    /** How to draw it. An array with no figure is a table. */
    figure: figure.optional(),
    /** A `headline` leads the report and is printed on a terminal; a `detail` is folded away. */
    prominence: z.enum(["headline", "detail"]).optional(),
  })
  .refine(
    (array) => {
      const shape = array.dims.map((dim) => (Object.hasOwn(array.labels, dim) ? array.labels[dim].length : -1));
      const limits = (array.bands ?? []).flatMap((band) => [band.lower, band.upper]);
      const parts = [array.values, ...(array.stdErrors ? [array.stdErrors] : []), ...limits];
      return !shape.includes(-1) && parts.every((part) => hasShape(part, shape));
    },
    { error: "must have one number for each combination of its labels" },
  );

const warning = z.object({
  code: z.string(),
  message: z.string(),
  remedy: z.string().optional(),
  /** The figure that set it off. */
  value: value.optional(),
});

const verdict = z.object({
  /** `assumed`: identification rests on restrictions that the data cannot test. */
  status: z.enum(["identified", "weak", "assumed"]),
  /** A plain sentence or two. */
  summary: z.string(),
  /** The evidence, a sentence for each piece. */
  evidence: z.array(z.string()).optional(),
  /** Under `weak`, the shocks that are not identified, where the others are. */
  shocks: z.array(z.string()).optional(),
});

const sample = z.object({
  /** Dates, or row numbers from 1 where the data have no dates. */
  from: label.optional(),
  to: label.optional(),
  observations: z.number().int(),
  /** The fingerprint of the modelled variables on these rows. Likelihoods compare only where it agrees. */
  outcomeHash: z.string().optional(),
});

const stretches = z.array(z.tuple([label, label]));

/** Where one response or parameter of a variant disagrees with the baseline's. */
const departure = z.object({
  /** Its label on each dimension, such as `{ response: "gap", shock: "policy" }` or `{ parameter: "educ" }`. */
  of: z.record(z.string(), label),
  /** The first and last horizon of each stretch outside the baseline's band. A parameter's name stands for both. */
  outside: stretches,
  /** Likewise, where it has the other sign. */
  opposite: stretches,
});

const variant = z.object({
  name: z.string(),
  /** The options that it changes, by their dotted paths. Null leaves an option out. */
  changes: z.record(z.string(), z.unknown()),
  /** Why it has no estimates. */
  failure: z.string().optional(),
  sample: sample.optional(),
  verdict: verdict.optional(),
  parameters: z.array(parameter).optional(),
  confidenceSets: z.array(confidenceSet).optional(),
  statistics: z.record(z.string(), value).optional(),
  tests: z.array(test).optional(),
  warnings: z.array(warning).optional(),
  /** The baseline's shock `name` is matched by `sign` times the variant's shock `own`. */
  shocks: z.array(z.object({ name: label, own: label, sign: z.number(), correlation: value })).optional(),
  departures: z.array(departure).optional(),
});

export const resultSchema = z.object({
  format: z.literal(resultFormat),
  version: z.literal(resultVersion),
  /** The estimator, study or command that made it. */
  estimator: z.string(),
  title: z.string().optional(),
  options: z.record(z.string(), z.unknown()),
  provenance: z.object({
    packages: z.record(z.string(), z.string()),
    dataHash: z.string().optional(),
    /** The data file's name, or the credit for an example's data. */
    source: z.string().optional(),
  }),
  sample: sample.optional(),
  verdict: verdict.optional(),
  parameters: z.array(parameter),
  /** Intervals that hold under weak identification. A report shows them before the parameters. */
  confidenceSets: z.array(confidenceSet).optional(),
  statistics: z.record(z.string(), value),
  tests: z.array(test),
  arrays: z.record(z.string(), labelledArray),
  warnings: z.array(warning),
  /** Conventions that a reader needs, such as a normalisation. */
  notes: z.array(z.string()).optional(),
  /** Says that parameters, and arrays with bands, are the medians of a posterior. */
  posteriorMedians: z.boolean().optional(),
  /** What figures and tables call each name, and the units of each variable. */
  display: z
    .object({ labels: z.record(z.string(), z.string()).optional(), units: z.record(z.string(), z.string()).optional() })
    .optional(),
  /** The fits of a robustness check. Every array then has the dimension `variant`, and the rest is the baseline's. */
  robustness: z
    .object({
      baseline: z.string(),
      /** The array in which departures were sought, and the level of its band that they leave. */
      array: z.string().optional(),
      level: z.number().optional(),
      variants: z.array(variant),
    })
    .optional(),
});

export type Result = z.infer<typeof resultSchema>;
export type Parameter = z.infer<typeof parameter>;
export type ConfidenceSet = z.infer<typeof confidenceSet>;
export type Test = z.infer<typeof test>;
export type Figure = z.infer<typeof figure>;
export type LabelledArray = z.infer<typeof labelledArray>;
export type Warning = z.infer<typeof warning>;
export type Verdict = z.infer<typeof verdict>;
export type Variant = z.infer<typeof variant>;
export type Departure = z.infer<typeof departure>;
