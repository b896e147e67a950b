import { selectTimeSeries } from "@shockwise/core";
import { describe, expect, it } from "vitest";
import { range, refusal } from "#testing";
import { loadData } from "../src";
import { lines, pad, read } from "./support";
import { stata, workbook } from "./writers";

const span = ({ dates }) => [dates[0], dates.at(-1), dates.length];
const series = (dates) =>
  lines(
    "date,x",
    dates.map((date, t) => `${date},${t}.5`),
  );

describe("dates", () => {
  it.each([
    [range(30).map((t) => 1959 + t / 12 - t * 1e-13), ["1959-01", "1961-06", 30]],
    [range(240).map((t) => (1959 + t * 0.0833).toFixed(4)), ["1959-01", "1978-12", 240]],
    [
      ["1999-S2", "2000-S1", "2000-S2"],
      ["1999H2", "2000H2", 3],
    ],
  ])("that drift or count half-years are read: %#", async (dates, expected) => {
    expect(span(await read(series(dates)))).toEqual(expected);
  });

  it("of several frequencies give the highest, or the one that is asked for", async () => {
    const text = series(["1999", "2000", ...range(8).map((t) => `${1999 + (t >> 2)} Q${(t % 4) + 1}`)]);
    const quarters = await read(text);
    expect([span(quarters), quarters.columns.x[0]]).toEqual([["1999Q1", "2000Q4", 8], 2.5]);
    expect(quarters.warnings).toMatch(/2 annual dates left out/);
    expect((await read(text, { frequency: "annual" })).columns.x).toEqual([0.5, 1.5]);
    expect(await refusal(read(text.replace("1999 Q4", "2001")))).toMatch(/cannot be read like the others/);
  });

  it("before 1900 may be text among date cells, but no later ones", async () => {
    const cells = [1, 32, 61].map((value) => ({ value, attributes: 's="1"' }));
    const book = (texts) => workbook({ S: [["date", "x"], ...[...texts, ...cells].map((date, t) => [date, t])] });
    expect(span(await read(book(["10/1/1899", "11/1/1899", "12/1/1899"])))).toEqual(["1899-10", "1900-03", 6]);
    expect(await refusal(read(book(["10/1/1999", "11/1/1999", "12/1/1999"])))).toMatch(/cannot be read/);
  });

  it("in UTC are doubted even if only the summer's are shifted", async () => {
    expect((await read(series(["2021-03-28T00:00:00Z", "2021-03-28T23:00:00Z"]))).codes).toEqual(["time-zone-assumed"]);
  });
});

describe("Stata", () => {
  const withTime = (format, first) =>
    stata(118, [
      ["date", "int", format, range(6).map((t) => first + t)],
      ["rate", "str", "%8s", ["1.5", "", "2", ".", "-3", "4e1"]],
      ["county", "str", "%8s", ["01", "02", "11", "12", "13", "14"]],
    ]);

  it("counts half-years, and gives numbers that are stored as text", async () => {
    const found = await read(withTime("%th", 81));
    expect([span(found), found.columns.rate]).toEqual([
      ["2000H2", "2003H1", 6],
      [1.5, null, 2, null, -3, 40],
    ]);
    expect(found.columns.county[0]).toBe("01");
  });

  it("does not take business days for years", async () => {
    const { dates, columns, warnings } = await read(withTime("%tbnyse", 1991));
    expect([dates, columns.date[0]]).toEqual([undefined, 1991]);
    expect(warnings).toMatch(/business days/);
  });

  it("passes over an alias", async () => {
    const { columns, warnings } = await read(
      stata(120, [
        ["a", "alias", "%g", [0, 0]],
        ["x", "byte", "%g", [5, 7]],
      ]),
    );
    expect(columns).toEqual({ x: [5, 7] });
    expect(warnings).toMatch(/"a" cannot be read/);
  });
});

describe("dates across", () => {
  const years = range(6).map((t) => 2010 + t);

  it.each([
    [years.map((year) => `${year} [YR${year}]`).join(), ""],
    [`${years},Estimates start after`, ",2013"],
  ])("are found in %s", async (header, extra) => {
    const found = await read(lines(`Series,${header}`, `gdp,1,2,3,4,5,6${extra}`));
    expect([span(found), found.columns]).toEqual([["2010", "2015", 6], { gdp: [1, 2, 3, 4, 5, 6] }]);
  });

  it("may be years above quarters, with annual totals between", async () => {
    const found = await read(
      lines("Line,,1959,,,,,1960,,,", ",,I,II,III,IV,Year,I,II,III,IV", "1,Goods,1,2,3,4,10,5,6,7,8"),
    );
    expect([span(found), found.columns.Goods]).toEqual([
      ["1959Q1", "1960Q4", 8],
      [1, 2, 3, 4, 5, 6, 7, 8],
    ]);
    expect(found.report.leftOut).toEqual(["Year"]);
  });

  it("lose no series without a word", async () => {
    const text = lines(
      `geo,${years}`,
      "AT,1 p,2 bp,: c,4 e,5 (r),6*",
      "BE,:,:,:,:,:,:",
      "",
      `geo,${years}`,
      "CH,1,2,3,4,5,6",
    );
    const { columns, warnings } = await read(text);
    expect(columns).toEqual({ AT: [1, 2, null, 4, 5, 6] });
    expect(warnings).toMatch(/beside "BE".*dates in line 5.*"AT" carry a flag/s);
  });
});

