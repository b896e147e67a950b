// The files are written by R, SciPy, pandas and LibreOffice, through the scripts beside them.
import { gzipSync } from "node:zlib";
import { strToU8, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { range, refusal } from "#testing";
import { file, read } from "./support";

const months = ["2000-01", "2000-02", "2000-03", "2000-04"];

describe("R", () => {
  it.each(["gzip", "xz", "bzip2"])("gives a data frame that is packed by %s", async (packing) => {
    const { dates, columns, report, warnings } = await read(file(`frame-${packing}.rds`));
    expect([dates, report.packing]).toEqual([months, [packing]]);
    expect(columns).toEqual({
      x: [1.5, null, -3, 4],
      n: [1, 2, 3, 4],
      ok: [1, 0, null, 1],
      code: [11, 12, 13, 14],
      region: ["west", "east", "", "süd"],
      grade: ["3", "1", "3", "2"],
    });
    expect(warnings).toMatch(/"notes" cannot be read/);
  });

  it("gives a workspace's largest table, past its code and models, and names the others", async () => {
    const { report, warnings } = await read(file("workspace.RData"));
    expect(report.objects).toEqual(["survey"]);
    expect(warnings).toMatch(/not "london" \(4 by 2\), "macro" \(5 by 2\)/);
  });

  it.each([
    ["london", ["2021-03-27", "2021-03-30"], { x: [1, 2, 3, 4] }],
    ["macro", ["1979Q3", "1980Q3"], { gdp: [1, 2, 3, 4, 5], cpi: [11, 12, 13, 14, 15] }],
    ["prices", ["2020-01-06", "2020-01-09"], { open: [1, 2, 3, 4], close: [5, 6, 7, 8] }],
    ["rates", ["1999-11", "2000-01"], { rates: [2, 3, 5] }],
    ["nested", ["1990", "1992"], { u: [7, 8, 9], v: [4, 5, 6] }],
    ["nested$v", ["1990", "1992"], { v: [4, 5, 6] }],
  ])("gives the object %s with its dates", async (object, span, expected) => {
    const { dates, columns, codes } = await read(file("workspace.RData"), { object });
    expect([[dates[0], dates.at(-1)], columns, codes]).toEqual([span, expected, []]);
  });

  it.each([
    [["nested.u", "later"], /does not have the rows of/],
    ["macr", /Did you mean "macro"/],
  ])("refuses the objects %j", async (object, message) => {
    expect(await refusal(read(file("workspace.RData"), { object }))).toMatch(message);
  });
});

describe("MATLAB", () => {
  it.each([4, 6])("gives the arrays of version %i side by side, named from the list that fits", async (version) => {
    const { dates, columns, codes } = await read(file(`version-${version}.mat`));
    expect([dates, codes]).toEqual([["1990Q1", "1990Q2", "1990Q3", "1990Q4"], ["names-assumed"]]);
    expect(columns).toEqual({ gdp: [1.5, null, -3, 4], cpi: [10, 20, 30, 40] });
    expect((await read(file(`version-${version}.mat`), { object: "data" })).columns.data_2).toEqual(columns.cpi);
  });

  it("gives the fields of a compressed struct, with its date numbers", async () => {
    const { dates, columns, warnings } = await read(file("version-7.mat"));
    expect([dates, columns]).toEqual([months, { y: [1, -2, 3, 4], who: ["é", "b", "c", "d"] }]);
    expect(warnings).toMatch(/"cube" cannot be read.*not "short"/s);
  });

  it("says how to save version 7.3", async () => {
    expect(await refusal(read(strToU8("MATLAB 7.3 MAT-file".padEnd(200))))).toMatch(/-v7/);
  });
});

describe("Parquet", () => {
  it("dates a timestamp in the zone that Arrow names", async () => {
    const { dates, columns, warnings } = await read(file("zone.parquet"));
    expect([dates, columns]).toEqual([months, { x: [1, 2, 3, 4] }]);
    expect(warnings).toMatch(/"list" cannot be read/);
  });

  it.each([
    ["Y", "1968", "1971"],
    ["Q", "1969Q3", "1970Q2"],
    ["Q-MAR", "1999Q2", "2000Q1"],
    ["M", "1969-11", "1970-02"],
    ["W-FRI", "2020-01-03", "2020-01-24"],
    ["B", "1969-12-31", "1970-01-05"],
  ])("dates pandas' periods of %s", async (date, first, last) => {
    const { dates } = await read(file("periods.parquet"), { date });
    expect([dates[0], dates[3]]).toEqual([first, last]);
  });
});

it("reads an xls workbook", async () => {
  const { dates, columns, report } = await read(file("libreoffice.xls"));
  expect([dates, report.sheet]).toEqual([months, "Data"]);
  expect(columns).toEqual({ Größe: [1.5, null, -3, 4], twice: [2, 4, 6, 8] });
  expect((await read(file("libreoffice.xls"), { sheet: "Words" })).columns).toEqual({
    n: range(40).map((n) => n * 10.25),
    word: range(40).map((n) => `${n}${"aé"[n % 2].repeat(200)}${"Ω".repeat(n % 3)}`),
    joined: range(40).map((n) => `row ${n}`),
  });
});

describe("archives", () => {
  const text = strToU8("year,x\n1990,1\n1991,2\n");

  it("give their one data file, through every layer", async () => {
    const zip = zipSync({
      "README.txt": text,
      "__MACOSX/._a.rds": text,
      "run.do": text,
      "in/a.rds": file("frame-xz.rds"),
    });
    expect((await read(zip)).report).toMatchObject({ format: "r", member: "in/a.rds", packing: ["zip", "xz"] });
    expect((await read(gzipSync(text))).columns.x).toEqual([1, 2]);
  });

  it("ask which of several", async () => {
    const zip = zipSync({ "in/a.csv": text, "in/b.xls": file("libreoffice.xls") });
    expect(await refusal(read(zip))).toMatch(/--data.member: "in\/a.csv" or "in\/b.xls"/);
    expect((await read(zip, { member: "B.xls" })).dates).toEqual(months);
  });

  it("are refused when they are cut short, too deep or too large", async () => {
    for (const packing of ["gzip", "xz", "bzip2"]) {
      expect(await refusal(read(file(`frame-${packing}.rds`).subarray(0, -9)))).toMatch(/cut short/);
    }
    expect(await refusal(read(gzipSync(gzipSync(gzipSync(gzipSync(text))))))).toMatch(/3 layers/);
    const zip = Buffer.from(zipSync({ "a.gz": gzipSync(Buffer.alloc(2000)) }, { level: 0 }));
    // The archive claims all but 1,000 of the bytes that may be unpacked, and the file inside takes the rest.
    zip.writeUInt32LE(5e8 - 1000, zip.lastIndexOf("a.gz") - 22);
    expect(await refusal(read(zip))).toMatch(/bytes unpacked/);
  });
});
