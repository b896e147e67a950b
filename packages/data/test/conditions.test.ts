import { rowLabel, selectCrossSection, selectTimeSeries } from "@shockwise/core";
import { describe, expect, it } from "vitest";
import { range, refusal } from "#testing";
import { readData } from "../src";
import { lines, read } from "./support";

const survey = "DATE,x,region,west\n2000Q3,-1,west,1\n2000Q4,0,east,2\n2001Q1,,NA,3\n2001Q2,4,west,4\n";
const panel = lines("firm,year,x", "a,2000,1", "b,2002,30", "a,2001,2", "b,2001,20", "a,2003,4", "b,2000,10");

describe("formulas", () => {
  it.each([
    ["x > 0", [0, 0, null, 1]],
    ["-1 <= x < 4", [1, 1, null, 0]],
    ['region == "west"', [1, 0, null, 1]],
    ["'west' != region", [0, 1, null, 0]],
    ['"west" >= 3', [0, 0, 1, 1]],
    ['region not in ("east")', [1, 0, null, 1]],
    ["west in (1, 4) | x = 0", [1, 1, null, 1]],
    ["x > 0 or west == 3", [0, 0, 1, 1]],
    ["x > 0 and west != 3", [0, 0, 0, 1]],
    ["not x > 0 and west > 1", [0, 1, null, 0]],
    ["2 * (x >= 0)", [0, 2, null, 2]],
    ["if(x > 0, sqrt(x), 7)", [7, 7, null, 2]],
    ["if(x >= 0, x)", [null, 0, null, 4]],
    ['if(x > 0, "west", "low")', ["low", "low", "", "west"]],
    ["missing(x) + missing(region, west)", [0, 0, 2, 0]],
    ["trend()", [1, 2, 3, 4]],
    ["10 * year() + quarter()", [20003, 20004, 20011, 20012]],
    ["during(2000Q4)", [0, 1, 0, 0]],
    ['during(2000-10, "2001Q1")', [0, 1, 1, 0]],
    ["date == 2001", [0, 0, 1, 1]],
    ["2000-12 < DATE", [0, 0, 1, 1]],
  ])("compute %s", async (formula, values) => {
    const { columns, codes } = await read(survey, undefined, `y = ${formula}`);
    expect([columns.y, codes]).toEqual([values, []]);
  });

  it.each([
    ['y = region != "West"', /value "West" in region. Did you mean "west"/],
    ["y = region == east", /in quotation marks: "east"/],
    ["y = region > 1", /text is compared with a number/],
    ['y = x == "high"', /x holds numbers/],
    ['y = if(x > 0, "a", 1)', /between text and a number/],
    ["y = during(2001Q2, 2000Q3)", /the earlier first/],
    ["y = month()", /are quarterly/],
    ["x == 1", /--where/],
  ])("refuse %s", async (series, message) => {
    expect(await refusal(read(survey, undefined, series))).toMatch(message);
  });

  it("warn where a selection was meant", async () => {
    expect((await read(survey, undefined, "west = 1")).warnings).toMatch(/--where "west == 1"/);
  });

  it("match a typed decimal in a column of single precision", async () => {
    const text = lines("a,b", `${Math.fround(0.1)},1`, "0.5,2");
    expect((await read(text, undefined, "y = a == 0.1")).columns.y).toEqual([1, 0]);
  });

  it("keep NA among codes of two capitals", async () => {
    expect((await read("iso,x\nNA,1\nZA,2\n")).columns.iso).toEqual(["NA", "ZA"]);
  });
});

describe("lags in a panel", () => {
  const rows = { seriesColumn: "none" };

  it("stay within a unit, in any order of rows", async () => {
    const { frame, columns, warnings } = await read(panel, rows, "y = lag(x)");
    const lagOf = Object.fromEntries(columns.x.map((x, row) => [x, columns.y[row]]));
    expect([frame.rows, lagOf]).toEqual([6, { 1: null, 2: 1, 4: null, 10: null, 20: 10, 30: 20 }]);
    expect(warnings).toMatch(/within each value of "firm"/);
    expect((await read(panel, { ...rows, unit: "firm" }, "y = lag(x)")).codes).toEqual([]);
  });

  it("follow a counter where there are no dates", async () => {
    const text = lines("id,t,x", "7,1,1.5", "7,2,2.5", "7,3,4.5", "9,1,0.5", "9,2,3.5", "9,3,7.5");
    expect((await read(text, undefined, "y = diff(x)")).columns.y).toEqual([null, 1, 2, null, 3, 4]);
  });

  it("ask where two columns could be the unit", async () => {
    const text = lines(
      "year,id,rank,x",
      range(8).map((i) => `${2000 + (i >> 1)},${i % 2},${(i + (i >> 1)) % 2},${i}.5`),
    );
    expect(await refusal(read(text, undefined, "y = lag(x)"))).toMatch(/--data.unit/);
    expect((await read(text, { unit: "id" }, "y = diff(x)")).columns.y).toEqual([null, null, 2, 2, 2, 2, 2, 2]);
  });
});

describe("where", () => {
  const undated = lines(
    "x,z",
    range(6).map((i) => `${i + 0.5},${i % 3}`),
  );

  it("keeps the rows that meet it, after the series are made", async () => {
    const options = { series: "y = lag(west)", where: 'region == "west" and y > 0' };
    const frame = await readData(survey, options);
    expect([frame.columns.get("y"), rowLabel(frame, 0)]).toEqual([Float64Array.of(3), "2001Q2"]);
    expect(frame.reading).toMatchObject({ options, warnings: [{ code: "condition-unknown", value: 2 }] });
  });

  it("leaves the numbers of the rows as they were", async () => {
    const frame = await readData(undated, { where: "z != 1" });
    const { rows, columns } = selectCrossSection(frame, ["x"], { from: 3, to: 4 });
    expect([Array.from(rows, (row) => rowLabel(frame, row)), [...columns[0]]]).toEqual([
      [3, 4],
      [2.5, 3.5],
    ]);
  });

  it.each([
    [survey, "west != 2", "west", "2000Q3 and 2001Q1"],
    [undated, "z != 1", "x", "rows 1 and 3"],
    ["date,x\n2024-07-01,1\n2024-07-02,-1\n2024-07-03,2\n", "x > 0", "x", "2024-07-01 and 2024-07-03"],
  ])("leaves no gap in a time series: %#", async (text, where, name, gap) => {
    const frame = await readData(text, { where });
    expect(await refusal(() => selectTimeSeries(frame, [name]))).toMatch(new RegExp(`between ${gap}.*"exclude"`));
  });

  it("makes a time series of one unit of a panel", async () => {
    const frame = await readData(panel, { where: "firm == 'b'" });
    expect([...selectTimeSeries(frame, ["x"]).columns[0]]).toEqual([10, 20, 30]);
  });

  it.each([
    ["west > 9", /holds in no row/],
    ["west", /neither true nor false/],
    ["west >", /ends too soon/],
  ])("refuses %s", async (where, message) => {
    expect(await refusal(readData(survey, { where }))).toMatch(message);
  });
});

it("names both sides of a jump in a counter of time, and takes no lag across it", async () => {
  const text = lines(
    "time,x",
    [77, 78, 79, 90, 91].map((t) => `${t},${t}.5`),
  );
  const { warnings, columns } = await read(text, undefined, "y = diff(x)");
  expect(warnings).toMatch(/jumps from 79 to 90 in line 5/);
  expect(columns.y).toEqual([null, 1, 1, null, 1]);
  expect((await readData(text, { where: "[time] <= 79" })).reading.warnings).toEqual([]);
});
