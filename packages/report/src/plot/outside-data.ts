import {
  type Frame,
  InputError,
  type Label,
  numericColumn,
  parsePeriod,
  quote,
  rowLabel,
  suggest,
} from "@shockwise/core";
import { isDated } from "../calendar";
import type { Look, OutsideSeries } from "../figures/look";
import { mostOutside } from "../figures/outside";
import type { Plan } from "../figures/plan";
import type { PlotSettings } from "./options";

/** The row of the data at each label of the horizontal axis: by date, or by a column that has the axis's name. */
function rowsAt({ x }: Plan, frame: Frame): (number | undefined)[] {
  const rows = Array.from({ length: frame.rows }, (_, row) => row);
  let labelOf = (row: number): Label => rowLabel(frame, row);
  if (isDated(x.labels)) {
    const [own, its] = [parsePeriod(String(x.labels[0]))?.frequency, frame.dates?.frequency];
    if (!its) throw new InputError("The outside data have no dates.", "Add a column of dates.");
    if (own !== its && !(own === "daily" && its === "weekly")) {
      throw new InputError(
        `The outside data are ${its}, and the figure is ${own}.`,
        `Give ${own} data, or aggregate finer ones with --data.frequency.`,
      );
    }
  } else if (frame.columns.has(x.name)) labelOf = (row) => numericColumn(frame, x.name)[row];
  else if (x.name !== "date" || frame.dates) {
    throw new InputError(
      `The figure runs over ${quote(x.name)}, and the outside data have no such column.`,
      "Add one, or plot an array that has dates.",
    );
  }
  const byLabel = new Map(rows.map((row) => [labelOf(row), row]));
  return x.labels.map((label) => byLabel.get(label));
}

/** The series to draw over a figure, and the dates to shade behind it. */
export function outsideOf(
  plan: Plan,
  { overlay = [], shade }: PlotSettings,
  frame?: Frame,
): Pick<Look, "outside" | "shade"> {
  if (overlay.length === 0 && shade === undefined) return {};
  if (!frame)
    throw new InputError(
      '"overlay" and "shade" name columns of outside data, and none were given.',
      "Give the file with --data-file.",
    );
  if (plan.y)
    throw new InputError(`A figure of the kind ${quote(plan.kind)} takes no outside series.`, "Leave them out.");
  const rows = rowsAt(plan, frame);
  const { naming } = plan.look;
  const seriesOf = (column: string): OutsideSeries => {
    const all = numericColumn(frame, column);
    const values = Float64Array.from(rows, (row) => (row === undefined ? Number.NaN : all[row]));
    if (values.some(Number.isFinite)) return { label: naming.label("data", column), values };
    throw new InputError(
      `Column ${quote(column)} has no value from ${plan.x.labels[0]} to ${plan.x.labels.at(-1)}.`,
      "Give data that cover the figure.",
      { column },
    );
  };
  // A variable comes before a shock that has its name.
  const places = [...plan.panels, ...plan.lone]
    .flatMap(({ name, labels }) => labels.map((label) => ({ dim: name, label })))
    .sort((a, b) => Number(a.dim === "shock") - Number(b.dim === "shock"));
  const placeOf = (name: string) => places.find(({ label }) => String(label) === name);

  const outside = overlay.map((wish): OutsideSeries => {
    const [, panel, column] = (frame.columns.has(wish) ? undefined : /^(.+?)=(.+)$/.exec(wish)) ?? [];
    if (panel === undefined) {
      const own = placeOf(wish);
      // A variable's own data need no name, since its panel has it.
      return { ...seriesOf(wish), ...(own && own.dim !== "shock" && { panel: own, label: "Data" }) };
    }
    if (!placeOf(panel))
      throw new InputError(
        `There is no panel ${quote(panel)}.`,
        suggest(
          panel,
          places.map(({ label }) => String(label)),
        ),
        { option: "overlay" },
      );
    return { ...seriesOf(column), panel: placeOf(panel) };
  });
  if (new Set(outside.map(({ label }) => label)).size > mostOutside) {
    throw new InputError(
      `A figure takes at most ${mostOutside} outside series.`,
      "Give those of different panels one label.",
      { option: "overlay" },
    );
  }
  const shaded = shade === undefined ? undefined : seriesOf(shade);
  const stray = shaded?.values.find((value) => value < 0 || value > 1);
  if (stray !== undefined)
    throw new InputError(`Column ${quote(shade ?? "")} holds ${stray}.`, "Shade by a column of 0 and 1.", {
      option: "shade",
    });
  return { outside, shade: shaded };
}
