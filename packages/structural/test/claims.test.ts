import { createRandom } from "@shockwise/distributions";
import { svar } from "@shockwise/var";
import { varianceBreak } from "@shockwise/volatility-svar";
import { describe, expect, it } from "vitest";
import { expectNear, findTest, range, refusal, simulateVar, warningCodes } from "#testing";
import { analysePosterior, withBands } from "./support";

const signs = (shock, pattern) =>
  [...pattern].flatMap((sign, i) => (sign === "?" ? [] : { shock, variable: `y${i + 1}`, sign }));
const claim = (name, pattern, more) => ({ name, responses: signs("s", pattern), ...more });

function sample(impact, later, seed = 1) {
  const measures = { good: [], mixed: [] };
  const data = simulateVar(impact, 600, seed, (random, t) => {
    const shocks = later.map((size, j) => (t === 50 && j === 0 ? -4 : (t < 300 ? 1 : size) * random.normal()));
    measures.good.push(shocks[0] + random.normal());
    measures.mixed.push(shocks[0] + shocks[1] + random.normal());
    return shocks;
  });
  return { ...data, ...measures };
}
const model = (size) => ({
  variables: range(size).map((i) => `y${i + 1}`),
  lags: 1,
  horizon: 3,
  diagnostics: false,
  identify: varianceBreak({ breaks: [301] }),
  bootstrap: { replications: 200 },
});
const apart = sample(
  [
    [1, -0.6],
    [-0.5, 1],
  ],
  [3, 1],
);
const judge = (claims, data = apart, more) => svar(data, { ...model(2), claims, ...more });

it("true signs are met and false ones are not, beside the share that geometry gives a random rotation", async () => {
  const { arrays } = await judge([claim("apart", "+-"), claim("together", "++")]);
  expect(arrays.claims.values).toEqual([1, 0]);
  // The directions that raise both variables span an angle of pi less that between the two rows. A pair of shocks has four.
  const [a, b] = arrays.impact.values;
  const between = Math.acos((a[0] * b[0] + a[1] * b[1]) / Math.hypot(...a) / Math.hypot(...b));
  expectNear(arrays.claimsByChance.values, [1, (4 * (Math.PI - between)) / (2 * Math.PI)], 0.05);
  expect(arrays.claimRows.values.slice(2).toSorted()).toEqual([0, 1]);
});

it("a claim's shocks must be distinct", async () => {
  const both = (second) => ({ name: second, responses: [...signs("a", "++"), ...signs("b", second)] });
  const { arrays } = await judge(
    [both("+-"), both("--")],
    sample(
      [
        [1, -0.6],
        [0.5, 1],
      ],
      [3, 1],
    ),
  );
  expect(arrays.claims.values).toEqual([1, 0]);
});

it("an event is judged on the observed data, whatever a replication drew for that date", async () => {
  const event = (sign) => ({
    name: sign,
    responses: signs("s", "+-"),
    events: [{ shock: "s", date: 51, sign, variable: "y1", contribution: "overwhelming" }],
  });
  expect((await judge([event("-"), event("+")])).arrays.claims.values).toEqual([1, 0]);
});

it("zeros and instruments are judged by intervals and tests", async () => {
  const zero = (variable, other) => ({ name: variable, responses: [{ shock: "s", variable, sign: "0" }], ...other });
  const by = (column) => ({ instruments: [{ shock: "s", column }] });
  const claims = [zero("y2", by("good")), zero("y1", by("good")), { name: "mixed", ...by("mixed") }];
  const result = await judge(
    claims,
    sample(
      [
        [1, 0.6],
        [0, 1],
      ],
      [3, 1],
    ),
  );
  const rejects = (name) => result.tests.filter((test) => test.name === name).map(({ pValue }) => pValue < 0.01);
  expect([rejects("claimed-zero"), rejects("claimed-exogeneity")]).toEqual([
    [false, true],
    [false, false, true],
  ]);
  const { lower, upper, estimate } = result.parameters.find(
    ({ name }) => name === 'y2: "s" does not move "y2" on impact',
  );
  expect([lower < 0 && 0 < upper, estimate]).toEqual([true, result.arrays.impact.values[1][0]]);
  // The shock's variance averages five, and the instrument adds one.
  expectNear(result.parameters.find(({ name }) => name === 'y2: "good" with "s"').estimate, Math.sqrt(5 / 6), 0.03);
  expect(findTest(result, "claimed-exogeneity").df).toEqual([1]);
});

