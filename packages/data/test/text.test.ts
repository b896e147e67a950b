import { numericColumn } from "@shockwise/core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { range, refusal } from "#testing";
import { inspectFrame, readData } from "../src";
import { parseNumber } from "../src/grid/numbers";
import { lines, read } from "./support";

const body = ["1979Q3,1.5,10", "1979Q4,-2.25,20", "1980Q1,3,30"];
const clean = lines("date,x,y", body);
const expected = { dates: ["1979Q3", "1979Q4", "1980Q1"], columns: { x: [1.5, -2.25, 3], y: [10, 20, 30] } };
const picked = ({ dates, columns }) => ({ dates, columns });

describe("dialects", () => {
  it.each([
    ["semicolons and decimal commas", clean.replaceAll(",", ";").replaceAll(".", ",")],
    ["tabs and decimal commas", clean.replaceAll(",", "\t").replaceAll(".", ",")],
    ["runs of spaces", clean.replaceAll(",", "   ").replace(/^/gm, " ")],
    ["spaces under a title", `US quarterly data\n${clean.replaceAll(",", " ")}`],
    ["spaces, with no heading over the dates", clean.replace("date,", "").replaceAll(",", " ")],
    ["bars", clean.replaceAll(",", "|")],
    ["a declared separator", `sep=;\n${clean.replaceAll(",", ";")}`],
    ["quoted decimal commas", clean.replace(/(-?\d)\.(\d+)/g, '"$1,$2"')],
    ["every cell quoted", clean.replace(/[^,\n]+/g, '"$&"')],
    ["a separator at each line's end", clean.replaceAll("\n", ",\n")],
    ["an empty first column", clean.replace(/^(?=.)/gm, ",")],
    ["carriage returns alone", clean.replaceAll("\n", "\r")],
    ["doubled carriage returns", clean.replaceAll("\n", "\r\r\n")],
    ["percent signs and a typeset minus", clean.replace(/(\d)\n/g, "$1%\n").replace("-", "−")],
    ["UTF-16 with a mark", Buffer.from(`\ufeff${clean}`, "utf16le")],
    ["big-endian UTF-16 without one", Buffer.from(clean, "utf16le").swap16()],
    [
      "titles, metadata and a footer",
      lines(
        "Output, prices, and rates",
        "Decimals,2",
        "",
        "date,x,y",
        "unit,%,bn",
        body,
        "",
        "1) Provisional",
        "2024-11-22",
      ),
    ],
    ["a title that spans lines", lines('"Two\nlines",,', "date,x,y", body)],
    ["empty rows among the data", lines("date,x,y", "", body[0], ",,", body.slice(1))],
    ["a second header row", lines(",x,y", "date,Output,Prices", body)],
    ["a numbered footnote", lines("date,x,y", body, "1,Revised in the second estimate,")],
  ])("reads %s", async (_, content) => {
    expect(picked(await read(content))).toEqual(expected);
  });

  it("reads a Windows code page, and says which", async () => {
    const bytes = Buffer.from("date,Pr\xe9\x80\n1979,1\n1980,2\n", "latin1");
    expect(await read(bytes)).toMatchObject({ columns: { "Pré€": [1, 2] }, codes: ["encoding-assumed"] });
    expect((await read(bytes, { encoding: "windows-1251" })).columns).toEqual({ PrйЂ: [1, 2] });
  });
});

it("reads letters of several bytes anywhere in a long file", async () => {
  const names = range(20_000).map((i) => (i % 3001 < 2 ? `Côte ${i} €` : `n${i}`));
  const { columns, report } = await read(
    Buffer.from(
      lines(
        "name,x",
        names.map((name, i) => `${name},${i}`),
      ),
    ),
  );
  expect([report.encoding, columns]).toEqual(["utf-8", { name: names, x: range(20_000) }]);
});

