import { column, dot, multiplyVector } from "@shockwise/linalg";
import { type Analysis, locateShock, reportedResponses, shockMultiples } from "@shockwise/structural";
import { type ProjectionsSettings, projectionsSchema } from "./options";
import { reducedProjections } from "./reduced-form";
import { cellsOf, type ProjectionsPlan, reportProjections } from "./report";

export const projectionsAnalysis: Analysis<ProjectionsSettings, ProjectionsPlan> = {
  name: "projections",
  summary: "Local projections on the identified shocks, also of columns outside the VAR",
  options: projectionsSchema,
  describe({ sample, shockNames }, options, { frame, responses }) {
    const wanted = new Set(options.shocks ?? shockNames);
    const shocks = [...wanted].map((name) => locateShock(shockNames, name, "analyses.projections.shocks"));
    const plan = { ...reducedProjections(frame, sample, responses, options), shocks, responses };
    return { plan, size: 3 * cellsOf(plan) };
  },
  compute(draw, plan, into) {
    const { names, projections, shocks, responses } = plan;
    const { variables, shockNames } = responses;
    const cells = cellsOf(plan);
    const multiples = shockMultiples(draw, responses);
    const impacts = shocks.map((shock) => column(draw.model.impact, shock).map((effect) => effect * multiples[shock]));
    const ofVar = reportedResponses(draw, responses);
    const places = names.map((name) => variables.indexOf(name));
    let cell = 0;
    for (let h = 0; h <= responses.horizon; h++) {
      for (const [i, place] of places.entries()) {
        const { slopes, covariance } = projections[i][h];
        for (const [k, impact] of impacts.entries()) {
          into[cell] = dot(slopes, impact);
          into[cells + cell] = Math.sqrt(Math.max(0, dot(impact, multiplyVector(covariance, impact))));
          if (place >= 0)
            into[2 * cells + cell] = ofVar[(h * variables.length + place) * shockNames.length + shocks[k]];
          cell++;
        }
      }
    }
  },
  report: reportProjections,
};
