import { mean, type Random } from "@shockwise/distributions";
import { type calibrations, fatTailed, type World } from "./worlds";

/** A row of the calibrated table: an estimator on samples from a VAR fitted to real data. */
export interface CalibratedCase {
  world: keyof typeof calibrations;
  samples: number;
  estimator?: string;
  options?(world: World): Record<string, unknown>;
  /** One shock at every date. It has unit variance where the method sizes it. */
  shock(random: Random, rows: number, which: number): Float64Array;
  /** Further columns, from the shocks. */
  extra?(shocks: Float64Array[], random: Random): Record<string, Float64Array>;
  /** The scheme that gives the true impact matrix on the real data; by default `cholesky`. */
  truth?: string;
  /** Says that the method orders and signs its shocks as it likes. */
  isMatched?: boolean;
  /** The array that is judged, and the leading index in it; by default `irf`. */
  array?: [name: string, index?: number];
  /** Sizes the first shock to its true impact on the first variable. */
  isSized?: boolean;
}

type Shock = CalibratedCase["shock"];

const each =
  (draw: (random: Random, t: number, rows: number, which: number) => number): Shock =>
  (random, rows, which) =>
    new Float64Array(rows).map((_, t) => draw(random, t, rows, which));

const normal = each((random) => random.normal());
const fat = each((random) => fatTailed(random));
/** Fat tails alone identify little in 173 quarters, so one shock is also skewed and one has thin tails. */
const distinct = each((random, _t, _rows, which) =>
  [() => fatTailed(random, 4), () => -Math.log(random.uniform()) - 1, () => Math.sqrt(3) * (2 * random.uniform() - 1)][
    which
  ](),
);
const laterDeviations = [0.35, 1, 2.5];
const breaking = each((random, t, rows, which) => fatTailed(random, 8) * (t < rows / 2 ? 1 : laterDeviations[which]));
const gliding = each((random, t, rows, which) => {
  const weight = 1 / (1 + Math.exp(-(t - rows / 2) / 5));
  return fatTailed(random, 8) * Math.sqrt(1 - weight + weight * laterDeviations[which] ** 2);
});
const clustered: Shock = (random, rows) => {
  let variance = 1;
  return new Float64Array(rows).map(() => {
    const shock = Math.sqrt(variance) * fatTailed(random, 8);
    variance = 0.1 + 0.3 * shock * shock + 0.6 * variance;
    return shock;
  });
};
/** Log variances follow an AR(1), and average zero over the sample, as the size of a shock in `sv-svar` has it. */
const drifting: Shock = (random, rows) => {
  let log = 0;
  const logs = new Float64Array(rows).map(() => {
    log = 0.95 * log + 0.4 * random.normal();
    return log;
  });
  const average = mean(logs);
  return logs.map((each) => Math.exp((each - average) / 2) * fatTailed(random, 8));
};
/** Each shock is loudest in another quarter. The variances average one. */
const seasonal = each((random, t, _, which) => fatTailed(random, 8) * Math.sqrt(t % 4 === which ? 2.8 : 0.4));
const pandemicRow = 160;
const pandemic = each((random, t) => (t === pandemicRow ? -20 : t === pandemicRow + 1 ? 15 : fatTailed(random)));

/** A measure of the first shock that is zero outside a share of the dates. */
const instrument =
  (loading: number, share = 1): CalibratedCase["extra"] =>
  ([first], random) => ({
    z: first.map((shock) => (random.uniform() < share ? loading * shock + random.normal() : 0)),
  });

const scheme =
  (name: string, more: object = {}): CalibratedCase["options"] =>
  () => ({ identify: { scheme: name, ...more } });
const proxy = scheme("proxy", { instrument: "z", target: "gap" });
const middle = ({ model }: World): unknown => model.timeline.labels[Math.ceil(model.outcomes.rows / 2)];
const quarterly = { world: "quarterly", samples: 400, shock: fat } as const;
const statistical = { world: "quarterly", samples: 100, isMatched: true } as const;
const nonGaussian = (name: string, more: object = { simulations: 99 }): CalibratedCase => ({
  ...statistical,
  shock: distinct,
  options: scheme(name, more),
});
const shortChains = { draws: 500, burnIn: 300, chains: 2 };
const recursive = [
  [null, 0, 0],
  [null, null, 0],
  [null, null, null],
];

