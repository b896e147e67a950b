import { type ArrayDetails, type LabelledArray, labelledArray, numberLabels } from "@shockwise/core";
import type { ModelOutline } from "../../draws/draws";
import { rowsOf } from "../../dynamics/residuals";
import { futureDates } from "../../sample/future";
import type { VarSample } from "../../sample/sample";
import type { ForecastPlan } from "./foresight";
import type { Predictive } from "./predictive";
import { read } from "./readings";

const fewestPastRows = 20;

/** The positions among a plan's readings of the variables themselves, and of the growth rates. */
export function readingGroups({ readings, past }: ForecastPlan): { plain: number[]; growth: number[] } {
  const all = [...readings.keys()];
  return { plain: all.slice(0, past.cols), growth: all.slice(past.cols) };
}

/** A sentence on what the bands of a forecast allow for. */
export function describeBands({ kind, varianceNote = "" }: ModelOutline): string {
  const what =
    kind === "posterior"
      ? "The line is the median, and the bands allow for future shocks and for uncertainty about the parameters."
      : "The bands assume normal shocks, and take the coefficients as known.";
  return `${what} ${varianceNote}`.trim();
}

/** A table [step, variable] of the variables themselves, with the date of each step. */
export function stepArray(
  sample: VarSample,
  plan: ForecastPlan,
  found: Predictive,
  details: ArrayDetails,
): LabelledArray {
  const steps = plan.future.rows;
  const [n, width] = [sample.variables.length, plan.readings.length];
  const own = (cells: ArrayLike<number>): Float64Array =>
    new Float64Array(steps * n).map((_, cell) => cells[Math.floor(cell / n) * width + (cell % n)]);
  return labelledArray({ step: numberLabels(1, steps), variable: sample.variables }, own(found.values), {
    ...details,
    dates: futureDates(sample, steps),
    prominence: "headline",
    figure: { kind: "table", x: "step" },
    stdErrors: found.stdErrors && own(found.stdErrors),
    bands: found.bands?.map(({ level, lower, upper }) => ({ level, lower: own(lower), upper: own(upper) })),
  });
}

/** A figure of the `shown` readings: the last of the data, and then each of `paths`. Several get the dimension `path`. */
export function outlookArray(
  sample: VarSample,
  plan: ForecastPlan,
  shown: readonly number[],
  paths: Record<string, Predictive>,
  details: ArrayDetails,
): LabelledArray {
  const { series, outcomes, timeline, variables } = sample;
  const { readings, future } = plan;
  const reach = Math.max(...shown.map((k) => readings[k].weights.length - 1));
  const pastRows = Math.min(outcomes.rows, series.rows - reach, Math.max(fewestPastRows, 2 * future.rows));
  const recent = rowsOf(series, series.rows - pastRows - reach, series.rows);
  const observed = read(readings, recent.data, { variables: series.cols }).subarray(reach * readings.length);
  const all = Object.values(paths);
  const afterData = (pick: (path: Predictive) => ArrayLike<number> | undefined): number[] =>
    numberLabels(-pastRows, future.rows - 1).flatMap((step) =>
      shown.flatMap((k) =>
        all.map((path) =>
          step < 0
            ? observed[(pastRows + step) * readings.length + k]
            : (pick(path)?.[step * readings.length + k] ?? Number.NaN),
        ),
      ),
    );
  const dates = futureDates(sample, future.rows);
  const [x, along] = dates
    ? ["date", [...timeline.labels.slice(-pastRows), ...dates]]
    : ["step", numberLabels(1 - pastRows, future.rows)];
  const labels = {
    [x]: along,
    variable: shown.map((k) => variables[readings[k].variable]),
    ...(all.length > 1 && { path: Object.keys(paths) }),
  };
  return labelledArray(
    labels,
    afterData(({ values }) => values),
    {
      ...details,
      description:
        `The data end at ${timeline.labels.at(-1)}, where the bands begin. ${details.description ?? ""}`.trim(),
      prominence: "headline",
      figure: { kind: "line", x, series: all.length > 1 ? "path" : undefined },
      bands: plan.levels.map((level, b) => ({
        level,
        lower: afterData(({ bands }) => bands?.[b].lower),
        upper: afterData(({ bands }) => bands?.[b].upper),
      })),
    },
  );
}
