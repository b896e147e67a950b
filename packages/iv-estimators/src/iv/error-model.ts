import { countOf, type Frame, InputError } from "@shockwise/core";
import { defaultLongRunLags } from "@shockwise/linalg";
import { clusteredErrors, clustersOf, type ErrorModel, resolveName, type Selection } from "@shockwise/regression";
import { clusterColumns, covarianceOf, type IvSettings } from "./options";

/** `all` has the rows of the unbroken series, before any date was excluded. */
export function errorModel(frame: Frame, settings: IvSettings, selection: Selection, all: Int32Array): ErrorModel {
  const kind = covarianceOf(settings);
  if (kind === "cluster" || kind === "jackknife") {
    return clusteredErrors(
      clusterColumns(settings).map((name) => clustersOf(selection, resolveName(frame, name))),
      kind,
    );
  }
  if (kind !== "hac") return { kind };
  const rows = selection.rows.length;
  const { hacLags: lags = defaultLongRunLags(rows) } = settings;
  if (lags >= rows) {
    const problem = `Option "hacLags" is ${lags}, but the sample has ${countOf(rows, "row")}.`;
    throw new InputError(problem, `Choose far fewer, such as ${defaultLongRunLags(rows)}.`, { option: "hacLags" });
  }
  let period = 0;
  const periods = selection.rows.map((row) => {
    while (all[period] !== row) period++;
    return period;
  });
  return { kind, lags, periods };
}
