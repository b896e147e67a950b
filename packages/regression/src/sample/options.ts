import { columnOption, dateOption } from "@shockwise/core";
import * as z from "zod";

/** The options that say which columns are categories. Spread them into a schema. */
export const categoryOptions = {
  categories: z
    .array(columnOption())
    .default([])
    .describe("Numeric columns of the model that get a dummy for each value, as text columns always do"),
  baseLevels: z
    .array(z.string())
    .default([])
    .describe("The levels that get no dummy, each as column=level; by default a category's first in order"),
};

export const clusterOption = z.union([columnOption(), z.array(columnOption()).min(1).max(2)]).optional();

export const excludeOption = z
  .array(z.strictObject({ from: dateOption(), to: dateOption() }))
  .default([])
  .describe("Ranges of dates that are not fitted");

export type ExcludedRanges = z.output<typeof excludeOption>;
