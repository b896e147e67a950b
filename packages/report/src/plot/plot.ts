import { type Data, InputError, type NamedResult, parseOptions, toFrame } from "@shockwise/core";
import { reindexArray } from "@shockwise/core/variants";
import { cautionsOf, givesMedians } from "../cautions";
import { drawable } from "../figures/drawable";
import { styles } from "../figures/styles";
import { namingOf } from "../naming";
import { exhibitsOf } from "../outline";
import { gather } from "../select/gather";
import { displayOf, nameResults, type Results } from "../select/options";
import { heading } from "../text/words";
import { layOut } from "./layout";
import { type PlotOptions, plotOptions } from "./options";

/** A figure of a set size. */
export interface Plot {
  title: string;
  /** A standalone SVG document. */
  svg: string;
  /** In points, of which an inch has 72. */
  width: number;
  height: number;
  /** What had to be left out or thinned. */
  omissions: string[];
}

function defaultArray([{ result }]: readonly NamedResult[]): string {
  const key = Object.hasOwn(result.arrays, "irf") ? "irf" : exhibitsOf(result).find(({ plan }) => plan)?.key;
  if (key !== undefined) return key;
  throw new InputError(
    "The result has no array that is drawn as a figure.",
    'Use shockwise table, or name an "array" and a "kind".',
  );
}

/**
 * Draws one array of one or several results as a figure for a paper. A weak verdict is printed under it.
 *
 * @param data - The outside data whose columns the options `overlay` and `shade` name.
 * @throws An `InputError` for an unknown name, with the nearest one, or for results that cannot be shown together.
 * @example `await plot([proxy, recursive], { shocks: ["ff4|rate"], arrange: "columns", style: "print" })`
 */
export async function plot(results: Results, options: PlotOptions = {}, data?: Data): Promise<Plot> {
  const settings = parseOptions(plotOptions, options);
  const named = nameResults(results, settings.names);
  const frame = data && toFrame(data);
  const key = settings.array ?? defaultArray(named);
  const { array: chosen, remarks } = gather(named, key, settings, (result) =>
    drawable(key, result, { insist: true, keepsSteps: settings.horizons !== undefined }),
  );
  // A line needs its points in order, however they were listed.
  const along = ["horizon", "step", "date"].filter(
    (dim) => chosen.dims.includes(dim) && (settings.horizons || settings.dates),
  );
  const array = reindexArray(
    chosen,
    Object.fromEntries(along.map((dim) => [dim, chosen.labels[dim].toSorted((a, b) => (a < b ? -1 : 1))])),
  );

  const display = displayOf(
    named,
    settings,
    [...(frame?.columns.keys() ?? [])].flatMap((name) => [name, `data:${name}`]),
  );
  const naming = namingOf(
    named.map(({ result }) => result),
    display,
  );
  const cautions = named.flatMap(({ name, result }) =>
    cautionsOf(result).map((caution) => (named.length > 1 ? `${naming.label("result", name)}: ${caution}` : caution)),
  );
  const style = styles[settings.style];
  const { title, xTitle, yTitle, transpose, yRange } = settings;
  const plan = layOut(key, array, settings, {
    ...{ style, naming, title, xTitle, yTitle, transpose, yRange },
    notes: [...cautions, ...remarks],
    medians: named.every(({ result }) => givesMedians(result)),
    isPartial: settings.shocks !== undefined,
    hidesKey: !settings.key,
    size: {
      width: settings.width ?? style.width,
      height: settings.height ?? ("height" in style ? style.height : undefined),
    },
  });

  const [{ drawExhibit }, { outsideOf }] = await Promise.all([import("../figures/draw"), import("./outside-data")]);
  const exhibit = { title: title || (array.title ?? heading(key)), file: key, drawn: array };
  const { figures, omissions } = drawExhibit(
    exhibit,
    { ...plan, look: { ...plan.look, ...outsideOf(plan, settings, frame) } },
    String,
  );
  const [{ svg, width, height }] = figures;
  return { title: exhibit.title, svg, width, height, omissions };
}
