import { type Findings, labelledArray, numberLabels } from "@shockwise/core";
import { createRandom, type Random } from "@shockwise/distributions";
import { type Matrix, outerProduct, zeros } from "@shockwise/linalg";
import type { Draws } from "@shockwise/mcmc";
import { spreadDraws } from "@shockwise/mcmc/internal";
import { DrawTable, describeFuture, forecastPath, summariseDraws } from "@shockwise/var/internal";
import type { Parameters } from "../model/model";
import type { Settings } from "../options";
import { pick } from "../regimes/pick";
import { readDraw } from "../sampler/chain";
import { createWorkspace, type Workspace } from "../sampler/workspace";
import type { Specification } from "../specify/specification";
import { structureOf } from "./ordered-draws";

const paths = 4000;

/** A hidden regime moves on from a draw of the last date's, and a known one stays as it is. */
function futureShocks({ model, filter, shocks }: Workspace, draw: Parameters, steps: number, random: Random): Matrix {
  const { size, regimes, process, data } = model;
  filter?.run(outerProduct(data, draw.rows, shocks), draw);
  let regime = process.kind === "known" ? process.path[data.rows - 1] : (filter?.drawLast(random) ?? 0);
  const future = zeros(steps, size);
  for (let step = 0; step < steps; step++) {
    if (filter) regime = pick(draw.transition.data.subarray(regime * regimes, (regime + 1) * regimes), 1, random);
    for (let n = 0; n < size; n++)
      future.data[step * size + n] = Math.sqrt(draw.variances.data[regime * size + n]) * random.normal();
  }
  return future;
}

/** The predictive distribution, from ordered draws. `future` holds the regressors that are not lags. */
export function forecastFindings(
  specification: Specification,
  draws: Draws,
  future: Matrix,
  { seed, level }: Settings,
): Findings {
  const { model, sample } = specification;
  const steps = future.rows;
  const space = createWorkspace(model);
  const random = createRandom(seed).split("forecast");
  const chosen = spreadDraws(draws, paths);
  const table = new DrawTable(steps * model.size, paths, "forecast.steps");
  for (let i = 0; i < paths; i++) {
    const draw = readDraw(model, chosen[i % chosen.length]);
    const { coefficients, impact } = structureOf(specification, draw);
    table.add(
      forecastPath(sample, coefficients, future, outerProduct(futureShocks(space, draw, steps, random), impact)).data,
    );
  }
  const { median, bands } = summariseDraws(table.cells, [level], (cell) => table.cell(cell));
  const regimes =
    model.process.kind === "known" ? "The last date's regime is taken to last." : "Regimes may change along the way.";
  const forecast = labelledArray({ step: numberLabels(1, steps), variable: sample.variables }, median, {
    title: `Forecast for ${describeFuture(sample, steps)}`,
    description: `The median of simulated paths, with a band for both shocks and parameters. ${regimes}`,
    prominence: "headline",
    figure: { kind: "line", x: "step" },
    bands,
  });
  return { arrays: { forecast } };
}
