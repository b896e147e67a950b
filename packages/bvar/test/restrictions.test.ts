import { createRandom } from "@shockwise/distributions";
import {
  block,
  cholesky,
  fromRows,
  gram,
  inverse,
  logAbsDeterminant,
  multiply,
  outerProduct,
  qr,
  solveLower,
  transpose,
} from "@shockwise/linalg";
import {
  Candidate,
  eventWeigher,
  fixedForm,
  impulseResponses,
  longRunResponses,
  resolveRestrictions,
  restrictedSetSchema,
  setBounds,
  structuralLogWeight,
} from "@shockwise/structural";
import { svar } from "@shockwise/var";
import { describe, expect, it } from "vitest";
import { bvar, longRun, proxy, restrictions, shortRun, sign } from "../src";
import { robustRegion } from "../src/robust/region";
import { bandGap, codes, macro, quick, sampleOf, signs, variables } from "./support";

const fit = (set, more = {}) => bvar(macro, { ...quick, identify: restrictions(set), ...more });
const policy = signs("policy", { infl: "-", fedfunds: "+" }, { to: 1 });
const demand = signs("demand", { gap: "+", infl: "+", fedfunds: "+" });
const volcker = { shock: "policy", date: "1979Q4", sign: "+", variable: "fedfunds", contribution: "most" };
const sample = sampleOf(macro, variables, 1);
const candidateAt = (set, model, at = sample) =>
  new Candidate(resolveRestrictions(restrictedSetSchema.parse(set), at, "identify"), at, fixedForm(model));
const model = {
  coefficients: fromRows([
    [0.6, 0.1, -0.2, 0.3],
    [0.2, 0.5, 0.1, 0],
    [0.3, 0.2, 0.4, 1],
  ]),
  covariance: fromRows([
    [1, 0.3, 0.2],
    [0.3, 2, -0.4],
    [0.2, -0.4, 1.5],
  ]),
};

describe("the slice sampler agrees with plain rejection", () => {
  const ratios = [{ shock: "demand", numerator: "infl", denominator: "gap", max: 1 }];
  it.each([
    ["signs, a ratio and an episode", { responses: [...policy, ...demand], ratios, events: [volcker] }],
    ["zeros", { responses: [...policy, ...demand, ...signs("policy", { gap: "0" }, { from: 2 })] }],
  ])("for %s", async (_, set) => {
    const short = { from: "1974Q1", to: "1986Q4", lags: 1, draws: 3000 };
    const [plain, fast] = [
      await fit({ ...set, method: "rejection" }, short),
      await fit({ ...set, method: "slice" }, short),
    ];
    expect(bandGap(plain.arrays.irf, fast.arrays.irf)).toBeLessThan(0.15);
    expect(Math.abs(Math.log(fast.statistics.acceptanceRate / plain.statistics.acceptanceRate))).toBeLessThan(0.6);
  });

  it("under svar", async () => {
    const setBy = async (method) =>
      (
        await svar(macro, {
          ...quick,
          bootstrap: { replications: 0 },
          identify: restrictions({ responses: [...policy, ...demand], method, models: 4000 }),
        })
      ).arrays.irf;
    const bandsOnly = (irf) => ({ ...irf, values: irf.bands[0].lower });
    expect(bandGap(bandsOnly(await setBy("rejection")), bandsOnly(await setBy("slice")))).toBeLessThan(0.1);
  });
});

