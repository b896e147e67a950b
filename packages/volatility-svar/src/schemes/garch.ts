import { type Findings, mergeFindings, quoteList, type ReducedForm, type Scheme } from "@shockwise/core";
import { createRandom, type Random } from "@shockwise/distributions";
import { fromColumns } from "@shockwise/linalg";
import * as z from "zod";
import { identifyByVariances, pathsAndShocks, type Setup } from "../likelihood/fit";
import { type Maximum, reorder } from "../likelihood/maximise";
import type { ErrorOf } from "../likelihood/standard-errors";
import { standardise } from "../likelihood/standardised";
import { restrictionsOption } from "../likelihood/zero-test";
import { archAndGarch, garchModel, simulateGarch } from "../models/garch";
import { byOwnPast } from "../verdict/predictability";
import { assessVolatility, maximumOf, parameterOf, resampleStandardised } from "./common";

const options = z.strictObject({
  maxPersistence: z
    .number()
    .gt(0)
    .lt(1)
    .default(0.98)
    .describe("The most that a shock's ARCH and GARCH coefficients may sum to"),
  starts: z.int().min(1).max(100_000).default(30).describe("Random starts of the search"),
  bootstrapStarts: z
    .int()
    .min(1)
    .max(1000)
    .default(2)
    .describe("Starts in each bootstrap replication, the first being the estimate"),
  restrictions: restrictionsOption,
});

export type GarchOptions = z.input<typeof options>;
type Settings = z.output<typeof options>;

function setUp(model: ReducedForm, settings: Settings, random: Random = createRandom(0)): Setup {
  const standardised = standardise(model);
  return { ...standardised, variances: garchModel(standardised.residuals, settings, random) };
}

function garchFindings(
  names: readonly string[],
  { own }: Maximum,
  errorOf: ErrorOf,
  mostPersistence: number,
  level: number,
): Findings {
  const parameters = names.flatMap((name, j) => {
    const [persistence, share] = own[j];
    const [arch, garch] = archAndGarch(own[j]);
    return [
      parameterOf(`arch[${name}]`, arch, errorOf([share, persistence], j), level),
      parameterOf(`garch[${name}]`, garch, errorOf([1 - share, -persistence], j), level),
    ];
  });
  const atBound = names.filter((_, j) => own[j][0] >= mostPersistence);
  const warning = {
    code: "at-bound",
    message: `The volatility of ${quoteList(atBound)} is as persistent as it may be, ${mostPersistence}. The size of such a shock depends on that bound, and its coefficients have no standard errors.`,
    remedy: "A lasting change in volatility may suit variance-break or variance-transition better.",
  };
  return {
    parameters: parameters.map((parameter) => ({ ...parameter, group: "Variance parameters" })),
    warnings: atBound.length > 0 ? [warning] : [],
    notes: [
      "Each shock has an unconditional variance of 1 under its GARCH model, and a first variance equal to its sample variance.",
    ],
  };
}

export const garchScheme: Scheme<Settings, Maximum> = {
  name: "garch",
  summary: "Each shock has its own GARCH(1,1) variance (Normandin and Phaneuf)",
  options,
  needs: "likelihood",
  dividesByRows: true,
  identify(model, settings, { random, estimate }) {
    const starts = estimate ? settings.bootstrapStarts - 1 : settings.starts;
    return identifyByVariances(model, setUp(model, { ...settings, starts }, random), estimate?.details);
  },
  resampling(model, estimate, settings) {
    const maximum = maximumOf(estimate);
    const paths = pathsAndShocks(setUp(model, settings), maximum).map(({ path }) => path);
    return resampleStandardised(model, estimate, paths, (draws, j) =>
      simulateGarch(draws, maximum.own[j], paths[j][0]),
    );
  },
  futureVariances(model, estimate, settings, steps) {
    const maximum = reorder(maximumOf(estimate), estimate.order);
    const ahead = pathsAndShocks(setUp(model, settings), maximum).map(({ path, shock }, j) => {
      const [arch, garch] = archAndGarch(maximum.own[j]);
      const last = path.length - 1;
      const excess = arch * (shock[last] ** 2 - 1) + garch * (path[last] - 1);
      return new Float64Array(steps).map((_, step) => 1 + excess * (arch + garch) ** step);
    });
    return fromColumns(ahead);
  },
  assess(model, estimate, settings, context) {
    const { findings, ordered, errorOf } = assessVolatility(
      setUp(model, settings),
      estimate,
      { ...settings, measure: byOwnPast },
      context,
    );
    return mergeFindings(
      findings,
      garchFindings(estimate.shockNames, ordered, errorOf, settings.maxPersistence, context.level),
    );
  },
};
