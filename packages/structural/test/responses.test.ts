import { rejectDraw } from "@shockwise/core";
import { quantiles } from "@shockwise/distributions";
import { longRun, proxy, sideBySide, svar } from "@shockwise/var";
import { describe, expect, it } from "vitest";
import * as z from "zod";
import { expectNear, range, refusal, simulateVar, warningCodes } from "#testing";
import { covarianceFactor } from "../src";
import { analysePosterior, frame, noBands, savedDraws, sum, us, withBands } from "./support";

const few = { bootstrap: { replications: 59, interval: "percentile" }, bands: [0.9] };
/** Of 59 draws, 90% lie between the third smallest and the third largest. */
const ends = (draws) => [2, 56].map((rank) => draws.toSorted((a, b) => a - b)[rank]);

describe("shockSizes", () => {
  it("scales each draw, and leaves the other arrays as they are", async () => {
    const shockSizes = [{ shock: "gs1", variable: "gs1", size: -0.25, horizon: 1 }];
    const { result: plain, columns } = await savedDraws((settings) => svar(frame, { ...us, ...few }, settings));
    const { arrays } = await svar(frame, { ...us, ...few, shockSizes });
    expectNear(withBands(arrays.irf, 1, 2, 2), [-0.25, -0.25, -0.25], 1e-12);
    const scaled = columns["irf[6,gap,gs1]"].map((value, r) => (-0.25 * value) / columns["irf[1,gs1,gs1]"][r]);
    expectNear(withBands(arrays.irf, 6, 0, 2).slice(1), ends(scaled), 1e-12);
    expect(withBands(arrays.irf, 6, 0, 1)).toEqual(withBands(plain.arrays.irf, 6, 0, 1));
    for (const name of ["impact", "fevd", "shocks", "historical"]) expect(arrays[name]).toEqual(plain.arrays[name]);
  });

  it("sizes a cumulated variable by its level", async () => {
    const shockSizes = [{ shock: "infl", variable: "infl", size: 2, horizon: 4 }];
    const { arrays } = await svar(frame, { ...us, ...noBands, cumulate: ["infl"], shockSizes });
    expectNear([arrays.irf.values[4][1][1], arrays.cumulativeIrf.values[4][1][1]], [2, 2], 1e-12);
  });

  it("warns when the response that sets the size can be near zero, and only then", async () => {
    const warns = async (variable, horizon, more) =>
      warningCodes(await svar(frame, { ...us, ...more, shockSizes: [{ shock: "gs1", variable, horizon }] })).includes(
        "size-near-zero",
      );
    expect([await warns("gap", 1, few), await warns("gs1", 0, few), await warns("gs1", 0, noBands)]).toEqual([
      true,
      false,
      false,
    ]);
  });

  it("holds under every scheme of side-by-side", async () => {
    const options = { ...us, ...noBands, schemes: [{ scheme: "cholesky" }, longRun()] };
    const { arrays } = await sideBySide(frame, {
      ...options,
      shockSizes: [{ shock: "gs1", variable: "gs1", size: 0.5 }],
    });
    expectNear(arrays.irf.values[0][2][2], [0.5, 0.5], 1e-12);
  });

  it.each([
    [[{ shock: "gs1", variable: "gap" }], /"gs1" does not move "gap" on impact/],
    [[{ variable: "gap" }], /does not say which shock/],
    [[{ shock: "gs", variable: "gap" }], /Did you mean "gs1"/],
    [[{ shock: "gap", variable: "gap", horizon: 9 }], /Raise "horizon" to 9/],
    [[{ shock: "gap", variable: "gap", size: 0 }], /must not be zero/],
    [["gap", "infl"].map((variable) => ({ shock: "gap", variable })), /two sizes/],
  ])("refuses %j", async (shockSizes, message) => {
    expect(await refusal(svar(frame, { ...us, shockSizes }))).toMatch(message);
  });
});

describe("cumulate", () => {
  it.each([
    ["every shock", undefined],
    ["one shock", proxy({ instrument: "fedfunds" })],
  ])("gives the level's variance shares with %s identified", async (_, identify) => {
    const options = { ...us, ...noBands, cumulate: ["infl"] };
    const [{ arrays }, all] = [await svar(frame, { ...options, identify }), (await svar(frame, options)).arrays];
    const squares = (irf, shock) => sum(range(8).map((h) => irf.values[h][1][shock] ** 2));
    const total = sum(range(3).map((shock) => squares(all.cumulativeIrf, shock)));
    expectNear(arrays.fevd.values[7][1][0], squares(arrays.cumulativeIrf, 0) / total, 1e-10);
    expect(arrays.irf.values[8][1]).toEqual(arrays.cumulativeIrf.values[8][1]);
    expect(arrays.irf.values[8][0]).not.toEqual(arrays.cumulativeIrf.values[8][0]);
  });
});

