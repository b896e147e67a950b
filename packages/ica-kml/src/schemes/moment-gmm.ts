import {
  chiSquaredTest,
  type Findings,
  InputError,
  mergeFindings,
  type Scheme,
  type StructuralForm,
} from "@shockwise/core";
import { fromRows, identity, type Matrix, multiply } from "@shockwise/linalg";
import { pairwiseVerdict } from "@shockwise/structural";
import * as z from "zod";
import { efficientWeight, momentContrast, momentCount } from "../rivals/moments";
import { angleCount, rotate } from "../rotation/givens";
import {
  impactOfRotation,
  type SearchDetails,
  searchOptions,
  startingRotations,
  whitenedOf,
  whiteOption,
} from "../rotation/identify";
import { searchRotations } from "../rotation/search";
import { searchFindings } from "../rotation/search-findings";
import { outsideOption } from "../shock-tests/correlations";
import { describeShocks } from "../shock-tests/describe-shocks";
import { shockPairs } from "../verdict/pairs";
import { sharedTraits } from "./common";

const options = z.strictObject({ white: whiteOption, ...searchOptions, outside: outsideOption });

export type MomentGmmOptions = z.input<typeof options>;

/** T g' W g with the weight taken at the same shocks, which is chi-squared whether or not they are identified. */
function momentStatistic(shocks: Matrix): number {
  const weight = efficientWeight(shocks);
  return weight ? shocks.cols * momentContrast(shocks, weight)(identity(shocks.rows)) : 0;
}

/** The moments can hold at a second rotation too, as they do an eighth of a turn from two symmetric shocks alike in kurtosis. */
function assessMoments(estimate: StructuralForm): Findings {
  const hypothesis = "the moments also hold for these two shocks mixed equally";
  const pairs = shockPairs(estimate);
  const tests = pairs.map(({ first, second, subject }) => {
    const mixed = multiply(rotate(identity(2), [Math.PI / 4]), fromRows([[...first], [...second]]));
    return chiSquaredTest({ name: "identification", subject, hypothesis }, momentStatistic(mixed), momentCount(2));
  });
  const caveat = "These moments need skewness or unequal kurtosis, which hc-kml does not.";
  const evidence = pairs.map(({ names }, p) => ({
    names,
    pValue: tests[p].pValue ?? 1,
    source: "their moments",
    caveat,
  }));
  return { ...pairwiseVerdict(evidence, estimate.shockNames, "The moment conditions do not tell"), tests };
}

export const momentGmmScheme: Scheme<z.output<typeof options>, SearchDetails & { hansenJ: number }> = {
  name: "moment-gmm",
  summary:
    "Two-step GMM on co-skewness and asymmetric co-kurtosis, which hold under shared volatility (Lanne and Luoto)",
  options,
  ...sharedTraits,
  reproducesCovariance: true,
  identify(model, settings, context) {
    const whitened = whitenedOf(model, settings, context);
    const { white } = whitened;
    const unweighted = momentContrast(white);
    const starts = startingRotations(unweighted, whitened, settings, context);
    const first = searchRotations(unweighted, starts);
    const weight = white.cols > 2 * momentCount(white.rows) && efficientWeight(multiply(first.rotation, white));
    if (!weight) {
      const problem = `${white.cols} rows are too few to weight ${momentCount(white.rows)} moment conditions.`;
      throw new InputError(problem, "Use fewer variables, or the hc-kml scheme.", { option: "identify.scheme" });
    }
    // The weight belongs to the first step's order and signs, so the second step starts there alone.
    const { rotation, value, converged } = searchRotations(momentContrast(white, weight), [first.rotation]);
    const details = {
      starts: white.rows > 2 ? starts.length : undefined,
      agreeing: first.agreeing,
      hansenJ: white.cols * value,
    };
    return { impact: impactOfRotation(model, whitened, rotation, settings), converged, details };
  },
  assess(model, estimate, { outside }) {
    const n = model.variables.length;

    const name = { name: "hansen-j", hypothesis: "the moment conditions hold" };
    const hansen = n > 1 ? [chiSquaredTest(name, estimate.details?.hansenJ ?? 0, momentCount(n) - angleCount(n))] : [];

    return mergeFindings(
      assessMoments(estimate),
      { tests: hansen },
      searchFindings(estimate.details),
      describeShocks(model, estimate, { outside }),
    );
  },
};
