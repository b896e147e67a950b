import { type LabelledArray, labelledArray, numberLabels, type Result } from "@shockwise/core";

export function resultWith(parts: Partial<Result>): Result {
  const empty = {
    options: {},
    provenance: { packages: {} },
    parameters: [],
    statistics: {},
    tests: [],
    arrays: {},
    warnings: [],
  };
  return { format: "shockwise.result", version: 1, estimator: "demo", ...empty, ...parts };
}

type Labels = Parameters<typeof labelledArray>[0];

/** Flat values from a formula in the indices of the labels. */
function fill(labels: Labels, formula: (...indices: number[]) => number): number[] {
  const visit = ([size, ...rest]: number[], indices: number[]): number[] =>
    size === undefined
      ? [formula(...indices)]
      : Array.from({ length: size }, (_, i) => visit(rest, [...indices, i])).flat();
  return visit(
    Object.values(labels).map((list) => list.length),
    [],
  );
}

export function arrayOf(
  labels: Labels,
  formula: (...indices: number[]) => number,
  details: Parameters<typeof labelledArray>[2] = {},
): LabelledArray {
  return labelledArray(labels, fill(labels, formula), details);
}

export function quarters(length: number): string[] {
  return Array.from({ length }, (_, i) => `${1977 + Math.floor(i / 4)}Q${(i % 4) + 1}`);
}

/** Irregular, but the same every time. */
export function wiggle(i: number, j = 0): number {
  return Math.sin(i * i * 0.37 + j * 2.1) + 0.6 * Math.sin(i * 1.3 + j * j);
}

/** Damped responses with 68% and 90% bands. */
export function responses(response: string[], shock: string[], units: number[] = [], horizon = 20): LabelledArray {
  const labels = { horizon: numberLabels(0, horizon), response, shock };
  const shifted = (z: number) =>
    fill(
      labels,
      (h, r, s) => (units[r] ?? 1) * (0.88 ** h * Math.cos(h / 4 + r - 1.3 * s) * 0.7 + z * 0.04 * (2 + h) * 0.9 ** h),
    );
  const bands = [
    { level: 0.68, lower: shifted(-1), upper: shifted(1) },
    { level: 0.9, lower: shifted(-1.645), upper: shifted(1.645) },
  ];
  const figure = { kind: "line", x: "horizon", reference: 0 };
  return labelledArray(labels, shifted(0), { title: "Impulse responses", prominence: "headline", figure, bands });
}

const variable = ["gap", "infl", "gs1"];
const shock = ["output", "inflation", "policy"];
const date = quarters(172);
const summary = "The data cannot tell the output and policy shocks apart.";

/** Shaped like a structural VAR's result, with made-up numbers. */
export const macroResult = resultWith({
  estimator: "svar",
  title: "Structural VAR of gap, infl and gs1",
  options: { variables: variable, lags: 4, level: 0.95, identify: { scheme: "hc-kml" } },
  provenance: { packages: { "@shockwise/var": "0.1.0" }, source: "macro.csv" },
  sample: { from: "1977Q1", to: "2019Q4", observations: 172 },
  verdict: {
    status: "weak",
    summary,
    evidence: ["Two shocks look Gaussian (p = 0.21 and p = 0.34).", "Their relative volatility barely moves."],
  },
  confidenceSets: [
    { parameter: "educ", method: "Anderson-Rubin", level: 0.95, intervals: [{ upper: -1.25 }, { lower: 0.0312 }] },
  ],
  parameters: [
    {
      name: "educ",
      estimate: 0.0614,
      stdError: 0.0314,
      lower: -0.0002,
      upper: 0.123,
      pValue: 0.0507,
      rhat: 1.0042,
      ess: 1834.2,
    },
    {
      name: "const",
      estimate: -1.481,
      stdError: 0.4003,
      lower: -2.266,
      upper: -0.696,
      pValue: 2e-4,
      rhat: 0.9998,
      ess: 412.7,
    },
  ],
  statistics: { lags: 4, logLikelihood: -564.2993, rSquared: 0.13571, aic: null },
  tests: [
    {
      name: "normality",
      subject: "output",
      hypothesis: "the shock is Gaussian",
      statistic: 3.12,
      distribution: "chi-squared",
      df: [2],
      pValue: 0.21,
    },
    {
      name: "normality",
      subject: "inflation",
      hypothesis: "the shock is Gaussian",
      statistic: 88.4,
      distribution: "chi-squared",
      df: [2],
      pValue: 1e-19,
    },
  ],
  arrays: {
    impact: labelledArray({ variable, shock }, [0.57, -0.12, 0.08, 0.21, 0.93, -0.003, 0.33, 0.1, 0.52], {
      title: "Impact matrix",
      prominence: "headline",
      stdErrors: [0.06, 0.11, 0.09, 0.14, 0.1, 0.12, 0.08, 0.07, 0.05],
    }),
    irf: responses(variable, shock),
    fevd: arrayOf(
      { step: numberLabels(1, 20), variable, shock },
      (h, v, s) => (v === s ? 1 - 0.6 * (1 - 0.85 ** h) : 0.3 * (1 - 0.85 ** h)),
      {
        title: "Variance shares",
        figure: { kind: "stack", x: "step", series: "shock", unit: "share" },
      },
    ),
    shocks: arrayOf({ date, shock }, wiggle),
    historical: arrayOf(
      { date, variable, component: [...shock, "baseline"] },
      (t, v, c) => Math.sin(t / (5 + 3 * c) + v) + 0.2 * wiggle(t, c),
      {
        figure: { kind: "stack", x: "date", series: "component", reference: 0 },
      },
    ),
    coefficients: arrayOf({ equation: variable, regressor: ["gap.l1", "infl.l1", "gs1.l1", "const"] }, wiggle, {
      prominence: "detail",
    }),
  },
  warnings: [
    { code: "weak-identification", message: summary, remedy: "Use a longer sample." },
    { code: "rows-dropped", message: "Two rows were dropped." },
  ],
  notes: ["Shocks have unit variance."],
});

