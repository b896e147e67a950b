import { expect, it } from "vitest";
import { exampleFrame, range, simulateVar } from "#testing";
import { kml, pml, studentT, svar } from "../src";

const quick = { bootstrap: { replications: 0 }, diagnostics: false, historical: false };

it("two large dates among normal shocks seldom pass for identification", async () => {
  const shocks = (random, t) => [t === 100 ? 7 : random.normal(), t === 200 ? -7 : random.normal()];
  const verdicts = [];
  for (const seed of range(10)) {
    const data = simulateVar(
      [
        [1, 0.6],
        [-0.5, 1],
      ],
      300,
      seed,
      shocks,
    );
    const options = { variables: ["y1", "y2"], lags: 1, identify: studentT({ simulations: 99 }), ...quick };
    verdicts.push((await svar(data, options)).verdict);
  }
  expect(verdicts.filter(({ status }) => status === "identified").length).toBeLessThanOrEqual(3);
  expect(verdicts.map(({ summary }) => summary).join()).toMatch(/Without row 101 and row 201/);
});

it.each([kml, pml])(
  "a scheme for independent shocks is weak on US data, whose shocks share their volatility",
  async (scheme) => {
    const frame = await exampleFrame("us_macro_quarterly.csv");
    const model = { variables: ["gap", "infl", "gs1"], from: "1975Q4", lags: 4, deterministic: "const+trend" };
    const { verdict } = await svar(frame, { ...model, identify: scheme({ simulations: 39 }), ...quick });
    expect(verdict.summary).toMatch(/share their volatility/);
  },
);

it("a verdict is checked again without the outliers", async () => {
  const verdictOf = async (draw) => {
    const data = simulateVar(
      [
        [1, 0.6],
        [-0.5, 1],
      ],
      300,
      2,
      (random, t) => [t >= 100 && t < 104 ? 40 * (-1) ** t : draw(random), draw(random)],
    );
    return (await svar(data, { variables: ["y1", "y2"], lags: 0, identify: kml({ simulations: 99 }), ...quick }))
      .verdict;
  };
  expect((await verdictOf((random) => random.normal())).summary).toMatch(/hangs on a few dates \(101:10\d\)/);
  expect((await verdictOf((random) => -Math.log(random.uniform()))).evidence.at(-1)).toMatch(
    /holds without the outliers/,
  );
});
