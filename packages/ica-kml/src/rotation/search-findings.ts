import type { Findings } from "@shockwise/core";
import type { SearchDetails } from "./identify";

/** How many starts agreed, with a warning when the best optimum was met only once. */
export function searchFindings(details: SearchDetails | undefined): Findings {
  if (details?.starts === undefined) return {};
  const { starts, agreeing } = details;
  const warning = {
    code: "several-optima",
    message: `Only one of ${starts} starts reached the best optimum, so a better one may have been missed.`,
    remedy: `Raise "identify.starts" and see whether the estimate changes.`,
    value: agreeing,
  };
  return {
    statistics: { startsAtOptimum: agreeing },
    warnings: agreeing === 1 ? [warning] : [],
    resolvedOptions: { starts },
  };
}
