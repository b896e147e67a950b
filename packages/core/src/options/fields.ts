import * as z from "zod";

/** The name of one column. A form shows a column picker for it. */
export function columnOption(): z.ZodString {
  return z.string().min(1).meta({ format: "column" });
}

/** A date, or a row number where the data have no dates. */
export function dateOption(): z.ZodUnion<readonly [z.ZodString, z.ZodInt]> {
  return z.union([z.string(), z.int()]).meta({ format: "period" });
}

/** A probability for an interval, with a hint for those who write 95. */
function levelOption(): z.ZodNumber {
  const error = "must lie between 0 and 1, such as 0.95";
  return z.number().gt(0, { error }).lt(1, { error });
}

/** The options that every estimator takes. Spread them into its schema. */
export const commonOptions = {
  from: dateOption().optional().describe("The first row used, presample included"),
  to: dateOption().optional().describe("The last row used"),
  level: levelOption().default(0.95).describe("The coverage of parameter intervals"),
  seed: z.int().default(1).describe("The seed of every random draw"),
};

/** The levels of the bands around responses. */
export const bandsOption = z
  .array(levelOption())
  .min(1)
  .max(9)
  .default([0.68, 0.9])
  .describe("The coverage of each band around the responses");

/** The option `design` of a study of a verdict. */
export const identificationOption = z
  .enum(["strong", "weak", "unidentified"])
  .default("strong")
  .describe("How well the data identify the model");