const longNames = [
  "Real gross domestic product per head",
  "personal_consumption_deflator_core",
  "ffr",
  "m2",
  "WTI",
  "credit spread",
  "hours",
];
const barLabels = {
  season: ["Manufacturing", "Construction", "Retail trade", "Government", "Mining", "Finance"],
  shock,
};
const bars = (shift: number) => fill(barLabels, (i, j) => 0.8 + wiggle(i, j) + shift);
const grid = (length: number, from: number, step: number) => Array.from({ length }, (_, i) => from + i * step);

/** Every kind of figure, and the awkward cases of the response grid. */
export const galleryResult = resultWith({
  arrays: {
    large: responses(longNames, longNames, [1e9, 1e-7, 1, 100, 0.01, 2e4]),
    single: responses(["gap"], ["policy"]),
    impactOnly: responses(variable, shock.slice(1), [], 0),
    regimeProbability: arrayOf(
      { date, regime: [1, 2] },
      (t, r) => (t === 60 ? Number.NaN : 1 / (1 + Math.exp((r ? 8 : -8) * Math.sin(t / 14)))),
      {
        figure: { kind: "line", x: "date", series: "regime", unit: "probability" },
      },
    ),
    trace: arrayOf(
      { draw: numberLabels(1, 4000), parameter: ["gamma", "c"], chain: [1, 2, 3] },
      (d, p, c) => 5 * p + wiggle(d, c) + Math.sin(d / 90 + c),
      {
        figure: { kind: "line", x: "draw", series: "chain" },
      },
    ),
    bars: labelledArray(barLabels, bars(0), {
      figure: { kind: "bar", x: "season", series: "shock", reference: 1, unit: "relative variance" },
      bands: [
        { level: 0.68, lower: bars(-0.2), upper: bars(0.2) },
        { level: 0.9, lower: bars(-0.4), upper: bars(0.4) },
      ],
    }),
    pricing: arrayOf(
      { asset: numberLabels(1, 25).map((i) => `P${i}`), mean: ["fitted", "realised"] },
      (i, c) => 0.4 + i / 40 + 0.08 * c * wiggle(i),
      {
        figure: { kind: "points", x: "asset", reference: "diagonal" },
      },
    ),
    density: arrayOf(
      {
        parameter: ["etaD", "etaS"],
        law: ["prior", "posterior"],
        point: numberLabels(0, 80),
        coordinate: ["value", "density"],
      },
      (p, law, i, c) =>
        c ? (1 + 2 * law) * Math.exp(-(((i - 40 - 8 * law) / (16 - 10 * law)) ** 2)) : i / 40 - 2 + 2 * p,
      { figure: { kind: "curve", x: "point", series: "law" } },
    ),
    surface: arrayOf(
      { gamma: grid(40, 0.5, 0.25), c: grid(30, -1.5, 0.1) },
      (i, j) => Math.exp(-((i - 12) ** 2 + (i - 12) * (j - 18)) / 70 - (j - 18) ** 2 / 30),
      {
        figure: { kind: "contour", x: "gamma", y: "c", unit: "density" },
      },
    ),
  },
});

export const hostileNames = [
  "<img src=x onerror=alert(1)>",
  "=SUM(A1)",
  "a|b",
  "100%_{x}\\",
  "../x",
  "__proto__",
  "\x1b[31mred\u202e\n",
  "\0\uffff\ud800",
  '[a](b) *"c",d*',
  "^^M\\input{x} β 中",
];

/** A result with `name` in every place that holds text. */
export function resultNamed(name: string): Result {
  const labels = Object.fromEntries([
    ["step", [1, 2]],
    [name, [name, "other"]],
  ]);
  const text = { title: name, description: name };
  return resultWith({
    estimator: name,
    title: name,
    options: Object.fromEntries([[name, name]]),
    provenance: { packages: {}, source: name },
    sample: { from: name, to: name, observations: 2 },
    verdict: { status: "weak", summary: name, evidence: [name] },
    parameters: [{ name, estimate: 1, group: name, [name]: name }],
    confidenceSets: [{ parameter: name, method: name, level: 0.9, intervals: [] }],
    statistics: Object.fromEntries([[name, 1]]),
    tests: [{ name, subject: name, hypothesis: name, distribution: name, note: name }],
    arrays: Object.fromEntries([
      [name, arrayOf(labels, wiggle, { ...text, prominence: "headline", figure: { kind: "table", x: "step" } })],
      ["panels", arrayOf(labels, wiggle, text)],
      ["series", arrayOf(labels, wiggle, { figure: { kind: "line", x: "step", series: name, unit: name } })],
      ["bars", arrayOf(labels, wiggle, { figure: { kind: "bar", x: name } })],
    ]),
    warnings: [{ code: name, message: `${name}!`, remedy: name }],
    notes: [name],
  });
}
