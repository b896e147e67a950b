import type { Study } from "@shockwise/core";
import type { Random } from "@shockwise/distributions";
import { type SchemeCase, schemeStudy } from "@shockwise/var/toolkit";

/** Each shock's variance in the second regime. Shocks whose variances rise together are not identified. */
const laterVariances = { strong: [6, 1], weak: [3, 1.8], unidentified: [3, 3] };

/** Each shock's ARCH and GARCH coefficients. */
const garchCoefficients = {
  strong: [
    [0.25, 0.65],
    [0.3, 0.5],
  ],
  weak: [
    [0.08, 0.8],
    [0, 0],
  ],
  unidentified: [
    [0, 0],
    [0, 0],
  ],
};

/** `weight` is that of the second regime, by the share of the sample that has passed. */
function shifting(weight: (share: number) => number): SchemeCase["draw"] {
  return (design, length, random) =>
    laterVariances[design].map((later) =>
      new Float64Array(length).map((_, t) => Math.sqrt(1 + (later - 1) * weight(t / length)) * random.normal()),
    );
}

function garchShock([arch, garch]: number[], length: number, random: Random): Float64Array {
  let variance = 1;
  return new Float64Array(length).map(() => {
    const shock = Math.sqrt(variance) * random.normal();
    variance = 1 - arch - garch + arch * shock * shock + garch * variance;
    return shock;
  });
}

export function volatilityStudy(): Study {
  return schemeStudy("volatility", "Bands and verdicts of a VAR whose shocks' variances change", {
    "variance-break": {
      identify: (length) => ({ scheme: "variance-break", breaks: [String(Math.ceil(length / 2) + 1)] }),
      draw: shifting((share) => Number(share >= 0.5)),
    },
    "variance-transition": {
      identify: () => ({ scheme: "variance-transition" }),
      draw: shifting((share) => 1 / (1 + Math.exp(-24 * (share - 0.5)))),
    },
    garch: {
      identify: () => ({ scheme: "garch" }),
      draw: (design, length, random) => garchCoefficients[design].map((pair) => garchShock(pair, length, random)),
    },
  });
}
