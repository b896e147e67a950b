import * as z from "zod";
import { selectionOptions } from "../select/options";

const pointsIn = { in: 72, cm: 72 / 2.54, mm: 72 / 25.4, pt: 1 };
const length = /^(\d+\.?\d*|\.\d+) ?(in|cm|mm|pt)?$/;

/** A length in points. A bare number is in inches. */
const lengthOption = z
  .union([z.number(), z.string()])
  .transform((given) => {
    const [, size, unit = "in"] = length.exec(String(given)) ?? [];
    return Number(size) * pointsIn[unit as keyof typeof pointsIn];
  })
  .refine((points) => points >= 72 && points <= 3600, {
    error: "must be a length from 1 to 50 inches, such as 6.5, 12cm, 90mm or 468pt",
  })
  .optional();

/** The options of `plot`, from which the flags of `shockwise plot` are made. */
export const plotOptions = z.strictObject({
  ...selectionOptions,
  arrange: z
    .enum(["overlay", "columns"])
    .optional()
    .describe("Whether several results share each panel, as by default, or get a column each"),
  within: z.string().optional().describe("The dimension whose labels share a panel, or none to give each its own"),
  kind: z.enum(["line", "bar", "stack"]).optional().describe("How to draw the values, if not as the array suggests"),
  columns: z.int().min(1).max(24).optional().describe("The columns of panels, where one dimension makes the panels"),
  transpose: z.boolean().optional().describe("Swap the rows and the columns of a grid of panels"),
  axes: z
    .enum(["free", "rows", "shared"])
    .optional()
    .describe("Which panels share a vertical axis. By default, only those of results in columns"),
  yRange: z
    .array(z.number())
    .refine((ends) => ends.length === 2 && ends[0] < ends[1], {
      error: "must be a low end and a higher one, such as -1,2",
    })
    .optional()
    .describe("The ends of every vertical axis"),
  style: z
    .enum(["color", "print", "slides"])
    .default("color")
    .describe("print reads in grey, and slides has large text"),
  width: lengthOption.describe("In inches, or with cm, mm or pt. By default 6.5, and 12 for slides"),
  height: lengthOption.describe("Likewise. By default it suits the panels, and is 6 for slides"),
  title: z.string().optional().describe("A title over the figure. An empty one leaves out the name of a single shock"),
  xTitle: z.string().optional().describe("The title of the horizontal axis"),
  yTitle: z.string().optional().describe("One title for all vertical axes, in place of the units"),
  key: z.boolean().default(true).describe("Whether to draw the key"),
  overlay: z
    .array(z.string())
    .optional()
    .describe("Columns of the outside data to draw. Write gap=column for the panels of gap alone"),
  shade: z.string().optional().describe("A column of the outside data that is 1 at the dates to shade"),
});

/** The options of `plot`, as a user writes them. */
export type PlotOptions = z.input<typeof plotOptions>;
export type PlotSettings = z.output<typeof plotOptions>;
