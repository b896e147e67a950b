import { type Findings, labelledArray, type Warning } from "@shockwise/core";
import { add, copy, type Matrix, outerProduct, scale } from "@shockwise/linalg";
import type { Draws } from "@shockwise/mcmc";
import { spreadDraws } from "@shockwise/mcmc/internal";
import { historicalDecomposition, otherComponents } from "@shockwise/var/internal";
import { rootModuli } from "@shockwise/var/toolkit";
import { readDraw } from "../sampler/chain";
import type { Specification } from "../specify/specification";
import { structureOf } from "./ordered-draws";

/** A decomposition costs far more than a sweep, so the number of draws is held to about this many multiplications. */
const budget = 1e8;
const fewestDraws = 50;
const mostDraws = 1000;
const meanDraws = 2000;

/** Streams over the draws, so that only one is held at a time. */
function meanOver<Draw>(draws: readonly Draw[], quantity: (draw: Draw) => Matrix): Matrix {
  const [first, ...rest] = draws;
  return scale(
    rest.reduce((sum, draw) => add(sum, quantity(draw), sum), quantity(first)),
    1 / draws.length,
  );
}

function stabilityWarnings(largestRoot: number): Warning[] {
  if (largestRoot < 1) return [];
  const message = `At the posterior mean the VAR's largest root has modulus ${largestRoot.toFixed(4)}, so responses do not die out.`;
  return [
    {
      code: "unstable",
      message,
      remedy: "Difference the trending series, or read only short horizons.",
      value: largestRoot,
    },
  ];
}

/** Posterior means of the coefficients, the shocks and the historical decomposition, from ordered draws. */
export function historyFindings(specification: Specification, draws: Draws): Findings {
  const { model, sample, shocks: shock } = specification;
  const { variables: variable, timeline, lags } = sample;
  const spread = (count: number) => spreadDraws(draws, count).map((values) => readDraw(model, values));
  const coefficients = meanOver(spread(meanDraws), (draw) => structureOf(specification, draw).coefficients);
  const shocks = outerProduct(
    model.data,
    meanOver(spread(meanDraws), ({ rows }) => copy(rows)),
  );

  const component = [...shock, ...otherComponents(sample, shock.length)];
  const cost = component.length * model.size * model.data.data.length;
  const chosen = spread(Math.max(fewestDraws, Math.min(mostDraws, Math.floor(budget / cost))));
  const historical = meanOver(chosen, (draw) => {
    const structure = structureOf(specification, draw);
    const data = historicalDecomposition(
      sample,
      structure.coefficients,
      structure.impact,
      outerProduct(model.data, draw.rows),
    );
    return { rows: 1, cols: data.length, data };
  });

  return {
    arrays: {
      coefficients: labelledArray({ equation: variable, regressor: sample.regressorNames }, coefficients.data, {
        title: "Reduced-form coefficients",
        description: "Posterior means.",
        prominence: "detail",
      }),
      shocks: labelledArray({ date: timeline.labels, shock }, shocks.data, {
        title: "Structural shocks",
        description: "Posterior means, in standard deviations of regime 1.",
        figure: { kind: "line", x: "date", reference: 0 },
      }),
      historical: labelledArray({ date: timeline.labels, variable, component }, historical.data, {
        title: "Historical decomposition",
        description: `Posterior means over ${chosen.length} evenly spaced draws. The components sum to the data.`,
        figure: { kind: "stack", x: "date", series: "component" },
      }),
    },
    warnings: stabilityWarnings(rootModuli({ coefficients, lags }).at(0) ?? 0),
  };
}