describe("restrictions", () => {
  it("discards the reduced form with a failed rotation", async () => {
    // Two positive impacts have a chance that rises with the correlation, which a short sample leaves in doubt.
    const random = createRandom(2);
    const data = {
      a: [1, -1, 1, -1, 0.5, -0.5],
      b: [1, 1, -1, -1, 0, 0].map((value) => value + 1e-9 * random.normal()),
    };
    const correlations = [];
    const responses = [...signs("up", { a: "+", b: "+" }), ...signs("other", { a: "+" })];
    const saveDraws = (lines) => {
      const [head, ...rows] = [...lines].map((line) => line.trim().match(/("[^"]*"|[^,])+/g));
      const first = head.findIndex((name) => name.includes("impact"));
      for (const [p, q, r, s] of rows.map((row) => row.slice(first).map(Number)))
        correlations.push((p * r + q * s) / (Math.hypot(p, q) * Math.hypot(r, s)));
    };
    await bvar(
      data,
      {
        variables: ["a", "b"],
        lags: 0,
        deterministic: "none",
        prior: "flat",
        draws: 4000,
        identify: restrictions({ responses }),
      },
      { saveDraws },
    );
    // The correlation's density is (1 - r^2)^(3/2), and the chance is 1/2 + asin(r) / pi.
    const grid = Array.from({ length: 1000 }, (_, k) => (k + 0.5) / 500 - 1);
    const mass = (r) => (1 - r * r) ** 1.5 * (0.5 + Math.asin(r) / Math.PI);
    const expected = grid.reduce((sum, r) => sum + r * mass(r), 0) / grid.reduce((sum, r) => sum + mass(r), 0);
    expect(Math.abs(correlations.reduce((a, b) => a + b) / 4000 - expected)).toBeLessThan(0.02);
  });

  it("does not depend on the order of the columns", async () => {
    const set = { responses: [...policy, ...signs("policy", { gap: "0" })] };
    const [usual, reversed] = [await fit(set), await fit(set, { variables: variables.toReversed() })];
    const back = (values) => values.map((horizon) => horizon.toReversed());
    const {
      values,
      bands: [{ lower, upper }],
    } = reversed.arrays.irf;
    expect(
      bandGap(usual.arrays.irf, { values: back(values), bands: [{ lower: back(lower), upper: back(upper) }] }),
    ).toBeLessThan(0.12);
    expect(usual.arrays.impact.values[0]).toEqual([0]);
  });

  it("with enough long-run zeros is Blanchard and Quah's scheme", async () => {
    const pair = { variables: ["growth", "unrate"], prior: "flat" };
    const lasting = (shock, wanted) => signs(shock, wanted, { longRun: true });
    const ours = await fit(
      { responses: [...lasting("supply", { growth: "+" }), ...lasting("demand", { growth: "0", unrate: "+" })] },
      pair,
    );
    expect(
      bandGap(ours.arrays.irf, (await bvar(macro, { ...quick, ...pair, identify: longRun() })).arrays.irf),
    ).toBeLessThan(0.1);
    expect(ours.verdict.summary).toMatch(/fix them exactly/);
  });

  it("names the restriction that rejects most, and stops on a set that is all but empty", async () => {
    const hard = signs("policy", { gap: "+" }, { from: 8 });
    const { verdict, arrays } = await fit(
      { responses: [...signs("policy", { fedfunds: "+", gap: "-" }), ...hard] },
      { draws: 20 },
    );
    const worst = arrays.rejections.values.indexOf(Math.max(...arrays.rejections.values));
    expect(verdict.evidence[1]).toContain(`responses row ${worst + 1}`);
    const swings = [0, 1].flatMap((from) => signs("policy", { gap: from ? "+" : "-" }, { from }));
    const alone = { variables: ["gap"], lags: 1, prior: "flat" };
    await expect(fit({ responses: swings, method: "slice" }, alone)).rejects.toThrow(
      /one in 10\^10.*Relax .*responses row/,
    );
    await expect(fit({ responses: swings, method: "rejection", attempts: 500 }, alone)).rejects.toThrow(
      /500 rotations.*Relax/,
    );
  });

  it("refuses too many zeros, a shock with no direction, and events under svar", async () => {
    await expect(fit({ responses: [...policy, ...signs("policy", { gap: "0" }, { to: 2 })] })).rejects.toThrow(
      /3 zeros.*responses row 3/,
    );
    await expect(fit({ responses: signs("policy", { gap: "0" }) })).rejects.toThrow(/which way/);
    await expect(svar(macro, { ...quick, identify: restrictions({ events: [volcker] }) })).rejects.toThrow(
      /Bayesian VAR/,
    );
  });

  it("warns when the weights collapse", async () => {
    const dates = ["1975Q1", "1979Q4", "1980Q2", "1980Q4", "1982Q3", "2001Q1", "2008Q4"];
    const events = dates.map((date) => ({ shock: "policy", date, variable: "fedfunds", contribution: "most" }));
    const set = { responses: signs("policy", { fedfunds: "+" }), events };
    expect(codes(await fit(set, { draws: 100 }))).toContain("weights-collapsed");
    expect(codes(await fit({ ...set, events: [volcker] }, { draws: 400 }))).not.toContain("weights-collapsed");
  });
});

describe("weights", () => {
  it("of an episode are one over its chance", () => {
    const pair = sampleOf(macro, ["gap", "fedfunds"], 0);
    const set = { events: [volcker] };
    const candidate = candidateAt(
      set,
      {
        coefficients: fromRows([[0], [0]]),
        covariance: fromRows([
          [1, 0.5],
          [0.5, 1],
        ]),
      },
      pair,
    );
    const [weigh, random] = [eventWeigher(candidate), createRandom(1)];
    const average = Array.from({ length: 2000 }, () => Math.exp(weigh(random))).reduce((a, b) => a + b) / 2000;
    // The two shocks move the funds rate by 1/2 and by root 3 over 2, and a ratio of normals is Cauchy: the chance is 1/3.
    expect(average).toBeCloseTo(3, 1);
  });

  it("for zeros equal Arias, Rubio-Ramirez and Waggoner's, by numerical differentiation", () => {
    const zeros = [
      ...signs("a", { gap: "0" }, { from: 2, cumulative: true }),
      ...signs("b", { infl: "0" }, { longRun: true }),
    ];
    const set = { responses: [...signs("a", { gap: "+" }), ...signs("b", { gap: "+" }), ...zeros] };
    const jacobian = (f, x) =>
      transpose(
        fromRows(
          x.map((_, j) => {
            const [up, down] = [1e-6, -1e-6].map((step) => f(x.map((value, i) => (i === j ? value + step : value))));
            return up.map((value, i) => (value - down[i]) / 2e-6);
          }),
        ),
      );
    function unpack(theta) {
      const impact = inverse({ rows: 3, cols: 3, data: Float64Array.from(theta.slice(0, 9)) });
      const dynamics = {
        lags: 1,
        coefficients: multiply(impact, { rows: 3, cols: 4, data: Float64Array.from(theta.slice(9)) }),
      };
      const loadings = (base) => {
        const responses = impulseResponses(dynamics, base, 2);
        return [
          [0, 1, 2].map((k) => responses[k] + responses[9 + k] + responses[18 + k]),
          [...longRunResponses(dynamics, base).data.slice(3, 6)],
        ];
      };
      return { impact, dynamics, loadings };
    }
    const restricted = (theta) =>
      unpack(theta)
        .loadings(unpack(theta).impact)
        .map((row, shock) => row[shock]);
    /** The reduced form, and each direction in a basis of the space that its zeros and the earlier directions leave. */
    function coordinates(theta) {
      const { impact, dynamics, loadings } = unpack(theta);
      const covariance = outerProduct(impact, impact);
      const factor = cholesky(covariance);
      const rotation = solveLower(factor, impact);
      const direction = (j) => [0, 1, 2].map((i) => rotation.data[3 * i + j]);
      const spheres = [0, 1].flatMap((j) => {
        const barred = [...(j ? [direction(0)] : []), loadings(factor)[j], [1, 2, 3], [2, -1, 0.5]].slice(0, 3);
        return [...multiply(fromRows([direction(j)]), qr(transpose(fromRows(barred))).q).data.slice(j + 1)];
      });
      return [...dynamics.coefficients.data, ...covariance.data, ...spheres];
    }
    const gaps = [1, 2, 3].map((seed) => {
      const moved = {
        ...model,
        covariance: {
          ...model.covariance,
          data: model.covariance.data.map((value, cell) => value + (cell === 4 ? seed : 0)),
        },
      };
      const candidate = candidateAt(set, moved);
      candidate.drawFree(createRandom(seed));
      const structural = inverse(multiply(candidate.forms.factor, transpose(fromRows(candidate.trial.directions))));
      const theta = [...structural.data, ...multiply(structural, moved.coefficients).data];
      const gradients = jacobian(restricted, theta);
      const padding = Array.from({ length: 19 }, (_, j) => theta.map((_, i) => Math.sin((i + 1) * (j + 1) ** 1.5)));
      const tangent = block(
        qr(transpose(fromRows([gradients.data.slice(0, 21), gradients.data.slice(21), ...padding]))).q,
        0,
        21,
        2,
        21,
      );
      const volume = logAbsDeterminant(gram(multiply(jacobian(coordinates, theta), tangent))) / 2;
      return structuralLogWeight(candidate, 1) + (2 * 3 + 4 + 1) * logAbsDeterminant(structural) + volume;
    });
    expect(gaps).toEqual(gaps.map(() => expect.closeTo(gaps[0], 4)));
  });
});

describe("robust bounds", () => {
  it.each([
    ["one shock", policy, 0.03],
    ["two shocks", [...policy, ...demand], 0.12],
  ])("of %s are those of a dense search", (_, responses, tolerance) => {
    const [candidate, random] = [candidateAt({ responses }, model), createRandom(1)];
    const dynamics = { ...model, lags: 1 };
    const bounds = setBounds(candidate, impulseResponses(dynamics, candidate.forms.factor, 3), random);
    const cells = bounds.length / 2;
    const found = bounds.map((_, cell) => (cell < cells ? Infinity : -Infinity));
    for (let attempt = 0; attempt < 300_000; attempt++) {
      if (!candidate.attempt(random)) continue;
      impulseResponses(dynamics, candidate.impact(), 3).forEach((value, cell) => {
        found[cell] = Math.min(found[cell], value);
        found[cells + cell] = Math.max(found[cells + cell], value);
      });
    }
    const excess = found.map((value, cell) => (cell < cells ? -1 : 1) * (bounds[cell] - value));
    expect(Math.max(...excess.map(Math.abs))).toBeLessThan(tolerance);
    if (responses === policy) expect(Math.min(...excess)).toBeGreaterThan(-1e-9);
  });

  it("take the shortest interval that holds enough whole sets", () => {
    expect(robustRegion([0, 1, 2, -9, 1.5], [3, 4, 3, 2, 20], 0.6)).toEqual([0, 4]);
  });

  it("hold the posterior band, and the verdict says how much wider they are", async () => {
    const { arrays, verdict, statistics } = await fit({ responses: policy }, { robustBounds: 100, draws: 500 });
    const {
      values,
      bands: [{ lower, upper }],
    } = arrays.robustIrf;
    const [lines, lowers, uppers] = [values, lower, upper].map((nested) => nested.flat(2));
    expect(lines.every(([, least, most], cell) => least < lowers[cell][0] && uppers[cell][0] < most)).toBe(true);
    expect(verdict.summary).toContain(`${Math.round(100 * statistics.priorInformativeness)}% narrower`);
  });
});

describe("other schemes", () => {
  it("sign is restrictions by another name", async () => {
    const { arrays } = await bvar(macro, { ...quick, draws: 100, identify: sign({ signs: ["?-+"], through: 1 }) });
    expect(arrays.irf.values).toEqual((await fit({ responses: policy }, { draws: 100 })).arrays.irf.values);
  });

  it("short-run runs where it is exactly identified, and is refused otherwise", async () => {
    const fitWith = (identify) => bvar(macro, { ...quick, draws: 100, identify });
    const exact = await fitWith(
      shortRun({
        b: [
          [null, 0, 0],
          [null, null, 0],
          [null, null, null],
        ],
      }),
    );
    expect(bandGap((await fitWith(undefined)).arrays.irf, exact.arrays.irf)).toBeLessThan(1e-4);
    await expect(
      fitWith(
        shortRun({
          b: [
            [null, 0, 0],
            [0, null, 0],
            [null, null, null],
          ],
        }),
      ),
    ).rejects.toThrow(/Use it with svar/);
  });

  it("proxy's band has the width of its instrument's sampling error", async () => {
    const random = createRandom(5);
    const draw = () => Array.from({ length: 2000 }, () => random.normal());
    const [a, b, noise] = [draw(), draw(), draw()];
    const z = a.map((shock, t) => (t < 500 ? shock + 2 * noise[t] : Number.NaN));
    const { arrays } = await bvar(
      { a, b, z },
      { ...quick, variables: ["a", "b"], lags: 1, identify: proxy({ instrument: "z" }) },
    );
    const { values, stdErrors } = arrays.impact;
    expect(stdErrors[1][0] / Math.sqrt(4 / 500 + 1 / 2000)).toBeCloseTo(1, 0.6);
    expect(Math.abs(values[1][0])).toBeLessThan(3 * stdErrors[1][0]);
  });
});
