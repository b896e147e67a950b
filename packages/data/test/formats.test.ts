import { numericColumn } from "@shockwise/core";
import { parquetWriteBuffer } from "hyparquet-writer";
import { describe, expect, it } from "vitest";
import { range, refusal } from "#testing";
import { read } from "./support";
import { stata, workbook } from "./writers";

describe("workbooks", () => {
  const styled = (value, style) => ({ value, attributes: `s="${style}"` });
  const sheet = (style) => [
    ["A title"],
    [],
    ["When", { value: 0, attributes: 't="s"' }, "y"],
    [styled(36_526, style), styled(1.5, 3), "2.5"],
    [styled(36_557, style), { value: "#N/A", attributes: 't="e"' }, 3],
    [styled(36_586, style), 2, null],
    [styled(36_617, style), 3, 4],
  ];

  it.each([1, 2])("reads date cells of style %i, shared strings and numbers kept as text", async (style) => {
    expect(await read(workbook({ Data: sheet(style) }))).toMatchObject({
      dates: ["2000-01", "2000-02", "2000-03", "2000-04"],
      columns: { "S&P": [1.5, null, 2, 3], y: [2.5, 3, null, 4] },
      codes: [],
    });
  });

  it("counts days from 1904 where the workbook does", async () => {
    expect((await read(workbook({ Data: sheet(1) }, { properties: 'date1904="1"' }))).dates[0]).toBe("2004-01");
  });

  it("passes over a cover sheet, and takes any sheet by name or number", async () => {
    const bytes = workbook({ README: [["Downloaded in", 2024]], Data: sheet(1), More: [["z"], [7], [8]] });
    expect(await read(bytes)).toMatchObject({ report: { sheet: "Data" }, codes: ["several-sheets"] });
    for (const wanted of ["more", 3]) expect((await read(bytes, { sheet: wanted })).columns).toEqual({ z: [7, 8] });
    expect(await refusal(read(bytes, { sheet: "Dta" }))).toMatch(/Did you mean "Data"/);
  });

  it("refuses a formula's error", async () => {
    const { frame } = await read(
      workbook({
        S: [
          ["x", "y"],
          [1, 1],
          [{ value: "#DIV/0!", attributes: 't="e"' }, 2],
          [3, 3],
        ],
      }),
    );
    expect(await refusal(() => numericColumn(frame, "x"))).toMatch(/row 3.*#DIV\/0!/);
  });

  it("refuses what is too large, too deep or cut short", async () => {
    const noise = range(150_000).map(Math.sin).join();
    const bytes = Buffer.from(workbook({ S: sheet(1) }, { parts: { "xl/workbook.xml": noise } }));
    expect(await refusal(read(bytes.subarray(0, 300)))).toMatch(/cannot be read as a workbook/);
    bytes.writeUInt32LE(6e8, bytes.lastIndexOf("xl/workbook.xml") - 22);
    expect(await refusal(read(bytes))).toMatch(/bytes unpacked/);
    const withSheet = (xml) => read(workbook({ S: [] }, { parts: { "xl/worksheets/0.xml": xml } }));
    expect(await refusal(withSheet('<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>'))).toMatch(
      /limit of .* cells/,
    );
    expect(await refusal(withSheet("<a>".repeat(50)))).toMatch(/nesting/);
  });
});

describe("Stata", () => {
  const variables = [
    ["t", "int", "%tq", [-1, 0, 1]],
    ["b", "byte", "%8.0g", [100, 101, 127]],
    ["i", "int", "%8.0g", [-32_767, 32_740, 32_741]],
    ["l", "long", "%12.0g", [2_147_483_620, 2_147_483_621, -5]],
    ["f", "float", "%9.0g", [0.25, 2 ** 127, 2 ** 127 * (1 + 2 ** -12)]],
    ["d", "double", "%10.0g", [0.1, 2 ** 1023, -2]],
    ["s", "str", "%8s", ["é", "", "eightish"]],
  ];

  it.each([113, 114, 115, 117, 118, 119])(
    "reads format %i in both byte orders, with its missing codes",
    async (release) => {
      for (const littleEndian of [true, false]) {
        expect(await read(stata(release, variables, littleEndian))).toMatchObject({
          dates: ["1959Q4", "1960Q1", "1960Q2"],
          columns: {
            b: [100, null, null],
            i: [-32_767, 32_740, null],
            l: [2_147_483_620, null, -5],
            f: [0.25, null, null],
            d: [0.1, null, -2],
            s: ["é", "", "eightish"],
          },
        });
      }
    },
  );

  it.each([
    ["%tm", 234, 1, "1979-07"],
    ["%tdCCYY-NN-DD", 14_610, 1, "2000-01-01"],
    ["%d", -1, 1, "1959-12-31"],
    ["%tw", 53, 1, "1961-01-08"],
    ["%tc", 14_610.5 * 86_400_000, 86_400_000, "2000-01-01"],
    ["%ty", 1979, 1, "1979"],
  ])("reads dates of format %s", async (format, first, step, label) => {
    const bytes = stata(118, [
      ["x", "byte", "%g", range(6)],
      ["t", "double", format, range(6).map((t) => first + step * t)],
    ]);
    expect((await read(bytes)).dates[0]).toBe(label);
  });

  it("refuses a file that is cut short or too old", async () => {
    expect(await refusal(read(stata(114, variables).subarray(0, -1)))).toMatch(/ends too soon/);
    expect(await refusal(read(stata(110, variables)))).toMatch(/format 110/);
  });
});

it("reads Parquet in several row groups", async () => {
  const columnData = [
    { name: "when", data: range(3).map((t) => new Date(Date.UTC(2000, t, 1))), type: "TIMESTAMP" },
    { name: "x", data: [1.5, null, 3], type: "DOUBLE" },
    { name: "n", data: [1n, 2n, 3n], type: "INT64" },
    { name: "s", data: ["a", "b", null], type: "STRING" },
  ];
  const bytes = new Uint8Array(parquetWriteBuffer({ columnData, rowGroupSize: 2 }));
  expect(await read(bytes)).toMatchObject({
    dates: ["2000-01", "2000-02", "2000-03"],
    columns: { x: [1.5, null, 3], n: [1, 2, 3], s: ["a", "b", ""] },
  });
  expect(await refusal(read(bytes.subarray(0, 100)))).toMatch(/cannot be read as Parquet/);
});