describe("numbers", () => {
  it.each([
    ['x,y\n"1,234.5",1\n"(2,000.0)",2\n', [1234.5, -2000]],
    ["x;y\n1.234,5;1\n2.000;2\n", [1234.5, 2000]],
    ["x;y\n1 234,5;1\n1\u00a0000\u00a0000;2\n", [1234.5, 1e6]],
    ["x;y\n1'234.5;1\n$2.5e3;2\n", [1234.5, 2500]],
    ["x,y\n1.5-,1\n２．５,2\n", [-1.5, 2.5]],
    ["x\ty\n1,234,567\t1\n2,000\t2\n", [1234567, 2000]],
  ])("reads %j", async (text, x) => {
    expect((await read(text)).columns.x).toEqual(x);
  });

  it("asks where a mark may be either", async () => {
    const text = "x;y\n1.234;1\n2.500;2\n";
    expect(await refusal(read(text))).toMatch(/"2.500" may mark decimals or thousands.*--data.decimal/);
    expect((await read(text, { decimal: "comma" })).columns.x).toEqual([1234, 2500]);
    expect((await read('x,y\n"1,234",1\n"2,500",2\n')).codes).toEqual(["decimal-mark-assumed"]);
  });

  it("warns where only some values are in percent", async () => {
    expect((await read("x,y\n5%,5%\n0.05,0\n")).warnings).toMatch(/^Column "x".*percent sign.*too\.$/);
  });

  it("rounds every decimal as JavaScript does", () => {
    const decimals = fc
      .tuple(fc.double({ min: -1e9, max: 1e9, noNaN: true }), fc.nat(12))
      .map(([x, digits]) => x.toFixed(digits));
    fc.assert(
      fc.property(
        decimals,
        (text) => parseNumber(text, ".") === Number(text) && parseNumber(text.replace(".", ","), ",") === Number(text),
      ),
      { seed: 1, numRuns: 3000 },
    );
  });
});

describe("tables and headers", () => {
  const two = lines(
    "Monthly",
    ",a,b",
    "192607,1,2",
    "192608,3,4",
    "",
    "Annual",
    ",a,b",
    "1927,5,6",
    "1928,7,8",
    "",
    "Copyright 2021",
  );

  it("reads the first of several tables, says so, and reads another on request", async () => {
    const first = await read(two);
    expect(first).toMatchObject({
      dates: ["1926-07", "1926-08"],
      report: {
        headerRow: 2,
        skipped: [
          [1, 1],
          [5, 11],
        ],
      },
    });
    expect(first.warnings).toMatch(/2 tables.*--data.table.*"Annual"/);
    expect(await read(two, { table: 2 })).toMatchObject({ dates: ["1927", "1928"], columns: { a: [5, 7] }, codes: [] });
  });

  it.each([
    [lines(",US,,DE,", ",gdp,cpi,gdp,cpi", "1990,1,2,3,4", "1991,1,2,3,4"), ["US gdp", "US cpi", "DE gdp", "DE cpi"]],
    [lines(",Rates,", ",short,long", "1990,1,2", "1991,1,2"), ["short", "long"]],
    [lines("Source: FRED, St. Louis", "date,x", "1990,1", "1991,2"), ["x"]],
    [lines("Description,Yield", "Time Period,Y1", "1990,1", "1991,2"), ["Yield"]],
    [lines("date,1,5,10", "1990-01,1,2,3", "1990-02,1,2,3"), ["1", "5", "10"]],
    [lines("Deciles", "", ",1,2", "199001,1,2", "199002,1,2"), ["1", "2"]],
    [lines("id,1,2", "7,1,2", "9,1,2"), ["id", "1", "2"]],
    [lines('"","date","x"', '"1",1990-01-01,5', '"2",1990-02-01,6'), ["column1", "x"]],
    [lines("1,2", "3,4"), ["column1", "column2"]],
    [lines("__proto__,constructor", "1,2", "3,4"), ["__proto__", "constructor"]],
  ])("names the columns of %j", async (text, names) => {
    const { frame } = await read(text);
    expect([[...frame.columns.keys()], frame.rows]).toEqual([names, 2]);
  });

  it("takes the header and the span of lines as given", async () => {
    const text = lines(",Output,Prices", ",x,y", "1979Q2,0,0", body, "1980Q2,0");
    expect(picked(await read(text, { headerRow: 2, firstRow: 4, lastRow: 6 }))).toEqual(expected);
  });

  it("leaves out a total, with a warning", async () => {
    const result = await read(lines("date,x,y", body, "Mean,0.75,20"));
    expect([picked(result), result.codes]).toEqual([expected, ["line-skipped"]]);
  });

  it("warns of a last row of words, which may be a footer or a fault", async () => {
    expect((await read("x\n1\n4\noops\n")).warnings).toMatch(/line 4 was left out.*"oops"/);
  });

  it("keeps the rows of a cross-section that have only a name", async () => {
    expect((await read("country,x,y\nA,1,2\nB,,\nC,3,4\n")).columns).toEqual({
      x: [1, null, 3],
      y: [2, null, 4],
      country: ["A", "B", "C"],
    });
  });
});

