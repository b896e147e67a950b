import { countOf, type Findings, fTest, quote, type ReducedForm } from "@shockwise/core";
import { dot } from "@shockwise/linalg";
import { robustFCriticalValue } from "@shockwise/regression";
import type { Overlap } from "./overlap";

/** A robust error that rests on fewer rows than this is itself too uncertain to judge an instrument by. */
const fewestEffectiveRows = 5;

function firstStage(instrument: Float64Array, residual: Float64Array): { plain: number; robust: number } {
  const { length } = instrument;
  const [covariation, squares] = [dot(instrument, residual), dot(instrument, instrument)];
  const errors = residual.map((value, t) => value - (covariation / squares) * instrument[t]);
  const scores = errors.map((error, t) => error * instrument[t]);
  return {
    plain: ((length - 2) * covariation ** 2) / (squares * dot(errors, errors)),
    robust: (((length - 2) / length) * covariation ** 2) / dot(scores, scores),
  };
}

/** How many rows of equal size would hold the instrument's variation, and the rows that hold half of it. */
function concentration({ instrument, rows }: Overlap): { effective: number; heaviest: number[] } {
  const squares = instrument.map((value) => value * value);
  const total = dot(instrument, instrument);
  let held = 0;
  const largestFirst = [...squares.keys()].sort((a, b) => squares[b] - squares[a]);
  const heaviest = largestFirst.filter((k) => {
    held += squares[k];
    return held - squares[k] < total / 2;
  });
  return {
    effective: total ** 2 / dot(squares, squares),
    heaviest: heaviest.map((k) => rows[k]).sort((a, b) => a - b),
  };
}

/** The first stage for the variable `target`, and the verdict on the instrument. */
export function strengthFindings(model: ReducedForm, shared: Overlap, target: number, name: string): Findings {
  const { instrument, series } = shared;
  const { plain, robust } = firstStage(instrument, series[target]);
  const critical = robustFCriticalValue();
  const { effective, heaviest } = concentration(shared);
  const isSparse = effective < fewestEffectiveRows;
  const isStrong = Math.min(plain, robust) >= critical && !isSparse;
  const subject = model.variables[target];
  const dates = heaviest.map((row) => model.timeline.labels[row]).join(", ");
  const sparse = `The instrument ${quote(name)} rests on a few rows, above all ${dates}. So few cannot show their own variance, and its robust F and every band may be far off.`;
  const weak = `The instrument ${quote(name)} is not clearly strong: its first-stage F is below ${critical.toFixed(1)}. The shock may be a mixture, and the usual bands too narrow. Read the Anderson-Rubin bands of svar, which hold however weak it is.`;
  const strong = `The instrument ${quote(name)} is strong enough to identify one shock, if it is unrelated to the others, which the data cannot test.`;
  const evidence = [
    `Its first-stage F for ${quote(subject)} is ${plain.toFixed(1)}, and ${robust.toFixed(1)} allowing for heteroskedasticity, on ${countOf(instrument.length, "row")}.`,
    `An F of ${critical.toFixed(1)} rules out a bias above a tenth of the worst case, at the 5% level (Montiel Olea and Pflueger).`,
  ];
  const hypothesis = "the instrument is uncorrelated with that residual";
  const df: [number, number] = [1, instrument.length - 2];
  const leverage = {
    code: "high-leverage",
    message: `Half of the variation in ${quote(name)} is at ${dates}.`,
    remedy: "Use an instrument with more events, or treat those dates as narrative restrictions.",
    value: effective,
  };
  return {
    verdict: {
      status: isStrong ? "identified" : "weak",
      summary: isStrong ? strong : isSparse ? sparse : weak,
      evidence,
    },
    statistics: { instrumentRows: instrument.length, criticalF: critical },
    tests: [
      fTest({ name: "first-stage-f", subject, hypothesis }, { statistic: plain, df }),
      fTest({ name: "robust-first-stage-f", subject, hypothesis }, { statistic: robust, df }),
    ],
    warnings: isSparse ? [leverage] : [],
    resolvedOptions: { target: subject },
  };
}
