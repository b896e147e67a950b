import type { Case } from "./cases";

/** One instrument that is zero in all but a few of 500 rows. */
function sparseInstrument(covariance: string): Case {
  const at = (events: number, more: string): string =>
    `--instruments 1 --covariance ${covariance} --events ${events} ${more}`;
  return {
    study: "iv",
    rows: ["2sls"],
    strong: [at(100, "--concentration 100"), 1000],
    weak: [at(5, "--concentration 100"), 500],
    unidentified: [at(1, "--design unidentified"), 500],
  };
}

export const singleEquationCases: Record<string, Case> = {
  "iv-sparse": sparseInstrument("hc1"),
  "iv-sparse-hc3": sparseInstrument("hc3"),
  // It is consistent only where the errors' covariance is constant, which the other two designs deny.
  "garch-control": {
    study: "garch-gmm",
    rows: ["control-function"],
    strong: ["--design constant-covariance --observations 2000", 400],
    weak: ["--design paper", 300],
    unidentified: ["--design unidentified", 200],
  },
};
