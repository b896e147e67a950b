import { selectTimeSeries } from "@shockwise/core";
import { describe, expect, it } from "vitest";
import { range, refusal } from "#testing";
import { lines, pad, read } from "./support";

const names = "January February March April May June July August September October November December".split(" ");
const german = "Januar Februar März April Mai Juni Juli August September Oktober November Dezember".split(" ");
const lastDay = (y, m) => new Date(Date.UTC(y, m, 0)).getUTCDate();
const months = range(30).map((t) => [1998 + Math.floor((t + 6) / 12), ((t + 6) % 12) + 1]);
const quarters = range(12).map((t) => [1998 + Math.floor((t + 2) / 4), ((t + 2) % 4) + 1]);
const file = (periods, spell, heading = "date") =>
  lines(
    `${heading},x`,
    periods.map(([y, n], t) => `${spell(y, n, t)},${t + 0.5}`),
  );
const spelt = (spellings) => spellings.map((spell) => [spell(1998, 3, 0), spell]);

async function expectRead(text, labels) {
  const [header, ...rows] = text.trim().split("\n");
  for (const content of [text, lines(header, rows.toReversed())]) {
    const { dates, columns } = await read(content);
    expect([dates, columns.x]).toEqual([labels, labels.map((_, t) => t + 0.5)]);
  }
}

const monthLabels = months.map(([y, m]) => `${y}-${pad(m)}`);
const quarterLabels = quarters.map(([y, q]) => `${y}Q${q}`);

it.each(
  spelt([
    (y, m) => `${y}m${m}`,
    (y, m) => `${y}M${pad(m)}`,
    (y, m) => `${y}${pad(m)}`,
    (y, m) => `${y}:${pad(m)}`,
    (y, m) => `${y}.${pad(m)}`,
    (y, m) => Number(`${y}.${pad(m)}`),
    (y, m) => `${y}.${m}`,
    (y, m) => `${pad(m)}/${y}`,
    (y, m) => (y + (m - 1) / 12).toFixed(2),
    (y, m) => y + (m - 1) / 12,
    (y, m) => (y + (m - 0.5) / 12).toFixed(3),
    (y, m) => `${names[m - 1]} ${y}`,
    (y, m) => `${german[m - 1]} ${y}`,
    (y, m) => `${y} ${names[m - 1].slice(0, 3).toUpperCase()}`,
    (y, m) => `${names[m - 1].slice(0, 3)}-${pad(y % 100)}`,
    (y, m) => `01${names[m - 1].slice(0, 3).toLowerCase()}${y}`,
    (y, m) => `"${names[m - 1]} 15, ${y}"`,
    (y, m) => `${m}/1/${y}`,
    (y, m) => `${m}/1/${pad(y % 100)}`,
    (y, m) => `01.${pad(m)}.${y}`,
    (y, m) => `01/${pad(m)}/${pad(y % 100)}`,
    (y, m) => `${lastDay(y, m)}/${m}/${y}`,
    (y, m) => `${y}${pad(m)}${lastDay(y, m)}`,
    (y, m) => `${y}-${pad(m)}-01T00:00:00+01:00`,
    (y, m) => `${m}/1/${y} 12:00:00 AM`,
    (y, m) => Date.UTC(y, m - 1, 1) / 86_400_000 + 25_569,
  ]),
)("reads months written as %s", (_, spell) => expectRead(file(months, spell), monthLabels));

it.each(
  spelt([
    (y, q) => `${y}-Q${q}`,
    (y, q) => `Q${q} ${y}`,
    (y, q) => `${q}Q${pad(y % 100)}`,
    (y, q) => `${y}:0${q}`,
    (y, q) => `${y}.${q}`,
    (y, q) => `${y}${q}`,
    (y, q) => `${y} ${["I", "II", "III", "IV"][q - 1]}`,
    (y, q) => y + (q - 1) / 4,
    (y, q) => `${y}-${pad(3 * q)}`,
    (y, q) => `${names[3 * q - 1]} ${y}`,
    (y, q) => `01/${pad(3 * q - 2)}/${y}`,
    (y, q) => `${pad(3 * q - 2)}/01/${y}`,
    (y, q) => `${y}-${pad(3 * q - 1)}-15`,
    (y, q, t) => `${y}Q${q}${t === 11 ? " (p)" : ""}`,
  ]),
)("reads quarters written as %s", async (_, spell) => {
  await expectRead(file(quarters, spell), quarterLabels);
  await expectRead(file(quarters, spell, ""), quarterLabels);
});

