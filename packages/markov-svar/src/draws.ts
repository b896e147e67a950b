import type { Random } from "@shockwise/distributions";
import { fromRows, type Matrix, outerProduct } from "@shockwise/linalg";
import { type Draws as Chains, spreadDraws } from "@shockwise/mcmc";
import {
  type Draws,
  defineDraws,
  equationDrawCount,
  type ModelOutline,
  matchVariables,
  type StructuralDraw,
  structureOf,
} from "@shockwise/structural";
import type { Scaled } from "./findings/ordered-draws";
import { type Parameters, range } from "./model/model";
import { pick } from "./regimes/pick";
import { readDraw } from "./sampler/chain";
import { createWorkspace, type Workspace } from "./sampler/workspace";
import type { Specification } from "./specify/specification";

/** A hidden regime moves on from a draw of the last date's, and a known one stays as it is. */
function futureVariances(
  { model, filter, shocks }: Workspace,
  draw: Parameters,
  steps: number,
  random: Random,
): Matrix {
  const { size, regimes, process, data } = model;
  filter?.run(outerProduct(data, draw.rows, shocks), draw);
  let regime = process.kind === "known" ? process.path[data.rows - 1] : (filter?.drawLast(random) ?? 0);
  return fromRows(
    range(steps).map(() => {
      if (filter) regime = pick(draw.transition.data.subarray(regime * regimes, (regime + 1) * regimes), 1, random);
      return draw.variances.data.subarray(regime * size, (regime + 1) * size);
    }),
  );
}

/** The function that turns an ordered draw into a structural model, whose shocks have their size in regime 1. */
export function structuralReader(scaled: Scaled): (values: Float64Array) => StructuralDraw {
  const { model, units } = scaled;
  const own = matchVariables(model.free).own.map((variable) => model.regressors + variable);
  let space: Workspace | undefined;
  return (values) => {
    const draw = readDraw(model, values);
    return {
      ...structureOf(scaled, draw),
      regimeVariances: draw.variances,
      sizes: { unitDiagonal: own.map((column, n) => draw.rows.data[n * model.data.cols + column] / units[column]) },
      futureVariances(steps, random) {
        space ??= createWorkspace(model);
        return futureVariances(space, draw, steps, random);
      },
    };
  };
}

export const drawsTask = defineDraws<Scaled & { chosen: Float64Array[] }>(
  "markov-svar/draws",
  ({ chosen, ...scaled }) => {
    const read = structuralReader(scaled);
    return (index) => ({ model: read(chosen[index]) });
  },
);

export function outlineOf({ model, sample, shocks }: Specification): ModelOutline {
  const unitDiagonal = {
    array: "unitDiagonalIrf",
    size: "unitDiagonal",
    title: "Responses with a unit diagonal",
    description:
      "Each equation is scaled so that its own variable has coefficient one in A0. These are the same in every regime.",
    prominence: "detail",
  } as const;
  return {
    kind: "posterior",
    sample,
    shockNames: shocks,
    regimes: model.regimes,
    conventions: [unitDiagonal],
    varianceNote:
      model.process.kind === "known" ? "The last date's regime is taken to last." : "Regimes may change along the way.",
  };
}

/** From ordered draws. */
export function structuralDraws({ model, units, lags }: Scaled, chains: Chains, horizon: number): Draws {
  // A view would take its whole chain along to every thread.
  const chosen = spreadDraws(chains, equationDrawCount(model, horizon)).map((draw) => draw.slice());
  const input = { model, units, lags, chosen };
  return { task: drawsTask, input, count: chosen.length, countOption: "draws", savesOwn: true };
}