it("takes a unit for no flag", async () => {
  expect((await read("x,y\n1,1\n2 bn,2\n3,3\n")).frame.faults.has("x")).toBe(true);
});

it("widens a long file with one late flag", async () => {
  const row = (i) => `${1000 + (i >> 1)}-01-01,${"ab"[i % 2]},${i},${i === 1996 ? "p" : ""}`;
  expect(Object.keys((await read(lines("date,geo,value,mark", range(2000).map(row)))).columns)).toEqual(["a", "b"]);
});

it("reads a header of several rows down each column", async () => {
  const text = lines(",,,Total", ",,Real,Real", "Date,Price,Price,Price", "1871.01,1,2,3", "1871.02,1,2,3");
  expect(Object.keys((await read(text)).columns)).toEqual(["Price", "Real Price", "Total Real Price"]);
});

it("follows a workbook's relationships, and unescapes its text", async () => {
  const parts = {
    "xl/_rels/workbook.xml.rels": `<Relationships><Relationship Id="r0" Target="/XL/worksheets/0.xml"/><Relationship Id="s" Type="x/sharedStrings" Target="../words.xml"/></Relationships>`,
    "words.xml": "<sst><si><t>Real_x000D_\nGDP</t></si></sst>",
  };
  const bytes = workbook(
    {
      S: [
        [{ value: 0, attributes: 't="s"' }, "a_x005F_x000D_"],
        [1, 2],
        [3, 4],
      ],
    },
    { parts },
  );
  expect((await read(bytes)).columns).toEqual({ "Real GDP": [1, 3], a_x000D_: [2, 4] });
});

describe("events", () => {
  const meetings = lines(
    "date,s",
    "1990-02-08,1",
    "1990-03-28,2",
    "1990-05-16,4",
    "1990-05-02,8",
    "1990-08-22,",
    "1990-10-03,16",
  );

  it.each([
    ["sum", [1, 2, 0, 12, 0, 0, null, 0, 16]],
    ["last", [1, 2, null, 4, null, null, null, null, 16]],
  ])("give their %s in every month", async (aggregate, values) => {
    const found = await read(meetings, { frequency: "monthly", aggregate });
    expect([span(found), found.columns.s, found.codes]).toEqual([
      ["1990-02", "1990-10", 9],
      values,
      ["events-aggregated"],
    ]);
  });

  it("may be a sparse column among daily series", async () => {
    const sizes = { 3: 1, 40: 2, 52: 4, 100: 8, 135: 16 };
    const days = range(151).map(
      (t) => `${new Date(Date.UTC(2021, 0, 1 + t)).toISOString().slice(0, 10)},1,${sizes[t] ?? ""}`,
    );
    const { columns } = await read(lines("date,x,s", days), { frequency: "monthly", aggregate: "sum" });
    expect(columns).toEqual({ x: [31, 28, 31, 30, 31], s: [1, 6, 0, 8, 16] });
  });

  it("are not seen in a series that skips a month", async () => {
    const text = series([1, 2, 3, 4, 6, 7, 8, 9].map((month) => `2000-${pad(month)}-01`));
    expect((await read(text, { frequency: "quarterly", aggregate: "sum" })).columns.x).toEqual([4.5, null, 19.5]);
    const { frame } = await read(text, { frequency: "monthly", aggregate: "sum" });
    expect(await refusal(() => selectTimeSeries(frame, ["x"]))).toMatch(/no row for 2000-05/);
  });
});

describe("a long panel of returns", () => {
  const content = lines(
    "id,date,ret,MKT",
    range(6).map((i) => `${7 + (i % 2)},2000-0${1 + (i >> 1)},${i}.5,${i >> 1}.25`),
  );

  it.each([
    [{ factors: ["mkt"] }, ["7", "8", "MKT"]],
    [{ data: { valueColumn: "ret" } }, ["7", "8", "MKT"]],
    [{ data: { seriesColumn: "id" } }, ["ret_7", "ret_8", "MKT"]],
    [{ data: { seriesColumn: "id" }, y: "MKT_7" }, ["ret_7", "ret_8", "MKT_7", "MKT_8"]],
    [{ y: "ret", exogenous: ["MKT"] }, ["id", "ret", "MKT"]],
  ])("has, for %j, the columns %j", async (spec, names) => {
    const { frame } = await loadData([{ content }], spec);
    expect([...frame.columns.keys()]).toEqual(names);
    if (frame.rows === 3)
      expect([1, 2].map((j) => [...frame.columns.get(names[j])])).toEqual([
        [1.5, 3.5, 5.5],
        [0.25, 1.25, 2.25],
      ]);
  });
});
