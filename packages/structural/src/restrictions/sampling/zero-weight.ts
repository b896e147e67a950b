// Arias, Rubio-Ramirez and Waggoner's (2018) weight is |det A0|^-(2N + K + 1) over a volume element, which they find by
// numerical differentiation. By the coarea formula the determinant cancels, and what is left is the volume spanned by the
// zeros' gradients in (A0, A+), over the volumes that they span in each shock's direction.
import type { ConditionOf, ResponseCell } from "../conditions";
import type { Candidate } from "./candidate";
import { orthonormalise } from "./orthogonal";

/** The responses are the inverse of the structural lag polynomial G(L), so their change is -responses dG(L) responses. */
function gradientOf({ trial }: Candidate, { cell, shock }: ConditionOf<"zero">, lags: number): Float64Array {
  const n = trial.directions.length;
  const gradient = new Float64Array((lags + 1) * n * n);
  function add(lag: number, before: ResponseCell, after: Omit<ResponseCell, "variable">): void {
    const loadings = trial.loadings(before);
    for (let variable = 0; variable < n; variable++) {
      const response = trial.response({ ...after, variable }, shock);
      for (let k = 0; k < n; k++) gradient[(lag * n + variable) * n + k] += loadings[k] * response;
    }
  }
  for (let lag = 0; lag <= lags; lag++) {
    if (cell.sum === "long-run") add(lag, cell, cell);
    else {
      const rest = cell.horizon - lag;
      for (let m = 0; m <= rest; m++) add(lag, { ...cell, horizon: m }, { sum: "plain", horizon: rest - m });
    }
  }
  return gradient;
}

/** The log of the weight, up to a constant, that turns a candidate's way of drawing zeros into theirs. */
export function structuralLogWeight(candidate: Candidate, lags: number): number {
  const gradients = candidate.layout.flatMap(({ zeros }) => zeros.map((zero) => gradientOf(candidate, zero, lags)));
  const logVolume = gradients.reduce((sum, gradient, z) => sum + Math.log(orthonormalise(gradient, gradients, z)), 0);
  return logVolume - candidate.rotation.rebuild();
}
