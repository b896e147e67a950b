import { expect, test } from "vitest";
import { refusal } from "#testing";
import { fitBinaryChoice } from "../src";
import { model, simulate } from "./designs";

const data = simulate(200, 1);
const { y1, y2, x, v } = data;
const withV = { exogenous: ["x", "v"] };

test.each([
  [/"y1" is not a 0\/1 outcome: row 3 holds 2/, { y1: y1.with(2, 2) }, {}],
  [/"y1" is constant/, { y1: y1.map(() => 1) }, {}],
  [/"v" is constant/, { v: v.map(() => 4) }, withV],
  [/"v" is an exact combination of "x"/, { v: x.map((value) => 2 * value) }, withV],
  [/Column "x" predicts "y1" perfectly/, { y1: x.map((value) => Number(value > 0)) }, {}],
  [/Column "v" predicts "y1" perfectly/, { v: y1.map((y, i) => (i < 20 ? y : 0)) }, withV],
  [/combination of "x" and "y2" predicts/, { y1: x.map((value, i) => Number(value > y2[i])) }, {}],
  [/combination of "x" and "v" predicts/, { v: x.map((value, i) => value + (i < 20 ? y1[i] : 0)) }, withV],
  [/"y2" takes only two values/, { y2: y2.map(Math.sign) }, {}],
  [/30 complete rows, but 8 parameters need at least 40/, {}, { to: 30 }],
  [/No column drives the variance/, {}, { exogenous: [] }],
  [/"bandwidth" does not apply to the method "probit"/, {}, { bandwidth: 1 }],
  [/"specialRegressor" is missing/, {}, { method: "special-regressor" }],
  [/"normalize" is "v", which is not a regressor/, {}, { method: "max-score", normalize: "v" }],
])("refuses with %s", async (message, changes, options) => {
  expect(await refusal(fitBinaryChoice({ ...data, ...changes }, { ...model, ...options }))).toMatch(message);
});