it("cumulative responses, shares and ratios take their bands from each draw, and not from other bands", async () => {
  const ratios = [{ name: "sacrifice", shock: "gap", numerator: "infl", denominator: "gap", scale: 4 }];
  const { result, columns } = await savedDraws((settings) => svar(frame, { ...us, ...few, ratios }, settings));
  const overHorizons = (last, term) => range(59).map((r) => sum(range(last + 1).map((h) => term(h, r))));
  const summed = (variable) => overHorizons(5, (h, r) => columns[`irf[${h},${variable},gap]`][r]);
  const squares = (shock) => overHorizons(3, (h, r) => columns[`irf[${h},infl,${shock}]`][r] ** 2);
  const [own, ...others] = us.variables.map(squares);
  const { cumulativeIrf, fevd, ratios: found } = result.arrays;
  expectNear(withBands(cumulativeIrf, 5, 1, 0).slice(1), ends(summed("infl")), 1e-12);
  expectNear(
    withBands(fevd, 3, 1, 0).slice(1),
    ends(own.map((part, r) => part / (part + others[0][r] + others[1][r]))),
    1e-12,
  );
  expectNear(
    withBands(found, 5, 0).slice(1),
    ends(summed("infl").map((value, r) => (4 * value) / summed("gap")[r])),
    1e-12,
  );
  expectNear(found.values[5][0], (4 * cumulativeIrf.values[5][1][0]) / cumulativeIrf.values[5][0][0], 1e-12);
});

it("a ratio can sum levels, is null where its denominator is zero, and warns where that is near", async () => {
  const ratio = { shock: "gs1", numerator: "gs1", denominator: "gap", sumLevels: true };
  const result = await svar(frame, { ...us, ...few, cumulate: ["gap"], ratios: [ratio] });
  const { irf, ratios } = result.arrays;
  const [above, below] = [2, 0].map((i) => sum(range(9).map((h) => irf.values[h][i][2])));
  expectNear(ratios.values[8][0], above / below, 1e-12);
  expect(ratios.values[0]).toEqual([null]);
  expect(result.warnings.find(({ code }) => code === "ratio-near-zero").message).toMatch(/horizons 0 to /);
});

describe("weighted draws", () => {
  const data = { y: simulateVar([[1]], 40, 1, (random) => [random.normal()]).y1 };
  const drawOf = (size, logWeight) => ({ coefficients: [[0.5]], impact: [[size]], logWeight });

  it("give the bands of a sample in which each is repeated as often", async () => {
    const weighted = range(400).map((r) => drawOf(1 + r / 400, Math.log(r < 200 ? 1 : 3)));
    const repeated = Float64Array.from(range(400).flatMap((r) => range(r < 200 ? 1 : 3).map(() => 1 + r / 400)));
    const { arrays, counts } = await analysePosterior(data, weighted);
    // 400 draws make 401 pieces, of which their range holds 399.
    const reach = (0.34 * 401) / 399;
    expectNear(withBands(arrays.irf, 0, 0, 0), [...quantiles(repeated, [0.5, 0.5 - reach, 0.5 + reach])], 1 / 400);
    expectNear(counts.effective, 800 ** 2 / (200 + 200 * 9), 1e-9);
  });

  it("are saved with their weights", async () => {
    const draws = [drawOf(1, 0), drawOf(2, Math.log(3))];
    const { columns } = await savedDraws((settings) => analysePosterior(data, draws, {}, settings));
    expectNear(
      [columns[".log_weight"].map(Math.exp), columns["irf[2,y,y]"]],
      [
        [0.25, 0.75],
        [0.25, 0.5],
      ],
      1e-12,
    );
  });
});

describe("a scheme", () => {
  const outside = (scheme) => ({
    plugin: {
      name: "mine",
      version: "1",
      contract: 1,
      schemes: [{ name: "x", summary: "", options: z.object({}), ...scheme }],
    },
    options: { scheme: "x" },
  });
  const recursive = (model) => ({ impact: covarianceFactor(model) });

  it("is told what it serves, and can reject or weight a draw", async () => {
    const purposes = [];
    const identify = outside({
      identify(model, _, { purpose }) {
        const turn = purposes.push(purpose);
        return turn % 4 === 0
          ? rejectDraw("Not this one.")
          : { ...recursive(model), logWeight: turn % 2 ? 0 : -Infinity };
      },
    });
    const { statistics, warnings } = await svar(frame, {
      ...us,
      identify,
      bootstrap: { replications: 40, interval: "percentile" },
    });
    expect(purposes).toEqual(["estimate", ...range(40).map(() => "replication")]);
    expectNear([statistics.failedReplications, statistics.effectiveDraws], [10, 20], 1e-12);
    expect(warnings.find(({ code }) => code === "replications-failed").message).toMatch(/Not this one/);
  });

  it.each([
    [{ needs: "dated-residuals" }, {}, /keeps the dates while it shuffles/],
    [{}, { exclude: ["1980"] }, /"exclude" cannot be honoured/],
    [{ identify: () => rejectDraw("None fits.") }, {}, /finds no model. None fits/],
  ])("with %j is refused where it would be invalid", async (traits, options, message) => {
    const identify = outside({ identify: recursive, ...traits });
    expect(await refusal(svar(frame, { ...us, ...options, identify }))).toMatch(message);
  });
});
