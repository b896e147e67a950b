import { quote } from "@shockwise/core";
import {
  diagonalMatrix,
  fromColumns,
  fromRows,
  inverse,
  joinColumns,
  type Matrix,
  multiply,
  transpose,
  zeros,
} from "@shockwise/linalg";
import {
  type Calendar,
  type Draws,
  defineDraws,
  deterministicTerms,
  type ModelOutline,
  type StructuralDraw,
  type VarSample,
} from "@shockwise/structural";
import { reducedForm } from "./model/dynamics";
import {
  averageVariance,
  logWeight,
  type Model,
  type Parameters,
  range,
  seasonOfBlock,
  viewParameters,
} from "./model/model";
import type { Specification } from "./specify/specification";

/** What it takes to read a draw as a structural model, as plain data. */
interface Reading {
  model: Model;
  unitImpact: number[];
  /** The cell of the date after the sample. */
  nextCell: number;
}

/** The seasons that have a mean of their own. */
const meanSeasons = ({ meanTerms }: Model): number => meanTerms.cols;

/** Seasons x N: a VAR about a seasonal mean is one with these intercepts. */
function intercepts(model: Model, { g }: Parameters, slopes: Matrix): Matrix {
  const { size, lags, meanTerms } = model;
  const means = multiply(meanTerms, { rows: meanTerms.cols, cols: size, data: g }).data;
  const found = zeros(meanSeasons(model), size);
  for (let season = 0; season < found.rows; season++) {
    for (let i = 0; i < size; i++) {
      let intercept = means[season * size + i];
      for (let lag = 0; lag < lags; lag++) {
        const before = seasonOfBlock(model, season, lag) * size;
        for (let j = 0; j < size; j++) intercept -= slopes.data[i * slopes.cols + lag * size + j] * means[before + j];
      }
      found.data[season * size + i] = intercept;
    }
  }
  return found;
}

/** The function that reads a draw, with shocks at their average variances. It gives undefined when Psi is singular. */
export function structuralReader({
  model,
  unitImpact,
  nextCell,
}: Reading): (values: Float64Array) => StructuralDraw | undefined {
  const { size, seasons } = model;
  const count = meanSeasons(model);
  const terms = deterministicTerms({ deterministic: "const", seasons: { count, first: 0 } }, count);
  const toCoefficients = inverse(fromColumns(terms.map(({ values }) => values))) as Matrix;
  return (values) => {
    const draw = viewParameters(model, values);
    const reduced = reducedForm(model, draw);
    if (!reduced) return undefined;
    const average = range(size).map((k) => averageVariance(model, draw, k));
    const impact = multiply(reduced.effects, diagonalMatrix(average.map(Math.sqrt)));
    const fixed = multiply(toCoefficients, intercepts(model, draw, reduced.coefficients));
    const variancesAt = (step: number): number[] => {
      const cell = nextCell - (nextCell % seasons) + ((nextCell + step) % seasons);
      return average.map((variance, k) => Math.exp(-logWeight(model, draw.rho[k], cell)) / draw.lambda[k] / variance);
    };
    return {
      coefficients: joinColumns(reduced.coefficients, transpose(fixed)),
      impact,
      sizes: { unitImpact: unitImpact.map((variable, k) => 1 / impact.data[variable * size + k]) },
      futureVariances: (steps) => fromRows(range(steps).map(variancesAt)),
    };
  };
}

export const drawsTask = defineDraws<Reading & { chosen: Float64Array[] }>(
  "seasonal-bvar/draws",
  ({ chosen, ...reading }) => {
    const read = structuralReader(reading);
    return (index) => {
      const model = read(chosen[index]);
      return model ? { model } : { rejected: "The structural matrix was singular." };
    };
  },
);

export function readingOf({ model, unitImpact, calendar, regimes, sample }: Specification): Reading {
  const nextSeason = (calendar.first + sample.series.rows) % model.seasons;
  return { model, unitImpact, nextCell: (regimes.spans.length - 1) * model.seasons + nextSeason };
}

/** The same sample, which has only lags for regressors, with a calendar's terms after them. */
function withCalendar(sample: VarSample, calendar: Calendar): VarSample {
  const fixed = deterministicTerms(calendar, sample.series.rows);
  return {
    ...sample,
    calendar,
    fixed,
    regressors: joinColumns(sample.regressors, fromColumns(fixed.map(({ values }) => values.subarray(sample.lags)))),
    regressorNames: [...sample.regressorNames, ...fixed.map(({ name }) => name)],
  };
}

/** To the analyses, the model is a VAR with a constant and seasonal dummies. Its own responses are those of Figure 5. */
export function outlineOf({ model, sample, calendar, shocks, unitImpact }: Specification): ModelOutline {
  const { variables } = sample;
  const count = meanSeasons(model);
  const dated = { deterministic: "const", seasons: { count, first: calendar.first % count } } as const;
  const scaling = shocks.map((shock, k) => `${quote(shock)} raises ${quote(variables[unitImpact[k]])}`).join(", ");
  const unit = { size: "unitImpact", description: `Each shock is scaled to an impact of one: ${scaling}.` };
  return {
    kind: "posterior",
    sample: withCalendar(sample, dated),
    shockNames: shocks,
    conventions: [
      { ...unit, array: "unitImpactIrf", title: "Responses to a unit impact", prominence: "detail" },
      { ...unit, array: "cumulativeUnitImpactIrf", title: "Cumulative responses to a unit impact", cumulative: true },
    ],
    varianceNote: "Each shock has the variance of its season in the last regime.",
  };
}

/** `chosen` are evenly spaced draws. */
export function structuralDraws(specification: Specification, chosen: readonly Float64Array[]): Draws {
  // A view would take its whole chain along to every thread.
  const input = { ...readingOf(specification), chosen: chosen.map((draw) => draw.slice()) };
  return { task: drawsTask, input, count: chosen.length, countOption: "draws", savesOwn: true };
}
