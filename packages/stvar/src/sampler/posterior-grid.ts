import type { Context, Task } from "@shockwise/core";
import type { Model } from "../model/model";
import {
  type Axis,
  divide,
  type Grid,
  type GridLayout,
  type GridSize,
  type GridValues,
  highest,
  joinRows,
  rowEvaluator,
  searchSize,
  wholeLayout,
} from "./grid";

/** A cell this many log points below the best holds no mass, even if a narrow peak lies beside its centre. */
const negligible = 16;
const mostZooms = 5;

export const gridTask: Task<GridLayout, GridValues> = { name: "stvar/grid", prepare: rowEvaluator };

async function evaluate(context: Context, layout: GridLayout): Promise<Grid> {
  const rows: GridValues[] = [];
  const repetitions = { input: layout, count: layout.logGamma.count, seed: 0, label: "Grid" };
  await context.repeat(gridTask, repetitions, (row) => rows.push(row));
  return joinRows(layout, rows);
}

/** The stretch of an axis that holds the given cells, and one more at each end. */
function enclose({ from, step, count }: Axis, indices: readonly number[]): [number, number] {
  const first = Math.max(0, indices.reduce((a, b) => Math.min(a, b)) - 1);
  const end = Math.min(count, indices.reduce((a, b) => Math.max(a, b)) + 2);
  return [from + first * step, from + end * step];
}

/** A grid over the region that holds the posterior, found by zooming in from the whole. */
export async function posteriorGrid(context: Context, model: Model, size: GridSize): Promise<Grid> {
  let grid = await evaluate(context, wholeLayout(model, searchSize));
  for (let zooms = 0; ; zooms++) {
    const { logDensity, logGamma, c } = grid;
    const floor = highest(logDensity) - negligible;
    const cells = [...logDensity.keys()].filter((cell) => logDensity[cell] > floor);
    const across = enclose(
      logGamma,
      cells.map((cell) => Math.floor(cell / c.count)),
    );
    const up = enclose(
      c,
      cells.map((cell) => cell % c.count),
    );
    const halves = ([from, to]: [number, number], axis: Axis): boolean => to - from < (axis.step * axis.count) / 2;
    const isLast = zooms === mostZooms || !(halves(across, logGamma) || halves(up, c));
    const next = isLast ? size : searchSize;
    grid = await evaluate(context, { model, logGamma: divide(...across, next.gamma), c: divide(...up, next.c) });
    if (isLast) return grid;
  }
}
