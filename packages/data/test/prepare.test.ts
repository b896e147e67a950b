import { describe, expect, it } from "vitest";
import { range, refusal } from "#testing";
import { lines, pad, read } from "./support";

const quarterly = "date,x,Mkt-RF\n2000Q1,1,2\n2000Q2,2,4\n2000Q3,4,0\n2000Q4,16,1\n";
const monthly = lines(
  "DATE,m",
  range(8).map((t) => `2000-${pad(t + 2)}-01,${t + 2}`),
);
const near = (values) => values.map((x) => (x === null ? null : expect.closeTo(x, 12)));
const ln2 = Math.LN2;

describe("series", () => {
  it.each([
    ["100 * log(X)", [0, 100 * ln2, 200 * ln2, 400 * ln2]],
    ["diff(x, 2)", [null, null, 3, 14]],
    ["growth(x)", [null, 400 * ln2, 400 * ln2, 800 * ln2]],
    ["growth(x, 2)", [null, null, 400 * ln2, 600 * ln2]],
    ["lag(x) * [Mkt-RF]", [null, 4, 0, 4]],
    ["lead(x)", [2, 4, 16, null]],
    ["ma(x, 3)", [null, null, 7 / 3, 22 / 3]],
    ["ma(x, 9)", [null, null, null, null]],
    ["demean(x)", [-4.75, -3.75, -1.75, 10.25]],
    ["8 / 4 / 2 - 1 - -x^2", [1, 4, 16, 256]],
    ["lag(x)^0", [null, 1, 1, 1]],
  ])("computes %s", async (formula, values) => {
    expect((await read(quarterly, undefined, { y: formula })).columns.y).toEqual(near(values));
  });

  it("builds on earlier series, under any name", async () => {
    const { frame } = await read(quarterly, undefined, ["x = 2 * x", "__proto__ = x + 1"]);
    expect([...frame.columns.get("__proto__")]).toEqual([3, 5, 9, 33]);
  });

  it("warns where a value is undefined", async () => {
    const { columns, warnings } = await read(quarterly, undefined, "y = x / 'Mkt-RF'");
    expect(columns.y).toEqual([0.5, 0.5, null, 16]);
    expect(warnings).toMatch(/"y" is undefined.*2000Q3/);
  });

  it("lags over a holiday, and never over a skipped period", async () => {
    const daily = "date,x\n2024-07-03,1\n2024-07-04,.\n2024-07-05,3\n2024-07-08,7\n";
    expect((await read(daily, undefined, "y = diff(x)")).columns.y).toEqual([null, null, 2, 4]);
    expect((await read(quarterly.replace("2000Q2,2,4\n", ""), undefined, "y = diff(x)")).columns.y).toEqual([
      null,
      null,
      12,
    ]);
  });

  it.each([
    ["log(x)", /no name/],
    ["y = lgo(x)", /no function "lgo"/],
    ["y = constructor(x)", /no function/],
    ["y = Mkt-RF", /brackets: \[Mkt-RF\]/],
    ["y = lag(x, 1.5)", /whole number/],
    ["y = (x", /ends too soon/],
    ["y = x; 1", /";"/],
    [`y = ${"(".repeat(40)}x`, /nested more than 32/],
  ])("refuses %s", async (series, message) => {
    expect(await refusal(read(quarterly, undefined, series))).toMatch(message);
  });
});

describe("aggregation", () => {
  it.each([
    ["mean", 5],
    ["sum", 15],
    ["first", 4],
    [{ M: "last" }, 6],
  ])("takes the %j of whole quarters only", async (aggregate, second) => {
    const { columns, codes } = await read(monthly, { frequency: "quarterly", aggregate });
    expect([columns.m.slice(0, 2), codes]).toEqual([[null, second], ["periods-incomplete"]]);
  });

  it("averages trading days, but not those of a month that has just begun", async () => {
    const days = range(40)
      .map((t) => new Date(Date.UTC(2021, 0, 4 + t)))
      .filter((day) => day.getUTCDay() % 6 > 0);
    const text = lines(
      "date,x",
      days.map((day) => `${day.toISOString().slice(0, 10)},${day.getUTCDate() === 18 ? "." : day.getUTCDate()}`),
    );
    expect((await read(text, { frequency: "monthly" })).columns.x).toEqual(near([(30 + 65 + 82 + 135) / 19, null]));
    const weekly = await read(text, { frequency: "weekly", aggregate: "last" });
    expect([weekly.dates[0], weekly.columns.x]).toEqual(["2021-01-08", [8, 15, 22, 29, 5, 12]]);
  });
});

describe("joins", () => {
  it("matches rows by date, and numbers a shared name", async () => {
    const { dates, columns } = await read([quarterly, "DATE;x\n2001-01-01;1,5\n2000-10-01;2,5\n"]);
    expect([dates.at(-1), columns.x_1, columns.x_2]).toEqual([
      "2001Q1",
      [1, 2, 4, 16, null],
      [null, null, null, 2.5, 1.5],
    ]);
  });

  it("asks before it mixes frequencies", async () => {
    expect(await refusal(read([quarterly, monthly]))).toMatch(
      /quarterly, but File 2 is monthly.*--data.frequency quarterly/,
    );
    expect((await read([quarterly, monthly], { frequency: "quarterly" }, "y = m / x")).columns.y).toEqual([
      null,
      2.5,
      2,
      null,
    ]);
  });

  it("takes options for each file", async () => {
    const { columns } = await read([quarterly, quarterly], { files: [{ missing: [16] }, {}] });
    expect([columns.x_1[3], columns.x_2[3]]).toEqual([null, 16]);
  });
});
