import { isSigned, type Restrictions } from "./conditions";
import type { Trial } from "./trial";

/**
 * Whether the shock in `column` of a trial's model, times `sign`, meets one of the user's rows at all its horizons or
 * dates. Zeros are not judged, since no estimate meets one exactly: read them with `trial.slack`.
 */
export function meetsRow(trial: Trial, { conditions }: Restrictions, row: number, column: number, sign = 1): boolean {
  return conditions.every(
    (condition) =>
      condition.row !== row ||
      condition.kind === "zero" ||
      (isSigned(condition) ? sign : 1) * trial.slack(condition, column) > 0,
  );
}