export const calibratedCases: Record<string, CalibratedCase> = {
  "cholesky-normal": { ...quarterly, shock: normal },
  cholesky: quarterly,
  "cholesky-levels": { ...quarterly, world: "quarterly levels", shock: normal },
  "cholesky-monthly": { world: "monthly levels", samples: 200, shock: normal },
  "cholesky-centred": { ...quarterly, shock: normal, options: () => ({ bootstrap: { interval: "centred" } }) },
  "cholesky-outliers": { ...quarterly, shock: pandemic },
  "cholesky-excluded": {
    ...quarterly,
    shock: pandemic,
    options: ({ model: { timeline, lags } }) => ({
      exclude: [{ from: timeline.labels[pandemicRow], to: timeline.labels[pandemicRow + 1 + lags] }],
    }),
  },
  "long-run": { ...quarterly, world: "quarterly growth", truth: "long-run", options: scheme("long-run") },
  "short-run": { ...quarterly, samples: 100, options: scheme("short-run", { b: recursive }) },
  sign: { ...quarterly, samples: 200, options: scheme("sign", { signs: ["+?+"], through: 2, models: 100 }) },
  proxy: { ...quarterly, extra: instrument(0.8), options: proxy },
  "proxy-weak": { ...quarterly, extra: instrument(0.15), options: proxy, isSized: true },
  "proxy-weak-robust": { ...quarterly, extra: instrument(0.15), options: proxy, isSized: true, array: ["robustIrf"] },
  "proxy-sparse": { ...quarterly, extra: instrument(3, 0.03), options: proxy, isSized: true },
  "hc-kml": nonGaussian("hc-kml"),
  kml: nonGaussian("kml"),
  "tv-kml": {
    ...nonGaussian("tv-kml", { simulations: 99, variances: ["v"] }),
    extra: ([first]) => ({ v: first.map(() => 1) }),
  },
  pml: { ...nonGaussian("pml"), shock: each((random) => fatTailed(random, 3.5)) },
  "student-t": { ...nonGaussian("student-t"), shock: each((random) => fatTailed(random, 3.5)) },
  "normal-mixture": nonGaussian("normal-mixture"),
  "moment-gmm": nonGaussian("moment-gmm", {}),
  "distance-covariance": { ...nonGaussian("distance-covariance"), samples: 60 },
  "variance-break": {
    ...statistical,
    samples: 200,
    shock: breaking,
    options: (world) => ({ identify: { scheme: "variance-break", breaks: [middle(world)] } }),
  },
  "variance-transition": { ...statistical, samples: 60, shock: gliding, options: scheme("variance-transition") },
  garch: { ...statistical, samples: 60, shock: clustered, options: scheme("garch") },
  "markov-svar": {
    ...statistical,
    estimator: "markov-svar",
    shock: breaking,
    options: () => ({ volatility: "change-point", ...shortChains }),
  },
  "markov-svar-loose": {
    ...statistical,
    estimator: "markov-svar",
    shock: breaking,
    options: () => ({ ...shortChains, volatility: "change-point", hyperparameters: { tightness: 1 } }),
  },
  "sv-svar": { ...statistical, samples: 60, estimator: "sv-svar", shock: drifting, options: () => shortChains },
  bvar: { ...quarterly, samples: 200, estimator: "bvar", options: () => ({ draws: 500 }) },
  "seasonal-bvar": {
    ...quarterly,
    samples: 100,
    estimator: "seasonal-bvar",
    shock: seasonal,
    options: () => shortChains,
  },
  "seasonal-bvar-loose": {
    ...quarterly,
    samples: 100,
    estimator: "seasonal-bvar",
    shock: seasonal,
    options: () => ({ ...shortChains, seasonal: { roots: false }, hyperparameters: { tightness: 1 } }),
  },
  stvar: {
    ...quarterly,
    samples: 60,
    estimator: "stvar",
    array: ["girf", 0],
    options: () => ({
      transition: "gap",
      grid: { gamma: 12, c: 12 },
      responses: { draws: 200, paths: 20 },
      ...shortChains,
    }),
  },
};