describe("separate columns", () => {
  it("joins a year and a period", async () => {
    await expectRead(
      file(quarters, (y, q) => `${y},${q}`, "year,quarter"),
      quarterLabels,
    );
    await expectRead(
      file(quarters, (y, q) => `Q${q},${y}`, "Period,Year"),
      quarterLabels,
    );
    await expectRead(
      file(months, (y, m) => `${y},${m},28`, "Year,Month,Day"),
      monthLabels,
    );
    await expectRead(
      file(months, (y, m) => `${y},${german[m - 1]}`, "Jahr,Monat"),
      monthLabels,
    );
  });

  it.each([(m) => m, (m) => names[m - 1]])("carries down a year that is written once", async (spell) => {
    const text = file(months, (y, m, t) => `${m === 1 || t === 0 ? y : ""},${spell(m)}`, "year,month");
    expect((await read(text)).dates).toEqual(monthLabels);
  });

  it("takes the columns that the user names", async () => {
    expect(
      (
        await read(
          file(quarters, (y, q) => `7,${y},${q}`, "k,a,b"),
          { date: ["a", "b"] },
        )
      ).dates,
    ).toEqual(quarterLabels);
  });
});

it("asks for the order of day and month where both are regular", async () => {
  const text = file(
    range(12).map((m) => [2020, m + 1]),
    (y, m) => `01/${pad(m)}/${y}`,
  );
  expect(await refusal(read(text))).toMatch(/ambiguous.*--data.date-order dmy/);
  expect((await read(text, { dateOrder: "dmy" })).dates.at(-1)).toBe("2020-12");
  expect((await read(text, { dateOrder: "mdy" })).dates.at(-1)).toBe("2020-01-12");
});

it.each([
  ["a skipped month", months.toSpliced(8, 1), /no row for 1999-03/],
  ["a repeated month", months.toSpliced(8, 0, months[8]), /1999-03 appears more than once/],
])("refuses %s by date, in any form", async (_, periods, message) => {
  for (const spell of [(y, m) => `01/${m}/${y}`, (y, m) => `${y}${pad(m)}`, (y, m) => `${y}-${pad(m)}-01`]) {
    const { frame } = await read(file(periods, spell));
    expect(await refusal(() => selectTimeSeries(frame, ["x"]))).toMatch(message);
  }
});

it.each([0, 5, 29])("refuses a mistyped date in row %i", async (row) => {
  const text = file(months, (y, m, t) => `${y}-${t === row ? 13 : pad(m)}-01`);
  expect(await refusal(read(text))).toMatch(new RegExp(`-13-01".*line ${row + 2} `));
});

it("says where to start when broken annual rows stand above the quarters", async () => {
  const text = lines(
    "Title,x",
    range(150).map((t) => `${1600 + t + (t >> 4)},0`),
    range(200).map((t) => `${1950 + (t >> 2)} Q${(t % 4) + 1},1`),
  );
  expect(await refusal(read(text))).toMatch(/--data.first-row 152\./);
  expect(await read(text, { firstRow: 152 })).toMatchObject({ columns: { x: Array(200).fill(1) }, codes: [] });
});

it("reads fiscal years and ISO weeks", async () => {
  await expectRead("Year,x\n2001-02,0.5\n2002-03,1.5\n2003-04,2.5\n", ["2001", "2002", "2003"]);
  await expectRead("week,x\n2020-W52,0.5\n2020-W53,1.5\n2021-W01,2.5\n", ["2020-12-25", "2021-01-01", "2021-01-08"]);
});

