import { bestAssignment } from "@shockwise/core/variants";
import { createRandom, fillNormal } from "@shockwise/distributions";
import { fromRows, identity, toRows, zeros } from "@shockwise/linalg";
import { describe, expect, it } from "vitest";
import { range, refusal } from "#testing";
import { arrange, matcherTo } from "../src/labelling/arrangement";
import { labelShocks } from "../src/labelling/label-shocks";

const injections = (rows, columns) =>
  rows === 0
    ? [[]]
    : columns.flatMap((j) =>
        injections(
          rows - 1,
          columns.filter((k) => k !== j),
        ).map((rest) => [j, ...rest]),
      );

it("assigns as well as trying every assignment", () => {
  const random = createRandom(1);
  for (let trial = 0; trial < 200; trial++) {
    const cols = 1 + random.integer(5);
    const scores = zeros(1 + random.integer(cols), cols);
    fillNormal(random, scores.data);
    const total = (choice) => choice.reduce((sum, j, i) => sum + scores.data[i * cols + j], 0);
    expect(total(bestAssignment(scores))).toBeCloseTo(Math.max(...injections(scores.rows, range(cols)).map(total)), 12);
  }
});

// Columns: a supply shock with its sign reversed, a policy shock, and a demand shock.
const impact = fromRows([
  [0.4, -0.1, 1],
  [-1, -0.2, 0.3],
  [-0.1, 1, 0.2],
]);
const model = { variables: ["gap", "infl", "rate"], covariance: identity(3) };
const label = (wishes) => labelShocks(model, impact, undefined, wishes);

it("matches shuffled and flipped columns back", () => {
  const shuffled = arrange(impact, { order: [2, 0, 1], signs: [-1, 1, -1] });
  expect(arrange(shuffled, matcherTo(impact, identity(3))(shuffled))).toEqual(impact);
});

describe("labelling", () => {
  it("orders, signs and names each shock by the variable that it moves most", () => {
    expect(label({})).toMatchObject({ names: ["gap", "infl", "rate"], order: [2, 0, 1], signs: [1, -1, 1] });
  });

  it("measures a variable in its own standard deviations", () => {
    const rescaled = fromRows(toRows(impact).map((row, i) => row.map((value) => value * [1, 1e6, 1][i])));
    const covariance = fromRows([
      [1, 0, 0],
      [0, 1e12, 0],
      [0, 0, 1],
    ]);
    expect(labelShocks({ ...model, covariance }, rescaled, undefined, {}).order).toEqual([2, 0, 1]);
  });

  it("follows sign patterns", () => {
    const labelling = label({ shockNames: ["policy", "supply", "demand"], shockSigns: ["--+", "+-?", "+++"] });
    expect(labelling).toMatchObject({ order: [1, 0, 2], signs: [1, 1, 1], warnings: [] });
  });

  it("keeps default names for the shocks that no pattern picks", () => {
    expect(label({ shockNames: ["demand"], shockSigns: ["+++"] }).names).toEqual(["demand", "infl", "rate"]);
  });

  it("withholds the names when the patterns fit no assignment", () => {
    const { names, warnings } = label({ shockNames: ["a", "b"], shockSigns: ["+++", "---"] });
    expect(names).toEqual(model.variables);
    expect(warnings[0].code).toBe("signs-fit-none");
    expect(warnings[0].message).toContain('"infl" has -++');
  });

  it("says when they fit several, and takes the strongest", () => {
    const { order, warnings } = label({ shockNames: ["policy"], shockSigns: ["??+"] });
    expect(order[0]).toBe(1);
    expect(warnings[0].code).toBe("signs-fit-several");
  });

  it("refuses names and patterns of the wrong length", async () => {
    expect(await refusal(() => label({ shockNames: ["a"] }))).toContain("identifies 3 shocks");
    expect(await refusal(() => label({ shockNames: ["a"], shockSigns: ["++"] }))).toContain("3 variables");
    expect(await refusal(() => label({ shockSigns: ["+++"] }))).toContain("shockNames");
  });
});