describe("missing values", () => {
  it("knows the usual marks, and counts them", async () => {
    const marks = ["", ".", "-", "...", "NA", "NaN", "#N/A", "-99.99", "-999"];
    const { columns, report } = await read(
      lines(
        "Missing data are -99.99 or -999",
        "",
        "x,y",
        "1,0",
        marks.map((mark) => `${mark},0`),
      ),
    );
    expect(columns.x).toEqual([1, ...marks.map(() => null)]);
    expect(report.missing).toEqual(marks.map((mark) => ({ mark, count: 1 })));
  });

  it("takes a blank line in a single column for a missing value", async () => {
    expect((await read("x\n1\n\n3\n")).columns.x).toEqual([1, null, 3]);
  });

  it("keeps -999 in a balance that runs below it", async () => {
    const text = "x,y\n-1200,1\n-999,-999\n300,2\n";
    expect(await read(text)).toMatchObject({
      columns: { x: [-1200, -999, 300], y: [1, null, 2] },
      codes: ["missing-code-assumed", "likely-missing-code"],
    });
    expect((await read(text, { frenchCodes: false })).columns.y).toEqual([1, -999, 2]);
  });

  it("warns of a likely code, and takes the user's", async () => {
    const text = "x,y,z\n123456789,s,998\n0.1,2,999\n0.2,3,990\n";
    expect((await read(text)).warnings).toMatch(/^Column "x".*--data.missing=123456789\.$/);
    expect(await read(text, { missing: [123456789, "s"] })).toMatchObject({
      columns: { x: [null, 0.1, 0.2], y: [null, 2, 3] },
      codes: [],
    });
  });

  it.each([
    [clean.replace("1.5", "oops"), 2],
    [clean.replace("3,30", "oops,30"), 4],
    ["x,y\noops,1\n2,3\n4,5\n", 2],
    ["x,y\n1,2\n2,3\noops,5\n", 4],
    ["x,y\n1,2\noops,bad\n4,5\n6,7\n", 3],
    ["x\n1\noops\n4\n", 3],

    ["date,x\n1990,oops\n1991,1\n1992,2\n", 2],
  ])("refuses the stray word in %j by line and column", async (text, line) => {
    const { frame } = await read(text);
    expect(await refusal(() => numericColumn(frame, "x"))).toMatch(
      new RegExp(`"x".*line ${line} .*"oops".*--data.missing`),
    );
  });
});

it("summarises numbers and text", async () => {
  expect(inspectFrame(await readData('date,x,"a, b"\r\n1979Q4,1.5,u\r\n1980Q1,,v\r\n1980Q2,-2.5e1,\r\n'))).toEqual({
    rows: 3,
    frequency: "quarterly",
    from: "1979Q4",
    to: "1980Q2",
    columns: [
      { name: "x", count: 2, mean: -11.75 },
      { name: "a, b", count: 2, mean: null },
    ],
  });
});

it.each([
  ["", /empty/],
  ["x,y\n", /no rows/],
  ["x,y\n1,2\n3\n", /Line 3.*--data.fill-short-rows/],
  ["date,x\n1990,1,5\n1991,2,5\n", /Line 2.*3 cells/],
  ["x\n1,5\n2,5\n", /Line 2.*--data.separator/],
  ["date x y\n1990 1 2\n1991 3\n1992 4 5\n", /Line 3/],
  ['x,y\n1,"2\n3,4\n', /quotation mark in line 2/],
  ["x,x\n1,2\n", /two columns named "x"/],
  [Buffer.from("<!DOCTYPE html><p>1,2"), /web page/],
  [Buffer.from("d0cf11e0a1b11ae100", "hex"), /cannot be read as a workbook/],
])("refuses %j", async (content, message) => {
  expect(await refusal(readData(content))).toMatch(message);
});

it.each([
  ["columns", () => lines("x,y", "1,".repeat(100_001), "1,2")],
  [
    "cells",
    () =>
      lines(
        range(20_000)
          .map((j) => `x${j}`)
          .join(),
        Array(5001).fill("1,2"),
      ),
  ],
  ["bytes a line", () => `x\n${"1".repeat(5_000_001)}`],
])("refuses too many %s", async (unit, make) => {
  expect(await refusal(readData(make()))).toMatch(new RegExp(`limit of [\\d,]+ ${unit}`));
});
