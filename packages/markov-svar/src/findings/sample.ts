import type { Findings } from "@shockwise/core";
import { selectColumns } from "@shockwise/linalg";
import { describeSample, type VarSample } from "@shockwise/var/toolkit";

/** The fingerprint takes the variables by name, so that fits of rival recursive orders can be compared. */
export function describeInAnyOrder({ timeline, outcomes, variables }: VarSample): Findings["sample"] {
  const order = variables.toSorted().map((name) => variables.indexOf(name));
  return describeSample({ timeline, outcomes: selectColumns(outcomes, order) });
}
