import type { Figure, LabelledArray, Result } from "@shockwise/core";
import { stackArrays } from "@shockwise/core/variants";
import { withDates } from "../calendar";
import { defaultFigure } from "./plan";

/** For a forecast, the array that shows it after the last of the data. Where there is one, the forecast is a table. */
const outlooks = new Map([
  ["forecast", "outlook"],
  ["scenario", "scenarioOutlook"],
]);

/** Says that a null at the end of a band is unbounded, and not missing. */
export const isUnbounded = (key: string, { figure }: LabelledArray): boolean =>
  figure?.unbounded ?? key === "robustIrf";

function withFigure(array: LabelledArray, changes: Partial<Figure>): LabelledArray {
  const figure = array.figure ?? defaultFigure(array);
  return figure ? { ...array, figure: { ...figure, ...changes } } : array;
}

/** An array of a result as it is drawn. With `insist`, one that asks to be a table gets lines. */
export function drawable(key: string, result: Result, { insist = false, keepsSteps = false } = {}): LabelledArray {
  const { arrays } = result;
  let array = arrays[key];
  const outlook = outlooks.get(key);
  const isDrawn = insist || (outlook !== undefined && !Object.hasOwn(arrays, outlook));
  if (array.figure?.kind === "table" && isDrawn) {
    const variants = result.robustness && { series: "variant", baseline: result.robustness.baseline };
    array = withFigure(array, { kind: "line", ...variants });
  }
  const isAlike = key === "scenario" && arrays.forecast?.dims.join() === array.dims.join();
  if (isAlike && array.figure?.kind === "line" && !array.figure.series) {
    array = withFigure(
      stackArrays(
        "path",
        [
          ["scenario", array],
          ["forecast", arrays.forecast],
        ],
        "last",
      ),
      { series: "path" },
    );
  }
  // The scenario has the fan, and the plain forecast is a line against it.
  if (array.figure?.series === "path" && array.labels.path?.includes("scenario"))
    array = withFigure(array, { baseline: "scenario" });
  if (isUnbounded(key, array)) array = withFigure(array, { unbounded: true });
  return keepsSteps ? array : withDates(key, array, result);
}
