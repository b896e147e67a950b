import {
  columnOption,
  countOf,
  type Findings,
  fTest,
  InputError,
  quote,
  type ReducedForm,
  type Scheme,
  suggest,
} from "@shockwise/core";
import { correlation, mean } from "@shockwise/distributions";
import { dot, type Matrix, scale, solveLower } from "@shockwise/linalg";
import { covarianceFactor } from "@shockwise/structural";
import * as z from "zod";

const options = z.strictObject({
  instrument: columnOption().describe(
    "A column correlated with one shock and no other; it may cover part of the sample",
  ),
  target: columnOption()
    .optional()
    .describe(
      "The variable that the shock raises, and that the first stage explains; by default the one it moves most",
    ),
});

export type ProxyOptions = z.input<typeof options>;
type Options = z.output<typeof options>;

interface Details {
  target: number;
  /** Whether the shock moves with the instrument or against it. */
  direction: number;
}

const fewestRows = 10;
/** Stock and Yogo's rule of thumb. */
const strongF = 10;

/** The instrument and each residual on the rows that have the instrument, less their means there. */
function overlap(
  { extraColumns: [whole], residuals }: ReducedForm,
  name: string,
): { instrument: Float64Array; series: Float64Array[] } {
  const rows: number[] = [];
  for (let t = 0; t < whole.length; t++) if (!Number.isNaN(whole[t])) rows.push(t);
  const place = { column: name, option: "identify.instrument" };
  if (rows.length < fewestRows) {
    const problem = `The instrument ${quote(name)} covers ${countOf(rows.length, "row")} of the sample.`;
    throw new InputError(problem, `Choose a sample in which it has at least ${fewestRows}.`, place);
  }
  if (rows.every((t) => whole[t] === whole[rows[0]])) {
    throw new InputError(`The instrument ${quote(name)} is constant in the sample.`, "Choose one that varies.", place);
  }
  const centred = (data: Float64Array, stride: number, offset: number): Float64Array => {
    const values = new Float64Array(rows.length);
    for (let k = 0; k < rows.length; k++) values[k] = data[rows[k] * stride + offset];
    const centre = mean(values);
    for (let k = 0; k < rows.length; k++) values[k] -= centre;
    return values;
  };
  const series = Array.from({ length: residuals.cols }, (_, i) => centred(residuals.data, residuals.cols, i));
  return { instrument: centred(whole, 1, 0), series };
}

function chooseTarget({ variables }: ReducedForm, correlations: number[], target: string | undefined): number {
  if (target === undefined) return correlations.map(Math.abs).indexOf(Math.max(...correlations.map(Math.abs)));
  if (variables.includes(target)) return variables.indexOf(target);
  throw new InputError(`The target ${quote(target)} is not a variable of the VAR.`, suggest(target, variables), {
    option: "identify.target",
  });
}

function firstStage(instrument: Float64Array, residual: Float64Array): { plain: number; robust: number } {
  const df = instrument.length - 2;
  const covariation = dot(instrument, residual);
  const errors = residual.map((value, t) => value - (covariation / dot(instrument, instrument)) * instrument[t]);
  const scores = errors.map((error, t) => error * instrument[t]);
  return {
    plain: (df * covariation ** 2) / (dot(instrument, instrument) * dot(errors, errors)),
    robust: ((df / instrument.length) * covariation ** 2) / dot(scores, scores),
  };
}

function assess(model: ReducedForm, target: number, name: string): Findings {
  const { instrument, series } = overlap(model, name);
  const { plain, robust } = firstStage(instrument, series[target]);
  const subject = model.variables[target];
  const hypothesis = "the instrument is uncorrelated with that residual";
  const strength = `Its first-stage F for ${quote(subject)} is ${plain.toFixed(1)}, and ${robust.toFixed(1)} allowing for heteroskedasticity, on ${countOf(instrument.length, "row")}.`;
  const isStrong = Math.min(plain, robust) >= strongF;
  const summary = isStrong
    ? `The instrument ${quote(name)} is strong enough to identify one shock, if it is unrelated to the others, which the data cannot test.`
    : `The instrument ${quote(name)} is weak, with a first-stage F below ${strongF}. The shock may be a mixture, and its bands cannot be trusted.`;
  return {
    verdict: { status: isStrong ? "identified" : "weak", summary, evidence: [strength] },
    statistics: { instrumentRows: instrument.length },
    tests: [
      fTest({ name: "first-stage-f", subject, hypothesis }, { statistic: plain, df: [1, instrument.length - 2] }),
      fTest(
        { name: "robust-first-stage-f", subject, hypothesis },
        { statistic: robust, df: [1, instrument.length - 2] },
      ),
    ],
    resolvedOptions: { target: subject },
  };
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
  identify(model, settings, { estimate }) {
    const { instrument, series } = overlap(model, settings.instrument);
    const column: Matrix = { rows: series.length, cols: 1, data: Float64Array.from(series, (u) => dot(u, instrument)) };
    const target =
      estimate?.details?.target ??
      chooseTarget(
        model,
        series.map((u) => correlation(u, instrument)),
        settings.target,
      );
    const direction = estimate?.details?.direction ?? (column.data[target] < 0 ? -1 : 1);
    const { data: whitened } = solveLower(covarianceFactor(model), column);
    return { impact: scale(column, direction / Math.sqrt(dot(whitened, whitened))), details: { target, direction } };
  },
  resampling({ extraColumns: [instrument] }) {
    // Rows are drawn within the instrument's span, so that every replication has as much of it as the data.
    const isPresent = (value: number): boolean => !Number.isNaN(value);
    const edges = [instrument.findIndex(isPresent), instrument.findLastIndex(isPresent) + 1];
    return { breaks: edges.filter((edge) => edge >= fewestRows && edge <= instrument.length - fewestRows) };
  },
  assess: (model, { details }, { instrument }) => assess(model, details?.target ?? 0, instrument),
};
