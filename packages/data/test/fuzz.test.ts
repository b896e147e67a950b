import { gunzipSync } from "node:zlib";
import { isInputError } from "@shockwise/core";
import fc from "fast-check";
import { expect, it } from "vitest";
import { inspectFrame, readData } from "../src";
import { file } from "./support";
import { stata, workbook } from "./writers";

/** Any input ends in a whole frame or in a clear error. */
async function readsOrRefuses(content, options = {}) {
  try {
    const frame = await readData(content, options);
    for (const values of [...frame.columns.values(), ...frame.text.values()]) expect(values.length).toBe(frame.rows);
    expect(inspectFrame(frame).rows).toBe(frame.dates?.periods.length ?? frame.rows);
  } catch (error) {
    if (!isInputError(error)) throw error;
  }
}

const check = (arbitrary, read, numRuns) => fc.assert(fc.asyncProperty(arbitrary, read), { seed: 1, numRuns });
const textOf = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: "max" }).map((parts) => parts.join(""));

it("survives any dates", () => {
  const date = textOf(
    ["1979", "0000", "9999", "79", "0", "1", "02", "13", "31", "-", "/", ".", ":", "Q", "m", " ", "Feb"],
    5,
  );
  return check(
    fc.array(date, { minLength: 1, maxLength: 3 }),
    (dates) => readsOrRefuses(`date,x\n${dates.map((text) => `${text},1\n`).join("")}`),
    1500,
  );
});

it("survives any text, with any options", () => {
  const pieces = [
    "\n",
    "\n",
    "\n",
    ",",
    ",",
    ",",
    ";",
    "\t",
    " ",
    '"',
    "1",
    "2.5",
    "1990",
    "1991Q1",
    "date",
    "year",
    "value",
    "Jan",
    "x",
    ".",
  ];
  const line = fc.integer({ min: 1, max: 6 });
  const data = fc.record(
    {
      headerRow: line,
      firstRow: line,
      lastRow: line,
      frequency: fc.constant("annual"),
      seriesColumn: fc.constant("x"),
    },
    { requiredKeys: [] },
  );
  return check(
    fc.tuple(textOf(pieces, 40), fc.oneof(fc.constant({}), data)),
    ([text, given]) => readsOrRefuses(text, { data: given }),
    2000,
  );
});

it("survives any formula", () => {
  const conditions = ["==", "<", " and ", " not ", " in ", "if(", "during(", "trend(", "date", "1990", '"a"'];
  const formula = textOf(
    ["x", "1", "1e999", "(", ")", ",", "-", "^", "/", "ma(", "lag(", "log(", "[", "]", "'", ...conditions],
    8,
  );
  return check(
    formula,
    (y) =>
      readsOrRefuses("date,x\n1990,1\n1991,2\n", { series: { y } }).then(() =>
        readsOrRefuses("date,x\n1990,1\n1991,2\n", { where: y }),
      ),
    500,
  );
});

const variables = [
  ["t", "double", "%td", [0, 1, 2]],
  ["w", "long", "%tw", [0, 1, 2]],
  ["x", "float", "%g", [1, 2, 3]],
  ["s", "str", "%s", ["a", "b", "c"]],
];

it.each([
  ["Stata 113", stata(113, variables)],
  ["Stata 118", stata(118, variables, false)],
  [
    "workbook",
    workbook({
      S: [
        ["date", "x"],
        [1990, 1],
        [1991, 2],
      ],
    }),
  ],
  ["R workspace", file("plain.RData")],
  ["R data frame", gunzipSync(file("frame-gzip.rds"))],
  ["MAT-file of version 4", file("version-4.mat")],
  ["MAT-file of version 6", file("version-6.mat")],
  ["MAT-file of version 7", file("version-7.mat"), 100],
  ["Parquet schema of Arrow", file("zone.parquet"), 100],
  ["xls workbook", file("libreoffice.xls")],
  ["bzip2 file", file("frame-bzip2.rds"), 50],
  ["xz file", file("frame-xz.rds"), 50],
])("survives a damaged %s", (_, sound, runs = 600) => {
  const position = fc.oneof(
    fc.nat(150),
    fc.nat(sound.length - 1),
    fc.nat(100).map((back) => sound.length - 1 - back),
  );
  const damage = fc.tuple(
    fc.array(fc.tuple(position, fc.nat(255)), { maxLength: 4 }),
    fc.option(position, { freq: 2 }),
  );
  return check(
    damage,
    ([changes, end]) => {
      const bytes = Uint8Array.from(sound);
      for (const [at, value] of changes) bytes[at] = value;
      return readsOrRefuses(bytes.subarray(0, end ?? undefined));
    },
    runs,
  );
});
