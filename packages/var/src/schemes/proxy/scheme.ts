import {
  columnOption,
  countOf,
  InputError,
  mergeFindings,
  quote,
  type ReducedForm,
  type Scheme,
  suggest,
} from "@shockwise/core";
import { correlation } from "@shockwise/distributions";
import { cholesky, dot, fromColumns, gram, type Matrix, scale, solveLower } from "@shockwise/linalg";
import { covarianceFactor } from "@shockwise/structural";
import * as z from "zod";
import { fewestRows, type Overlap, overlap } from "./overlap";
import { drawCovariation } from "./posterior";
import { robustResponses } from "./robust-responses";
import { strengthFindings } from "./strength";

const options = z.strictObject({
  instrument: columnOption().describe(
    "A column correlated with one shock and no other; it may cover part of the sample",
  ),
  target: columnOption()
    .optional()
    .describe(
      "The variable that the shock raises, and that the first stage explains; by default the one it moves most",
    ),
  size: z
    .enum(["all-rows", "instrument-rows"])
    .optional()
    .describe(
      "The rows on which the shock has one standard deviation: all (default), or as in Gertler and Karadi the instrument's",
    ),
});

export type ProxyOptions = z.input<typeof options>;
type Options = z.output<typeof options>;

interface Details {
  target: number;
  /** Whether the shock moves with the instrument or against it. */
  direction: number;
}

function chooseTarget({ variables }: ReducedForm, correlations: number[], target: string | undefined): number {
  if (target === undefined) return correlations.map(Math.abs).indexOf(Math.max(...correlations.map(Math.abs)));
  if (variables.includes(target)) return variables.indexOf(target);
  throw new InputError(`The target ${quote(target)} is not a variable of the VAR.`, suggest(target, variables), {
    option: "identify.target",
  });
}

/**
 * Gertler and Karadi's shock over ours. Theirs has unit variance on the instrument's rows, with the covariance of those
 * rows' residuals and a divisor that allows for all of the VAR's regressors.
 */
function sizeOnOwnRows({ series, rows }: Overlap, impact: Matrix, regressors: number): number {
  const covariance = scale(gram(fromColumns(series)), 1 / (rows.length - regressors));
  const factor = rows.length > regressors + series.length && cholesky(covariance);
  if (!factor) {
    const problem = `The instrument's ${countOf(rows.length, "row")} are too few for a covariance of their own.`;
    throw new InputError(problem, `Leave out "size", or use fewer lags.`, { option: "identify.size" });
  }
  const { data } = solveLower(factor, impact);
  return 1 / Math.sqrt(dot(data, data));
}

export const proxyScheme: Scheme<Options, Details> = {
  name: "proxy",
  summary: "One shock, from an outside instrument (Stock and Watson; Mertens and Ravn)",
  options,
  needs: "residuals",
  allowsGaps: true,
  bootstrap: "block",
  extraColumns: ({ instrument }) => [instrument],
  shockNames: (_, { instrument }) => [instrument],
  identify(model, settings, { estimate, purpose, random }) {
    const shared = overlap(model, settings.instrument);
    const { instrument, series } = shared;
    const column =
      purpose === "posterior"
        ? drawCovariation(model, shared, settings.instrument, random)
        : fromColumns([series.map((u) => dot(u, instrument))]);
    const target =
      estimate?.details?.target ??
      chooseTarget(
        model,
        series.map((u) => correlation(u, instrument)),
        settings.target,
      );
    const direction = estimate?.details?.direction ?? (column.data[target] < 0 ? -1 : 1);
    const { data: whitened } = solveLower(covarianceFactor(model), column);
    const impact = scale(column, direction / Math.sqrt(dot(whitened, whitened)));
    if (settings.size !== "instrument-rows") return { impact, details: { target, direction } };
    const multiples = [sizeOnOwnRows(shared, impact, model.regressors.cols)];
    const description = "a shock of one standard deviation on the instrument's rows";
    return { impact, responseSize: { multiples, description }, details: { target, direction } };
  },
  resampling({ extraColumns: [instrument] }) {
    // Rows are drawn within the instrument's span, so that every replication has as much of it as the data.
    const isPresent = (value: number): boolean => !Number.isNaN(value);
    const edges = [instrument.findIndex(isPresent), instrument.findLastIndex(isPresent) + 1];
    return { breaks: edges.filter((edge) => edge >= fewestRows && edge <= instrument.length - fewestRows) };
  },
  assess(model, estimate, { instrument }, { horizon, responses }) {
    const target = estimate.details?.target ?? 0;
    const shared = overlap(model, instrument);
    const strength = strengthFindings(model, shared, target, instrument);
    if (!responses) return strength;
    const isClear = strength.verdict?.status === "identified";
    return mergeFindings(
      strength,
      robustResponses(model, estimate, shared, { ...responses, horizon, target, isClear }),
    );
  },
};
