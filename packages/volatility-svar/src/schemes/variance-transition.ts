import { type Findings, labelledArray, mergeFindings, type ReducedForm, type Scheme } from "@shockwise/core";
import { unitBasis } from "@shockwise/linalg/internal";
import * as z from "zod";
import { identifyByVariances, pathsAndShocks, type Setup } from "../likelihood/fit";
import type { Maximum } from "../likelihood/maximise";
import type { ErrorOf } from "../likelihood/standard-errors";
import { standardise } from "../likelihood/standardised";
import { restrictionsOption } from "../likelihood/zero-test";
import { transitionGrid, transitionModel, transitionWeights, widestLogVariance } from "../models/transition";
import { byBestCurve } from "../verdict/predictability";
import {
  assessVolatility,
  holdLast,
  maximumOf,
  parameterOf,
  regimeFindings,
  resampleStandardised,
  withRegimes,
} from "./common";
import { type TransitionVariable, transitionOptions, transitionVariable } from "./transition-variable";

const options = z.strictObject({ ...transitionOptions, restrictions: restrictionsOption });

export type VarianceTransitionOptions = z.input<typeof options>;
type Settings = z.output<typeof options>;

/** How many of the grid's best points are refined: for the data, and beside the estimate in a replication. */
const [dataStarts, replicationStarts] = [12, 1];

function setUp(model: ReducedForm, variable: TransitionVariable, starts = 0): Setup {
  const standardised = standardise(model);
  const regressors = unitBasis(model.regressors);
  return {
    ...standardised,
    regressors,
    variances: transitionModel(regressors.basis, standardised.residuals, variable, starts),
  };
}

function transitionFindings(
  model: ReducedForm,
  variable: TransitionVariable,
  shared: number[],
  errorOf: ErrorOf,
  { isTime, level }: { isTime: boolean; level: number },
): Findings {
  const { centre, spread } = variable;
  const location = centre + spread * shared[0];
  const { labels } = model.timeline;
  const parameters = [
    parameterOf("location", location, errorOf([spread, 0]), level),
    parameterOf("speed", shared[1] - Math.log(spread), errorOf([0, 1]), level, true),
  ];
  const transitionFunction = labelledArray({ date: labels }, transitionWeights(variable, shared), {
    title: "Weight of regime 2",
    figure: { kind: "line", x: "date" },
  });
  const midpoint = isTime ? labels[Math.round(location) - 1] : Number(location.toPrecision(4));
  const [lower, upper] = [variable.lower[0], variable.upper[0]];
  const atEdge = {
    code: "at-bound",
    message: `The transition's midpoint, ${midpoint}, is at the edge of the range searched. The change in variance may lie beyond it.`,
    remedy: `Fix "identify.location" further out, or use fewer lags.`,
  };
  return {
    parameters: parameters.map((parameter) => ({ ...parameter, group: `Transition, half done at ${midpoint}` })),
    warnings: lower < upper && (shared[0] <= lower || shared[0] >= upper) ? [atEdge] : [],
    arrays: { transitionFunction },
    notes: [
      ...(isTime ? [`The location counts fitted rows from ${labels[0]}.`] : []),
      "A location or speed with no standard error was fixed, or is at the edge of the range searched.",
    ],
  };
}

const vanishing = {
  code: "at-bound",
  message:
    "A shock's variance all but vanishes in one regime, which the sample never quite reaches. Its size there is arbitrary.",
  remedy: "Fix a higher speed, or use variance-break.",
};

export const varianceTransitionScheme: Scheme<Settings, Maximum> = {
  name: "variance-transition",
  summary: "Shock variances move between two regimes along a logistic curve (Lütkepohl and Netšunajev)",
  options,
  needs: "likelihood",
  allowsGaps: true,
  dividesByRows: true,
  extraColumns: ({ transition }) => (transition === undefined ? [] : [transition]),
  identify(model, settings, { estimate }) {
    const setup = setUp(model, transitionVariable(model, settings), estimate ? replicationStarts : dataStarts);
    return withRegimes(identifyByVariances(model, setup, estimate?.details));
  },
  resampling(model, estimate, settings) {
    const paths = pathsAndShocks(setUp(model, transitionVariable(model, settings)), maximumOf(estimate)).map(
      ({ path }) => path,
    );
    return resampleStandardised(model, estimate, paths, (draws, j) =>
      draws.map((draw, t) => draw * Math.sqrt(paths[j][t])),
    );
  },
  futureVariances: (model, estimate, settings, steps) =>
    holdLast(setUp(model, transitionVariable(model, settings)), estimate, steps),
  assess(model, estimate, settings, context) {
    const variable = transitionVariable(model, settings);
    const measure = byBestCurve(transitionGrid(variable, 8, 2).map((shared) => transitionWeights(variable, shared)));
    const assessed = assessVolatility(setUp(context.ols, variable), estimate, { ...settings, measure }, context);
    const how = { isTime: settings.transition === undefined, level: context.level };
    return mergeFindings(
      assessed.findings,
      regimeFindings(estimate, assessed, context),
      { warnings: assessed.ordered.own.some(([log]) => Math.abs(log) >= widestLogVariance) ? [vanishing] : [] },
      transitionFindings(model, variable, assessed.ordered.shared, assessed.errorOf, how),
    );
  },
};
