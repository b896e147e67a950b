import {
  type Context,
  type Findings,
  InputError,
  labelledArray,
  numberLabels,
  requireRoomFor,
  type Task,
} from "@shockwise/core";
import { type DrawSummary, DrawTable, summariseDraws } from "@shockwise/structural";
import { regimeShares } from "./findings/regimes";
import { describeDifference } from "./findings/responses";
import { readDraw } from "./model/draw";
import { highWeight, type Model } from "./model/model";
import type { Calibrations, Settings } from "./options";
import { asymmetryProbabilities, stateDifference, windowLabels } from "./responses/asymmetry";
import type { ResponsePlan } from "./responses/plan";
import { generalisedResponses, inLevels, responseCells } from "./responses/simulate";
import { logEvidence, searchSize, wholeGrid } from "./sampler/grid";
import { pilotDraws, shortRun, tryBound } from "./sampler/short-run";
import type { Specification } from "./specify/specification";
import { midpointFor } from "./specify/transition";

interface Sweep {
  model: Model;
  points: { gamma: number; c: number }[];
  draws: number;
  bands: number[];
  /** Absent when there are no responses to compare. */
  plan?: ResponsePlan;
}

interface Calibrated {
  logEvidence: number;
  rejected: number;
  /** These two are absent without a plan, or where the bound rejects nearly every draw. */
  asymmetry?: number[];
  difference?: DrawSummary;
}

export const calibrationTask: Task<Sweep, Calibrated> = {
  name: "stvar/calibration",
  prepare: (sweep) => (index, random) => {
    const { plan } = sweep;
    const model = { ...sweep.model, fixed: { ...sweep.model.fixed, ...sweep.points[index] } };
    const target = { model, grid: wholeGrid(model, searchSize) };
    const evidence = { logEvidence: logEvidence(target.grid) };
    const { isFeasible, kept } = tryBound(target, random);
    if (!isFeasible) return { ...evidence, rejected: 1 - kept / pilotDraws };
    const { draws, rejected } = shortRun(target, sweep.draws, random);
    if (!plan) return { ...evidence, rejected };
    const simulate = generalisedResponses(model, plan);
    const table = new DrawTable(responseCells(plan), draws.length, "calibrations.draws");
    for (const [i, draw] of draws.entries())
      table.add(stateDifference(plan, inLevels(plan, simulate(readDraw(model, draw), random.split(i)))));
    const difference = summariseDraws(table.cells, sweep.bands, (cell) => table.cell(cell));
    return { ...evidence, rejected, asymmetry: asymmetryProbabilities(plan, table, 1), difference };
  },
};

/** The calibrations, with gamma running fastest, and their labels. */
export function planCalibrations(
  { model, sample }: Specification,
  { gamma: gammas, c, lowShare, draws }: Calibrations,
  { regimeThreshold, bands }: Settings,
  plan?: ResponsePlan,
): Sweep & { labels: Record<string, number[]>; variables: string[] } {
  const option = "calibrations";
  if (c && lowShare) {
    throw new InputError(`Option "${option}" has both "c" and "lowShare", which solves for c.`, "Give one.", {
      option,
    });
  }
  const rows = lowShare ?? c ?? [0];
  const points = rows.flatMap((row) =>
    gammas.map((gamma) => ({ gamma, c: lowShare ? midpointFor(model.z, gamma, row, regimeThreshold) : row })),
  );
  const compared = plan && plan.states.length > 1 ? plan : undefined;
  const cells = points.length * (compared ? responseCells(compared) : 1) * (2 * bands.length + 1);
  requireRoomFor(20 * cells, "The calibrations", `Use fewer of them, or lower "horizon".`, option);
  const labels = { [lowShare ? "lowShare" : "c"]: rows, gamma: gammas };
  return { model, points, draws, bands, plan: compared, labels, variables: sample.variables };
}

type PlannedSweep = ReturnType<typeof planCalibrations>;

function comparisonFindings(
  { labels, variables, bands }: PlannedSweep,
  plan: ResponsePlan,
  found: Calibrated[],
): Findings {
  const join = (length: number, part: (calibrated: Calibrated) => ArrayLike<number> | undefined): number[] =>
    found.flatMap((calibrated) => Array.from(part(calibrated) ?? new Float64Array(length).fill(NaN)));
  const cells = responseCells(plan);
  const [series] = Object.keys(labels);
  return {
    arrays: {
      calibratedAsymmetry: labelledArray(
        { ...labels, shock: plan.shockNames, response: variables, horizons: windowLabels(plan) },
        join(plan.shocks.length * variables.length * plan.windows.length, ({ asymmetry }) => asymmetry),
        {
          title: "Asymmetry under each calibration",
          description: `The probability that the difference is positive throughout a window. The difference is ${describeDifference(plan)}.`,
          figure: { kind: "line", x: "gamma", series, unit: "probability" },
        },
      ),
      calibratedDifference: labelledArray(
        { ...labels, horizon: numberLabels(0, plan.horizon), response: variables, shock: plan.shockNames },
        join(cells, ({ difference }) => difference?.median),
        {
          title: "Difference between states under each calibration",
          bands: bands.map((level, b) => ({
            level,
            lower: join(cells, ({ difference }) => difference?.bands[b].lower),
            upper: join(cells, ({ difference }) => difference?.bands[b].upper),
          })),
          prominence: "detail",
          figure: { kind: "line", x: "horizon", series: "gamma", reference: 0 },
        },
      ),
    },
    warnings: found.every(({ difference }) => difference)
      ? []
      : [
          {
            code: "not-finite",
            message: `The stationarity bound rejects nearly every draw at ${found.filter(({ difference }) => !difference).length} of ${found.length} calibrations, whose responses are given as null.`,
            remedy: `Raise "stationarity" to see them.`,
          },
        ],
  };
}

/** Section 3.3: what each calibration implies for the regimes' shares and for asymmetry. */
export async function calibrationFindings(
  context: Context,
  sweep: PlannedSweep,
  settings: Settings,
): Promise<Findings> {
  const { model, points, labels, plan } = sweep;
  const found: Calibrated[] = [];
  const repetitions = { input: sweep, count: points.length, seed: settings.seed, label: "Calibrations" };
  await context.repeat(calibrationTask, repetitions, (calibrated) => found.push(calibrated));
  const best = Math.max(...found.map((calibrated) => calibrated.logEvidence));
  const rows = points.flatMap((point, i) => {
    const weights = model.z.map((z) => highWeight(z, point));
    return [
      point.c,
      ...regimeShares(weights, settings.regimeThreshold),
      found[i].logEvidence - best,
      found[i].rejected,
    ];
  });
  const statistic = ["c", "lowShare", "highShare", "relativeLogLikelihood", "rejectedShare"];
  const calibrations = labelledArray({ ...labels, statistic }, rows, {
    title: "Calibrations",
    description: `The shares of dates at which the other regime's weight is below ${settings.regimeThreshold}, the log marginal likelihood less the best one's, and the share of draws that the stationarity bound rejects.`,
    prominence: "headline",
  });
  const comparison = plan ? comparisonFindings(sweep, plan, found) : {};
  return { ...comparison, arrays: { calibrations, ...comparison.arrays } };
}
