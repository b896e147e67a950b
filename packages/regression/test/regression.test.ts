import { createRandom, fillNormal } from "@shockwise/distributions";
import { fromColumns, leastSquares } from "@shockwise/linalg";
import { expect, test } from "vitest";
import { expectNear, range } from "#testing";
import { createAbsorber, describeEffects, findOutliers, groupsOf, robustFCriticalValue } from "../src";

test("the critical values equal R's qchisq(0.95, k, 10 * k) / k", () => {
  expectNear([1, 2.5, 30, 1000].map(robustFCriticalValue), [23.10851121, 18.35393091, 13.00068867, 11.33876537], 1e-7);
});

test.each([1, 3])("effects that %i in 3 workers link in a chain are absorbed as their dummies would be", (movers) => {
  const random = createRandom(1);
  const workers = range(480).map((i) => Math.floor(i / 4));
  const firms = workers.map(
    (worker, i) => Math.floor(worker / 3) + Number(i % 4 === 3 && worker % 3 < movers && worker < 117),
  );
  const weights = new Float64Array(480).map(() => 0.1 + random.uniform());
  const y = fillNormal(random, new Float64Array(480)).map((value, i) => value + firms[i] ** 2);
  const dummies = (codes, first, count) =>
    range(count - first).map((g) => weights.map((w, i) => Math.sqrt(w) * (codes[i] === g + first)));
  const design = fromColumns([...dummies(workers, 0, 120), ...dummies(firms, 1, 40)]);
  const { residuals } = leastSquares(design, fromColumns([y.map((value, i) => value * Math.sqrt(weights[i]))]));
  const left = createAbsorber([firms, workers].map(groupsOf), weights)(y);
  expectNear(
    left.map((value, i) => value * Math.sqrt(weights[i])),
    residuals.data,
    1e-8,
  );
});

test("the rank of effects allows for islands and for nesting in clusters", () => {
  const [units, periods, halves] = [
    [0, 0, 1, 1, 2, 2, 3, 3],
    [0, 1, 0, 1, 2, 3, 2, 3],
    [0, 0, 0, 0, 1, 1, 1, 1],
  ].map(groupsOf);
  expect(describeEffects([units, periods], [units])).toEqual({ rank: 6, rankAcrossClusters: 4 });
  expect(describeEffects([halves, units, periods], [halves])).toEqual({ rank: 6, rankAcrossClusters: 1 });
});

test("outliers do not hide each other", () => {
  const values = fillNormal(createRandom(1), new Float64Array(200));
  expect(findOutliers([{ name: "y", values }])).toEqual([]);
  values.fill(15, 50, 58);
  expect(findOutliers([{ name: "y", values }]).map(({ row }) => row)).toEqual(range(8).map((i) => 50 + i));
});
