import { parseOptions, type ReducedForm, type Study, toFrame } from "@shockwise/core";
import { mean, type Random } from "@shockwise/distributions";
import {
  column,
  diagonal,
  diagonalMatrix,
  fromColumns,
  fromRows,
  gram,
  identity,
  type Matrix,
  multiply,
  outerProduct,
  scale,
  symmetricEigen,
} from "@shockwise/linalg";
import { fitReducedForm, lagSample, propagate, selectVarSeries } from "@shockwise/structural";
import { amariDistance } from "@shockwise/var/toolkit";
import * as z from "zod";
import { angleCount, rotate } from "../rotation/givens";
import { scenarios, sources } from "./sources";

const keysOf = <Key extends string>(record: Record<Key, unknown>): Key[] => Object.keys(record) as Key[];

const options = z.strictObject({
  scenario: z
    .enum(keysOf(scenarios))
    .default("III")
    .describe("The shared variance: constant, stationary, a random walk, a smooth shift or a break"),
  observations: z.int().min(30).max(100_000).default(200).describe("T, the number of periods"),
  source: z
    .enum(["mixed", ...keysOf(sources)])
    .default("mixed")
    .describe("The shocks' law; mixed draws one of the six for each shock"),
  design: z
    .enum(["rotation", "var"])
    .default("rotation")
    .describe("Two rotated shocks, as in Table 1, or the three-variable VAR of section 3.4"),
});

type Options = z.output<typeof options>;

interface Sample {
  impact: Matrix;
  model: ReducedForm;
}

const methods: Record<string, { scheme: string } & Record<string, unknown>> = {
  kml: { scheme: "kml" },
  "hc-kml": { scheme: "hc-kml" },
  "tv-kml": { scheme: "tv-kml", variances: ["variance"] },
  "normal-mixture": { scheme: "normal-mixture" },
  "moment-gmm": { scheme: "moment-gmm" },
  "pml-student-t": { scheme: "pml", density: "student-t" },
  "pml-mixture": { scheme: "pml", density: "mixture" },
};

const slopes = [
  [0.79, 0, 0.25],
  [0.19, 0.95, -0.46],
  [0.12, 0, 0.62],
];

/** The symmetric root of section 3.4's random correlation matrix. */
function correlationRoot(n: number, random: Random): Matrix {
  const draws = { rows: n, cols: n, data: new Float64Array(n * n).map(() => random.normal()) };
  const covariance = gram(
    draws,
    new Float64Array(n).map((_, i) => n - i),
  );
  const toUnit = diagonalMatrix(diagonal(covariance).map((variance) => variance ** -0.5));
  const { values, vectors } = symmetricEigen(multiply(multiply(toUnit, covariance), toUnit));
  return outerProduct(multiply(vectors, diagonalMatrix(values.map(Math.sqrt))), vectors);
}

function generate({ scenario, observations, source, design }: Options, random: Random): Sample {
  const [n, lags] = design === "var" ? [slopes.length, 1] : [2, 0];
  const variance = scenarios[scenario](observations, random);
  const laws = Object.values(sources);
  const shocks = Array.from({ length: n }, () => {
    const draw = source === "mixed" ? laws[random.integer(laws.length)] : sources[source];
    return variance.map((value) => Math.sqrt(value) * draw(random));
  });
  const rotation = rotate(
    identity(n),
    new Float64Array(angleCount(n)).map(() => Math.PI * (2 * random.uniform() - 1)),
  );
  const impact = design === "var" ? multiply(correlationRoot(n, random), rotation) : rotation;
  const series = propagate({ coefficients: fromRows(slopes), lags }, outerProduct(fromColumns(shocks), impact));

  const variables = shocks.map((_, j) => `y${j + 1}`);
  const frame = toFrame(Object.fromEntries(variables.map((name, j) => [name, column(series, j)])));
  const model = fitReducedForm(lagSample(selectVarSeries(frame, { variables }), lags), [variance.subarray(lags)]);
  // Table 1's estimators see the mixed shocks themselves, with no mean taken out.
  return { impact, model: design === "var" ? model : { ...model, residuals: series } };
}

/** `tv-kml` scales known variances to a mean of one, so residuals that are not whitened must be scaled with them. */
function atUnitVariance(model: ReducedForm): ReducedForm {
  return { ...model, residuals: scale(model.residuals, mean(model.extraColumns[0]) ** -0.5) };
}

export const hcKmlStudy: Study<Options, Sample> = {
  name: "hc-kml",
  summary: "Seven ways to unmix shocks that share their volatility (Herwartz and Wang, section 3)",
  options,
  replications: 500,
  loss: "amari",
  design: (settings, registry) => ({
    generate: (random) => generate(settings, random),
    methods: Object.entries(methods).map(([name, { scheme: schemeName, ...given }]) => {
      const scheme = registry.get("schemes", schemeName);
      const own = parseOptions(scheme.options, given) as object;
      const schemeOptions = settings.design === "rotation" && "white" in own ? { ...own, white: "unchecked" } : own;
      return {
        name,
        run({ impact, model }, random) {
          const estimate = scheme.identify(name === "tv-kml" ? atUnitVariance(model) : model, schemeOptions, {
            random,
          });
          return { estimate: amariDistance(impact, estimate.impact), truth: 0 };
        },
      };
    }),
  }),
};
