import { fromRows } from "@shockwise/linalg";
import { describe, expect, it } from "vitest";
import { meetsRow, resolveRestrictions, restrictedSetSchema, Trial } from "../src";

const timeline = { labels: [1, 2, 3] };
const resolve = (lists, more = {}) =>
  resolveRestrictions(restrictedSetSchema.parse(lists), { variables: ["a", "b"], timeline, ...more }, "identify");
const response = (variable, sign, more = {}) => ({ shock: "s", variable, sign, ...more });
const ratio = (more) => ({ shock: "s", numerator: "a", denominator: "b", ...more });
const event = (more) => ({ shock: "s", date: 2, ...more });

// With regressors of zero the residuals are the outcomes, and the shocks are (1, 0), (1, 2) and (-1, 1).
const impact = fromRows([
  [2, 1],
  [-1, 1],
]);
const coefficients = fromRows([
  [0.5, 0],
  [1, 0.5],
]);
const sample = {
  lags: 1,
  outcomes: fromRows([
    [2, -1],
    [4, 1],
    [-1, 2],
  ]),
  regressors: fromRows([
    [0, 0],
    [0, 0],
    [0, 0],
  ]),
};

function judge(lists) {
  const restrictions = resolve(lists);
  const trial = new Trial(restrictions.conditions, sample);
  trial.load(impact, coefficients);
  return { trial, restrictions, slacks: restrictions.conditions.map((condition) => trial.slack(condition)) };
}
const close = (values) => values.map((value) => expect.closeTo(value, 12));

describe("a trial", () => {
  it("reads plain, cumulative and long-run responses", () => {
    expect(judge({ responses: [response("b", "+", { to: 2 })] }).slacks).toEqual(close([-1, 1.5, 1.75]));
    expect(judge({ responses: [response("b", "-", { from: 2, cumulative: true })] }).slacks).toEqual(close([-2.25]));
    expect(judge({ responses: [response("b", "+", { longRun: true })] }).slacks).toEqual(close([6]));
  });

  it("bounds a ratio whose denominator is negative", () => {
    expect(judge({ ratios: [ratio({ min: -3, max: -2.5 })] }).slacks).toEqual(close([1, -0.5]));
  });

  it("adds a shock's contributions over the dates of an event", () => {
    // To b at date 3, the first shock adds 1.5 + 1 and the second 3 + 1.
    const events = [event({ to: 3, sign: "+", variable: "b", contribution: "least" })];
    expect(judge({ events }).slacks).toEqual(close([1, -1, 1.5]));
  });

  it("judges a row for any column and either sign", () => {
    const { trial, restrictions } = judge({ responses: [response("b", "-")] });
    const answers = [0, 1].flatMap((column) => [1, -1].map((sign) => meetsRow(trial, restrictions, 0, column, sign)));
    expect(answers).toEqual([true, false, false, true]);
  });
});

it.each([
  [
    { responses: [response("a", "+", { to: 4 }), response("a", "0", { from: 3 })] },
    /responses row 1 .* responses row 2/,
  ],
  [{ responses: [response("a", "+", { to: 2 }), response("a", "-", { from: 2, cumulative: true })] }, /contradict/],
  [{ responses: [response("a", "+"), response("b", "+")], ratios: [ratio({ max: -1 })] }, /row 2 .* ratios row 1/],
  [{ responses: [response("b", "0")], ratios: [ratio({ max: 1 })] }, /contradict/],
  [{ ratios: [ratio({ min: 2, max: 1 })] }, /contradict/],
  [{ events: [event({ sign: "+", to: 3 }), event({ date: 3, sign: "-" })] }, /events row 1 .* events row 2/],
  [{ events: ["s", "t"].map((shock) => event({ shock, variable: "a", contribution: "most" })) }, /contradict/],
  [{ events: [event({ date: 9, sign: "+" })] }, /identify\.events\.0.* outside the sample/],
  [{ events: [event({ variable: "a" })] }, /events row 1 is incomplete/],
  [{ responses: [response("c", "+")] }, /not a variable/],
  [{}, /restricts 0 shocks/],
])("refuses %j", (lists, message) => {
  expect(() => resolve(lists)).toThrow(message);
});

it("refuses an event on an excluded date", () => {
  expect(() => resolve({ events: [event({ sign: "+" })] }, { fitted: Int32Array.of(0, 2) })).toThrow(/excluded/);
});
