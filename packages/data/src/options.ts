import { columnOption } from "@shockwise/core";
import * as z from "zod";

const rowNumber = (): z.ZodInt => z.int().min(1);

const fileOptions = {
  encoding: z.string().optional().describe("The text's encoding, such as utf-8, windows-1250 or shift_jis"),
  separator: z.enum(["comma", "semicolon", "tab", "bar", "space"]).optional().describe("What stands between cells"),
  decimal: z.enum(["point", "comma"]).optional().describe("The decimal mark"),
  member: z.string().optional().describe("The file to read from a zip archive"),
  object: z
    .union([z.array(z.string()).min(1), z.string()])
    .optional()
    .describe("The objects to read from a file of R or MATLAB"),
  sheet: z.union([z.string(), rowNumber()]).optional().describe("A workbook's sheet, by name or number"),
  table: rowNumber().optional().describe("Which of several tables to read; the first by default"),
  headerRow: z.int().min(0).optional().describe("The line that names the columns, or 0 for none"),
  firstRow: rowNumber().optional().describe("The first line of data"),
  lastRow: rowNumber().optional().describe("The last line of data"),
  fillShortRows: z.boolean().optional().describe("Take the cells that a line lacks at its end as missing"),
  missing: z
    .array(z.union([z.number(), z.string()]))
    .optional()
    .describe("Further codes for a missing value"),
  frenchCodes: z.boolean().optional().describe("Whether -99.99 and -999 stand for a missing value"),
  date: z
    .union([z.array(columnOption()).min(1).max(3), columnOption()])
    .optional()
    .describe("The column of dates; or those of the year, period and day; or none"),
  dateOrder: z.enum(["dmy", "mdy", "ymd"]).optional().describe("The order of day, month and year in 01/02/03"),
  seriesColumn: z
    .union([z.array(columnOption()).min(1), columnOption()])
    .optional()
    .describe("In long format, the columns that say which series a row belongs to; or none to keep the rows"),
  valueColumn: columnOption().optional().describe("In long format, the column of values"),
  transform: z.boolean().optional().describe("Apply the transformation codes of FRED-MD or FRED-QD"),
};

const summary = z.enum(["mean", "sum", "first", "last"]);

const dataOptions = z.strictObject({
  ...fileOptions,
  files: z.array(z.strictObject(fileOptions)).optional().describe("Options for each file in turn, over those for all"),
  unit: z
    .union([z.array(columnOption()).min(1), columnOption()])
    .optional()
    .describe("In a panel, the columns that say which unit a row belongs to, so that lags stay within it"),
  frequency: z
    .enum(["annual", "semiannual", "quarterly", "monthly", "weekly"])
    .optional()
    .describe("Aggregate to this frequency"),
  aggregate: z
    .union([summary, z.record(z.string(), summary)])
    .optional()
    .describe("How a period's values become one, for all columns or by column; the mean by default"),
});

/** The keys of a spec that say how its data are read and prepared. */
export const loadOptionsSchema = z.strictObject({
  data: dataOptions.optional(),
  series: z
    .union([z.array(z.string()), z.string(), z.record(z.string(), z.string())])
    .optional()
    .describe('Series to prepare, such as "infl = growth(CPI)" or "gap = 100 * log(GDP / POT)"'),
  where: z
    .string()
    .optional()
    .describe('Use only the rows that meet a condition, such as age >= 25 and region != "west"'),
});

export type LoadOptions = z.infer<typeof loadOptionsSchema>;
export type DataOptions = z.infer<typeof dataOptions>;

export interface FileOptions extends Pick<DataOptions, keyof typeof fileOptions | "frequency" | "aggregate"> {
  /** All the text of the spec, in lower case, which shows what columns a fit will ask for. */
  specText?: string;
}
