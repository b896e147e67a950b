import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { refusal } from "#testing";
import {
  fingerprint,
  formatPeriod,
  locateDate,
  numericColumn,
  parsePeriod,
  selectCrossSection,
  selectTimeSeries,
  toFrame,
} from "../src";

describe("dates", () => {
  it("read back as they are written", () => {
    const frequencies = fc.constantFrom("annual", "quarterly", "monthly", "daily");
    fc.assert(
      fc.property(frequencies, fc.integer({ min: 0, max: 9999 }), (frequency, period) => {
        expect(parsePeriod(formatPeriod(frequency, period))).toEqual({ frequency, period });
      }),
      { seed: 1 },
    );
  });

  it.each(["2021-02-29", "1979-13", "1979Q5", "79Q1", "1979-00-01"])("do not include %s", (text) => {
    expect(parsePeriod(text)).toBeUndefined();
  });

  it.each([
    [["2000-03-31", "2000-06-30", "2000-09-29"], "2000Q1"],
    [["2000-01-01", "2000-02-01", "2000-03-01"], "2000-01"],
    [["1999-12-31", "2000-12-31", "2001-12-31"], "1999"],
    [["2000-01-07", "2000-01-14", "2000-01-21"], "2000-01-07"],
  ])("take their frequency from the spacing of %j", (date, first) => {
    expect(selectTimeSeries(toFrame({ date, x: [1, 2, 3] }), ["x"]).labels[0]).toBe(first);
  });
});

const quarters = ["1979Q3", "1979Q4", "1980Q1", "1980Q2", "1980Q3", "1980Q4"];
const series = (columns, span) => selectTimeSeries(toFrame({ date: quarters, ...columns }), ["x"], span);
const x = [1, 2, 3, 4, 5, 6];

describe("a time series", () => {
  it("is trimmed at the ends, and says so", () => {
    const { labels, columns, warnings } = series({ x: [null, 2, 3, 4, 5, null] });
    expect([labels[0], ...columns[0]]).toEqual(["1979Q4", 2, 3, 4, 5]);
    expect(warnings).toMatchObject([{ code: "rows-dropped", value: 2 }]);
  });

  it("takes coarser and finer dates for its span", () => {
    expect(series({ x }, { from: 1980, to: "1980-05-15" }).labels).toEqual(["1980Q1", "1980Q2"]);
    expect(series({ x }, { to: "1979" }).labels).toEqual(["1979Q3", "1979Q4"]);
  });

  it("is in row order without dates", () => {
    expect(selectTimeSeries(toFrame({ x }), ["x"], { from: 2, to: 3 }).labels).toEqual([2, 3]);
  });

  it("passes over weekends and holidays in daily data", () => {
    const date = ["2024-07-03", "2024-07-04", "2024-07-05", "2024-07-08", "2024-07-09"];
    expect([...selectTimeSeries(toFrame({ date, x: [1, null, 3, 4, 5] }), ["x"]).columns[0]]).toEqual([1, 3, 4, 5]);
  });

  it.each([
    ["a gap", { x: x.with(2, null) }, {}, /"x" has no value at 1980Q1/],
    ["an infinite value", { x: x.with(2, Infinity) }, {}, /infinite at 1980Q1/],
    ["a skipped period", { x, date: [...quarters.toSpliced(2, 1), "1981Q1"] }, {}, /no row for 1980Q1/],
    ["a repeated period", { x, date: quarters.with(3, "1980Q1") }, {}, /1980Q1 appears more than once/],
    ["a span outside the data", { x }, { from: "1990" }, /from 1979Q3 to 1980Q4/],
    ["a span that is no date", { x }, { from: "spring" }, /not a date/],
    ["a word among numbers", { x: ["1", "n/a", "3", "4", "5", "6"] }, {}, /row 2 holds the text "n\/a"/],
    ["columns of unequal length", { x: [1] }, {}, /"x" has 1 values/],
  ])("refuses %s", async (_, columns, span, message) => {
    expect(await refusal(() => series(columns, span))).toMatch(message);
  });

  it("locates a date, or refuses one outside", async () => {
    expect(locateDate(series({ x }), 1980, "breaks")).toBe(2);
    expect(await refusal(() => locateDate(series({ x }), "1979Q2", "breaks"))).toMatch(/outside the sample/);
  });
});

it("a cross-section drops incomplete rows and counts them", () => {
  const { columns, warnings } = selectCrossSection(toFrame({ a: [1, null, 3], b: [4, 5, 6], c: [null, 1, 1] }), [
    "b",
    "a",
  ]);
  expect(columns.map((column) => [...column])).toEqual([
    [4, 6],
    [1, 3],
  ]);
  expect(warnings[0].message).toBe('Dropped 1 of 3 rows for a missing value of "a".');
});

it("a column is found despite its case, unless two fit", async () => {
  const frame = toFrame({ GDP: [1], Rate: [2], RATE: [3] });
  expect(numericColumn(frame, " gdp")[0]).toBe(1);
  expect(await refusal(() => numericColumn(frame, "rate"))).toMatch(/"Rate" or "RATE"/);
  expect(await refusal(() => numericColumn(frame, "gnp"))).toMatch(/Did you mean "GDP"/);
});

it("a fingerprint changes with any value, sign or order", () => {
  const lists = [
    [1, 2],
    [2, 1],
    [-1, -2],
    [1, 2 + 2 ** -51],
    [1, 2, 0],
  ];
  expect(new Set(lists.map((list) => fingerprint([Float64Array.from(list)]))).size).toBe(lists.length);
});
