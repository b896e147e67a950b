import { expect, it } from "vitest";
import { refusal } from "#testing";
import { inspectFrame, readData } from "../src";

it("reads dates, numbers, blanks and text", async () => {
  expect(
    inspectFrame(await readData('date,x,"a, b"\r\n1979Q4,1.5,u\r\n1980Q1,,v\r\n1980Q2,-2.5e1,\r\n')),
  ).toMatchObject({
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

it("does not take a first column of four-digit numbers for years", async () => {
  expect((await readData("hours,x\n1610,1\n1656,2\n")).dates).toBeUndefined();
});

it.each([
  ["", /empty/],
  ["x,y\n", /no rows/],
  ["x,y\n1,2\n3\n", /Line 3/],
  ["x,x\n1,2\n", /two columns named "x"/],
])("refuses %j", async (text, message) => {
  expect(await refusal(readData(text))).toMatch(message);
});
