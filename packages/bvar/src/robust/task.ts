import type { Task } from "@shockwise/core";
import { Candidate, cumulateVariables, impulseResponses, setBounds } from "@shockwise/structural";
import type { Restricted } from "../draws/restricted-task";
import { PosteriorForms } from "../posterior/forms";

export interface BoundsInput extends Restricted {
  horizon: number;
  isCumulated: boolean[];
}

/** For one draw of the reduced form, the bounds of each response, [end, horizon, variable, shock]. Null for an empty set. */
export const boundsTask: Task<BoundsInput, Float64Array | null> = {
  name: "bvar/bounds",
  prepare({ posterior, restrictions, sample, horizon, isCumulated }) {
    const forms = new PosteriorForms(posterior);
    const { factor, coefficients } = forms;
    return (_, random) => {
      forms.drawCovariance(random);
      forms.drawCoefficients(random);
      const responses = impulseResponses({ coefficients, lags: sample.lags }, factor, horizon);
      const candidate = new Candidate(restrictions, sample, { factor, coefficients });
      return setBounds(candidate, cumulateVariables(responses, isCumulated, factor.cols), random) ?? null;
    };
  },
};