it("warns of a second column of dates only if it disagrees", async () => {
  expect((await read("date,x,date,y\n1990Q1,1,1990Q2,5\n1990Q2,2,1990Q3,6\n")).codes).toEqual(["dates-disagree"]);
  expect((await read("date,x,period,y\n1990-01-31,1,1990Jan,5\n1990-02-28,2,1990Feb,6\n")).codes).toEqual([]);
});

it("sees no gap in weekends and holidays", async () => {
  const { frame } = await read("DATE,x\n2024-07-03,1\n2024-07-04,.\n2024-07-05,2\n2024-07-08,3\n");
  expect(selectTimeSeries(frame, ["x"]).labels).toEqual(["2024-07-03", "2024-07-05", "2024-07-08"]);
});

it("takes neither amounts nor counters for dates, and keeps a panel in its order", async () => {
  expect(await read("hours,x\n1610,1\n1656,2\n1980,3\n456,4\n")).toMatchObject({
    dates: undefined,
    columns: { x: [1, 2, 3, 4] },
  });
  expect((await read("time,x\n1,1\n2,2\n3,3\n")).dates).toBeUndefined();
  const panel = await read("firm,year,value,capital\nA,1990,1,5\nA,1991,2,6\nB,1990,3,7\nB,1991,4,8\n");
  expect(panel.columns).toMatchObject({ year: [1990, 1991, 1990, 1991], value: [1, 2, 3, 4] });
});

describe("layouts", () => {
  it("unfolds a row a year, without the annual average", async () => {
    const header = `Year,${names.map((name) => name.slice(0, 3))},Annual`;
    const { dates, columns } = await read(
      lines("Series Id:,CUSR0000SA0", "", header, "2001,13,14", `2000,${range(12).map((m) => m + 1)},6.5`),
    );
    expect([dates[0], dates.at(-1), columns]).toEqual(["2000-01", "2001-02", { value: range(14).map((t) => t + 1) }]);
  });

  it("widens long format, without a thirteenth month", async () => {
    const rows = ["b,2000,M12,3,", "a,2000,M12,1,", "a,2000,M13,9,", "a,2001,M01,2,P", "b,2001,M01,4,"];
    const { dates, columns } = await read(lines("series_id,year,period,value,footnotes", rows));
    expect([dates, columns]).toEqual([["2000-12", "2001-01"], { a: [1, 2], b: [3, 4] }]);
  });

  it("widens a panel on request", async () => {
    const text = "id,year,x,y\n1,1990,1,5\n1,1991,2,6\n2,1991,4,8\n";
    expect((await read(text, { seriesColumn: "id" })).columns).toEqual({
      x_1: [1, 2],
      x_2: [null, 4],
      y_1: [5, 6],
      y_2: [null, 8],
    });
  });

  it("never chooses between two rows of one series and date", async () => {
    const { frame } = await read("date,series,value\n1990,a,1\n1990,a,2\n1990,b,3\n1991,b,4\n");
    expect(await refusal(() => selectTimeSeries(frame, ["a"]))).toMatch(/two rows for 1990: line 2 and line 3/);
  });

  it("turns dates that run across", async () => {
    const { dates, columns } = await read(
      lines("Name,Unit,1990,1991,1992,1993,1994,1995", "a,%,1,2,3,4,5,6", "b,%,..,8,9,10,11,12"),
    );
    expect([dates.at(-1), columns]).toEqual(["1995", { a: [1, 2, 3, 4, 5, 6], b: [null, 8, 9, 10, 11, 12] }]);
  });

  it("applies the codes of FRED-MD on request", async () => {
    const rows = [2, 3, 12].map((x, t) => `${t + 11 > 12 ? "1/1/1960" : `${t + 11}/1/1959`},${Array(7).fill(x)}`);
    const text = lines("sasdate,a,b,c,d,e,f,g", "Transform:,1,2,3,4,5,6,7", rows);
    expect((await read(text)).columns.e).toEqual([2, 3, 12]);
    const last = Object.values((await read(text, { transform: true })).columns).map((values) => values[2]);
    expect(last).toEqual(
      [12, 9, 8, Math.log(12), Math.log(4), Math.log(4 / 1.5), 2.5].map((x) => expect.closeTo(x, 12)),
    );
  });
});
