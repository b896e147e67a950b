import {
  alignColumn,
  countOf,
  type Frame,
  InputError,
  type Label,
  numericColumn,
  quote,
  quoteList,
  requireDistinctColumns,
  requireRoomFor,
  resolveColumn,
  rowLabel,
  selectCrossSection,
  type Warning,
} from "@shockwise/core";
import { fromColumns, zeros } from "@shockwise/linalg";
import { markExcluded } from "@shockwise/regression";
import { expandAssets } from "./assets";
import { buildFactors, lagConditioning } from "./factors";
import { needsBalance } from "./first-pass";
import type { FactorModelSettings } from "./options";
import type { Panel } from "./panel";

/** The panel, its mask, and the working copies of it that are alive at once. */
const panelCopies = 5;

export interface FactorSample {
  panel: Panel;
  assets: string[];
  factors: string[];
  dates: Label[];
  warnings: Warning[];
}

function countPresent(values: Float64Array, rows: Int32Array): number {
  let count = 0;
  for (let t = 0; t < rows.length; t++) if (!Number.isNaN(values[rows[t]])) count++;
  return count;
}

function keepLongAssets(
  frame: Frame,
  assets: string[],
  rows: Int32Array,
  least: number,
): { assets: string[]; warnings: Warning[] } {
  const short = new Set(assets.filter((name) => countPresent(numericColumn(frame, name), rows) < least));
  const warning = {
    code: "assets-dropped",
    message: `Left out ${countOf(short.size, "asset")} with fewer than ${least} returns: ${quoteList([...short])}.`,
    remedy: 'Change "minObservations" to move that line.',
    value: short.size,
  };
  if (short.size > 0 && short.size === assets.length) {
    throw new InputError(`No asset has ${least} returns.`, warning.remedy, { option: "minObservations" });
  }
  return { assets: assets.filter((name) => !short.has(name)), warnings: short.size > 0 ? [warning] : [] };
}

/** The rows that have some asset, or every asset if the method needs a balanced panel. */
function keepUsableRows(
  frame: Frame,
  assets: string[],
  rows: Int32Array,
  method: FactorModelSettings["method"],
): { rows: Int32Array; warnings: Warning[] } {
  const columns = assets.map((name) => numericColumn(frame, name));
  const balanced = needsBalance(method);
  const kept = rows.filter((row) => columns[balanced ? "every" : "some"]((values) => !Number.isNaN(values[row])));
  const dropped = rows.length - kept.length;
  if (dropped === 0 || assets.length === 0) return { rows, warnings: [] };
  const remedy = 'Use the method "olive", "gmm" or "ols", which keep each asset on its own dates.';
  if (kept.length === 0) {
    throw new InputError(`The method ${quote(method)} needs dates that have every asset, and there are none.`, remedy, {
      option: "method",
    });
  }
  const message = `Dropped ${countOf(dropped, "date")} on which ${balanced ? "some" : "every"} asset has no return.`;
  return {
    rows: kept,
    warnings: [{ code: "rows-dropped", message, remedy: balanced ? remedy : undefined, value: dropped }],
  };
}

function excessReturns(
  frame: Frame,
  assets: string[],
  rows: Int32Array,
  riskFree: Float64Array,
): Omit<Panel, "factors"> {
  const dates = rows.length;
  requireRoomFor(panelCopies * assets.length * dates, "The panel", "Use fewer assets or dates.", "assets");
  const returns = zeros(assets.length, dates);
  let present: Panel["present"];
  assets.forEach((name, i) => {
    const values = alignColumn(frame, name, rows);
    for (let t = 0; t < dates; t++) {
      if (!Number.isNaN(values[t])) returns.data[i * dates + t] = values[t] - riskFree[t];
      else {
        present ??= { ...returns, data: new Float64Array(returns.data.length).fill(1) };
        present.data[i * dates + t] = 0;
      }
    }
  });
  return { returns, present };
}

export function selectFactorSample(whole: Frame, settings: FactorModelSettings): FactorSample {
  const listed = (name?: string): string[] => (name === undefined ? [] : [name]);
  const [riskFree, conditioning] = [settings.riskFree, settings.conditioning].map(listed);
  const taken = [...settings.factors, ...riskFree, ...conditioning].map((name) => resolveColumn(whole, name));
  const candidates = expandAssets(whole, settings.assets, taken);
  requireDistinctColumns(whole, { factors: settings.factors, riskFree, conditioning, assets: candidates });

  const frame = lagConditioning(whole, settings);
  const complete = selectCrossSection(frame, taken, settings);
  const { isExcluded, warnings: idle } = markExcluded(frame, complete.rows, settings.exclude);
  const included = complete.rows.filter((_, t) => !isExcluded[t]);
  const factorCount =
    settings.factors.length + conditioning.length * (1 + (settings.scaled ?? settings.factors).length);
  const least = Math.min(included.length, Math.max(settings.minObservations, factorCount + 2));
  const { assets, warnings } = keepLongAssets(frame, candidates, included, least);
  const usable = keepUsableRows(frame, assets, included, settings.method);
  const { rows } = usable;
  const rate = riskFree.length > 0 ? alignColumn(frame, riskFree[0], rows) : new Float64Array(rows.length);
  const factors = buildFactors(frame, settings, rows, rate);
  return {
    panel: { ...excessReturns(frame, assets, rows, rate), factors: fromColumns(factors.columns) },
    assets,
    factors: factors.names,
    dates: Array.from(rows, (row) => rowLabel(frame, row)),
    warnings: [...complete.warnings, ...idle, ...warnings, ...usable.warnings],
  };
}
