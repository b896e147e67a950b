import { columnOption } from "@shockwise/core";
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