describe("naming", () => {
  const data = sample(
    [
      [1, -0.6],
      [0.5, 1],
    ],
    [3, 1],
  );

  it("gives the claim's name and sign to the shock that meets it", async () => {
    const [plain, named] = [await judge(undefined, data), await judge([claim("c", "+-", { nameShocks: true })], data)];
    expect([named.arrays.irf.labels.shock, named.arrays.historical.labels.component[1]]).toEqual([["y1", "s"], "s"]);
    const [line, lower, upper] = withBands(plain.arrays.irf, 1, 0, 1);
    expect(withBands(named.arrays.irf, 1, 0, 1).slice(0, 3)).toEqual([-line, -upper, -lower]);
    expect(withBands(named.arrays.irf, 1, 0, 0)).toEqual(withBands(plain.arrays.irf, 1, 0, 0));
  });

  it.each([
    ["+-", "claim-fits-several"],
    ["++", "claim-fits-none"],
  ])("keeps the names when %s gives %s", async (pattern, code) => {
    const result = await judge([claim("c", pattern, { nameShocks: true })]);
    expect([warningCodes(result).includes(code), result.arrays.irf.labels.shock]).toEqual([true, ["y1", "y2"]]);
  });
});

it("says which claims a weak verdict leaves open, and when the answer is assumed or says nothing", async () => {
  const impact = [
    [1, 0.8, -0.8],
    [1, -1, 1],
    [1, 1, 0.9],
  ];
  const claims = [claim("clear", "+++"), claim("murky", "+-+"), claim("empty", "+??")];
  const { warnings } = await svar(sample(impact, [4, 1, 1]), { ...model(3), claims });
  const messageOf = (code) => warnings.find((warning) => warning.code === code).message;
  expect(messageOf("claim-not-judged")).toMatch(/the claim "murky":/);
  expect(messageOf("claim-uninformative")).toMatch(/"empty"/);
  expect(
    warningCodes(
      await judge(
        claims.slice(2, 3).map(() => claim("c", "+-")),
        apart,
        { identify: undefined },
      ),
    ),
  ).toContain("claim-rests-on-assumption");
});

describe("imposing a claim on a posterior", () => {
  const random = createRandom(3);
  const data = { y1: range(30).map(() => random.normal()), y2: range(30).map(() => random.normal()) };
  // An unidentified pair: every rotation of a model whose variables have a correlation of one half.
  const angles = range(3600).map((k) => ((k + 0.5) * 2 * Math.PI) / 3600);
  const draws = angles.map((angle) => ({
    coefficients: [
      [0.5, 0],
      [0, 0.5],
    ],
    impact: [0, Math.PI / 3].map((row) => [Math.cos(angle - row), -Math.sin(angle - row)]),
  }));

  it("leaves the uniform distribution on the directions that meet it", async () => {
    const { arrays, counts } = await analysePosterior(data, draws, { claims: [claim("c", "+-", { impose: true })] });
    // Those directions span a sixth of the circle, on which the first response is the sine of an angle up to 60 degrees.
    expectNear(
      withBands(arrays.irf, 0, 0, 0),
      [0.5, 0.16, 0.84].map((p) => Math.sin((p * Math.PI) / 3)),
      0.005,
    );
    expectNear([arrays.claims.values[0], counts.kept], [2 / 3, 2400], 1e-9);
    expect(arrays.irf.labels.shock).toEqual(["s", "other 1"]);
  });

  it("counts a draw twice when either shock could meet it", async () => {
    const { arrays } = await analysePosterior(data, draws, { claims: [claim("c", "++", { impose: true })] });
    const responses = range(1200)
      .map((k) => Math.cos(-Math.PI / 6 + ((k + 0.5) * 2 * Math.PI) / 3600))
      .sort((a, b) => a - b);
    expectNear(
      withBands(arrays.irf, 0, 0, 0),
      [600, 192, 1008].map((rank) => responses[rank]),
      0.03,
    );
  });

  it("refuses a zero", async () => {
    const claims = [claim("c", "+0", { impose: true })];
    expect(await refusal(analysePosterior(data, draws, { claims }))).toMatch(/no draw meets a zero/);
  });
});

it.each([
  [[claim("c", "+-", { impose: true })], /cannot be imposed on a bootstrap/],
  [[claim("c", "0?")], /only zeros/],
  [[claim("c", "+-"), claim("c", "++")], /Two claims are called/],
  [[{ name: "c" }], /about 0 shocks/],
  [[{ name: "c", instruments: [{ shock: "s", column: "goo" }] }], /Did you mean "good"/],
])("refuses %j", async (claims, message) => {
  expect(await refusal(judge(claims))).toMatch(message);
});
