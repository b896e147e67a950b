import { createRegistry, fit, labelledArray } from "@shockwise/core";
import ivEstimators from "@shockwise/iv-estimators";
import varPlugin from "@shockwise/var";
import { describe, expect, it } from "vitest";
import * as z from "zod";
import { exampleFrame, expectNear, range, refusal, warningCodes } from "#testing";
import { fitVariants } from "../src/variants";

const frame = await exampleFrame("us_macro_quarterly.csv");
const registry = createRegistry([varPlugin, ivEstimators]);
const model = { variables: ["gap", "infl", "gs1"], lags: 4, horizon: 8, bootstrap: { replications: 0 } };
const vary = (options) => fitVariants(registry, "svar", frame, { ...model, ...options });
const alone = async (options) => (await fit(registry, "svar", frame, { ...model, ...options })).arrays.irf;
const names = ({ robustness }) => robustness.variants.map(({ name }) => name);

describe("a VAR's variants", () => {
  it("equal the single fits, bands included, and survive one that fails", async () => {
    const bootstrap = { replications: 20 };
    const result = await vary({ bootstrap, vary: { lags: [2, 4, 900, 6] } });
    const { irf } = result.arrays;
    expect(irf.labels.variant).toEqual(["lags = 2", "lags = 4 (baseline)", "lags = 6"]);
    for (const [i, lags] of [2, 4, 6].entries()) {
      const own = await alone({ lags, bootstrap });
      expect([irf.values[i], irf.bands[1].upper[i]]).toEqual([own.values, own.bands[1].upper]);
    }
    expect(result.robustness.variants[2].failure).toContain("900 lags");
    expect(warningCodes(result)).toEqual(expect.arrayContaining(["variant-failed", "samples-differ"]));
  });

  it("are one at a time, or all combinations", async () => {
    const lists = { lags: [2, 4], deterministic: ["const", "none"] };
    expect(names(await vary({ vary: lists }))).toEqual(["lags = 2", "lags = 4 (baseline)", "deterministic = none"]);
    expect(names(await vary({ vary: lists, allCombinations: true }))).toHaveLength(4);
  });

  it("share their dates on request, whatever their presample", async () => {
    const result = await vary({ from: "1970Q1", commonSample: true, vary: { lags: [2, 8], to: [2007] } });
    const spans = result.robustness.variants.map(({ sample }) => `${sample.from} ${sample.to}`);
    expect(spans).toEqual(["1972Q1 2019Q4", "1972Q1 2019Q4", "1972Q1 2019Q4", "1972Q1 2007Q4"]);
    expect(result.arrays.irf.values[1]).toEqual((await alone({ lags: 2, from: "1971Q3" })).values);
    expect(warningCodes(result)).not.toContain("samples-differ");
  });

  it("line up by variable and shock when the ordering changes, whatever the shocks were called", async () => {
    // The last shock of a recursive ordering does not depend on the order of the variables before it.
    const { arrays } = await vary({
      shockNames: [..."abc"],
      vary: {
        variables: [
          ["infl", "gap", "gs1"],
          ["gap", "gs1"],
        ],
      },
    });
    const last = (variant) => arrays.irf.values[variant].map((matrix) => matrix.map((row) => row[2]));
    expectNear(last(1), last(0), 1e-9);
    expect(last(2)[1].map((value) => value === null)).toEqual([false, true, false]);
  });

  it("size the shock that matches the baseline's, whatever they call it", async () => {
    const identify = { scheme: "proxy", instrument: "growth" };
    const sized = (shock) => [{ shock, variable: "gap", size: -2 }];
    const { arrays } = await vary({ identify, shockSizes: sized(), vary: { identify: ["cholesky"] } });
    const { values } = await alone({ shockSizes: sized("gap") });
    expect(arrays.irf.values[1]).toEqual(values.map((matrix) => matrix.map(([first]) => [first])));

    // Here the variant's "a" is the shock of inflation, and its "b" is the baseline's "a".
    const variables = ["infl", "gap", "gs1"];
    const turned = await vary({ shockNames: [..."abc"], shockSizes: sized("a"), vary: { variables: [variables] } });
    expectNear(turned.arrays.irf.values[1][0][0][0], -2, 1e-12);
  });

  it("refuse an unknown option with the nearest name", async () => {
    expect(await refusal(vary({ vary: { lag: [2] } }))).toContain('Did you mean "lags"');
  });
});

describe("any estimator's variants", () => {
  const shock = ["a", "b"];
  const series = range(30).map((t) => [Math.sin(t * t), Math.cos(3 * t)]);
  /** Responses of 1 to `a` and 2 to `b`, with `shift` added at horizons 1 and 2. `turn` reports them as b and minus a. */
  const toy = {
    name: "toy",
    summary: "",
    options: z.strictObject({
      turn: z.boolean().default(false),
      shift: z.number().default(0),
    }),
    fit(_, { turn, shift }) {
      const shown = ([a, b]) => (turn ? [b, -a] : [a, b]);
      const values = range(4).flatMap((h) => shown([1 + (h % 3 ? shift : 0), 2]));
      const below = (i) => (turn && i % 2 ? 0.5 : 0.25);
      const bands = [
        { level: 0.9, lower: values.map((v, i) => v - below(i)), upper: values.map((v, i) => v + 0.75 - below(i)) },
      ];
      return {
        verdict: { status: shift < 0 ? "weak" : "identified", summary: "So." },
        arrays: {
          irf: labelledArray({ horizon: range(4), shock }, values, { bands, figure: { kind: "line", x: "horizon" } }),
          shocks: labelledArray({ date: range(30), shock }, series.flatMap(shown)),
        },
      };
    },
  };
  const toys = createRegistry([{ name: "toy", version: "1", contract: 1, estimators: [toy] }]);

  it("have their shocks reordered and turned to match, bands and all", async () => {
    const { arrays, robustness } = await fitVariants(toys, "toy", frame, { vary: { turn: [true] } });
    for (const part of [arrays.irf.values, arrays.irf.bands[0].lower, arrays.shocks.values])
      expectNear(part[1], part[0], 1e-15);
    expect(robustness.variants[1]).toMatchObject({
      departures: [],
      shocks: [{ name: "a", own: "b", sign: -1 }, { own: "a" }],
    });
  });

  it("say where they leave the band or change sign, and the weakest gives the verdict", async () => {
    const { robustness, verdict } = await fitVariants(toys, "toy", frame, { vary: { shift: [0.4, 0.6, -3] } });
    expect(robustness.variants.slice(1).map(({ departures }) => departures)).toEqual([
      [],
      [{ of: { shock: "a" }, outside: [[1, 2]], opposite: [] }],
      [{ of: { shock: "a" }, outside: [[1, 2]], opposite: [[1, 2]] }],
    ]);
    expect(verdict).toMatchObject({ status: "weak", summary: expect.stringContaining("shift = -3") });
  });

  it("keep each fit's parameters", async () => {
    const options = { y: "infl", endogenous: ["gap"], instruments: ["gs1"] };
    const { robustness } = await fitVariants(registry, "iv", frame, { ...options, vary: { method: ["ols"] } });
    expect(robustness.variants[1].parameters).toEqual(
      (await fit(registry, "iv", frame, { ...options, method: "ols" })).parameters,
    );
  });
});
