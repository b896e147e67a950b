import { InputError, type LabelledArray, quote, quoteList } from "@shockwise/core";
import type { Look } from "../figures/look";
import { defaultFigure, type Plan, planFigure } from "../figures/plan";
import { requireKnown } from "../select/options";
import type { PlotSettings } from "./options";

/** The dimension whose labels share a panel, and the one among them that the rest are drawn against. */
function seriesFor(
  { dims, labels }: LabelledArray,
  hint: NonNullable<LabelledArray["figure"]>,
  { within, arrange }: PlotSettings,
) {
  const kept = { series: hint.series, baseline: hint.baseline };
  const none = { series: undefined, baseline: undefined };
  if (within === "none") return none;
  if (within !== undefined) {
    requireKnown(within, [...dims.filter((dim) => dim !== hint.x), "none"], "dimension", "within");
    return within === hint.series ? kept : { ...none, series: within };
  }
  if (!dims.includes("result") || arrange === "columns") return kept;
  const isTaken = hint.series !== undefined && labels[hint.series].length > 1;
  const canShare = !["stack", "contour", "box"].includes(hint.kind);
  if (canShare && !isTaken) return { ...none, series: "result" };
  if (arrange === undefined) return kept;
  throw new InputError(
    `The results cannot be overlaid: ${isTaken ? `each panel already holds every ${hint.series}` : `each is drawn as a ${hint.kind}`}.`,
    "Give --arrange columns, or --kind line with --within result.",
    { option: "arrange" },
  );
}

/** How the chosen array is drawn as one figure. */
export function layOut(key: string, array: LabelledArray, settings: PlotSettings, look: Look): Plan {
  const own =
    array.figure ?? defaultFigure(array) ?? (settings.kind && { kind: settings.kind, x: array.dims[0], reference: 0 });
  if (!own)
    throw new InputError(`The array ${quote(key)} is a table.`, "Use shockwise table, or give --kind bar.", {
      option: "array",
    });
  // Layers that each have a panel are lines, and a layer that the user names is shown.
  const kind = settings.kind ?? (own.kind === "stack" && settings.within === "none" ? "line" : own.kind);
  const hint = { ...own, kind, seriesShown: settings.shocks || settings.within ? undefined : own.seriesShown };
  const plan = planFigure({ ...array, figure: { ...hint, ...seriesFor(array, hint, settings) } }, look);
  if (!plan)
    throw new InputError(`The array ${quote(key)} cannot be drawn as a ${kind}.`, "Use shockwise table.", {
      option: "array",
    });

  const names = plan.panels.map(({ name }) => name);
  if (names.length > 2) {
    throw new InputError(
      `One figure has rows and columns, and these would make panels by ${quoteList(names)}.`,
      'Choose one label of one of them with "shocks", "responses" or "select", or draw one in each panel with "within".',
    );
  }
  if (names.length === 2 && settings.columns !== undefined) {
    throw new InputError(
      `The panels make a grid of ${quoteList(names)}, which sets their columns.`,
      'Leave out "columns", or turn the grid with "transpose".',
      { option: "columns" },
    );
  }
  const inColumns = names.at(-1) === "result";
  const axes = settings.axes ?? (inColumns && !settings.transpose ? "rows" : "free");
  return {
    ...plan,
    look: { ...plan.look, axes, columns: settings.columns ?? (inColumns ? plan.panels[0].labels.length : undefined) },
  };
}
