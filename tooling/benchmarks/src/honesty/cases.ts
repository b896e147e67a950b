import { singleEquationCases } from "./single-equations";

/** A run of `shockwise simulate`: its flags, and its number of replications. */
export type Run = [flags: string, replications: number];

/** Rows of the honesty table that share their runs. */
export interface Case {
  study: string;
  /** The study's rows to show. */
  rows: string[];
  strong: Run;
  weak: Run;
  unidentified: Run;
  /** For a sampler, the strong design with the truth drawn from the prior. */
  prior?: Run;
}

function byDesign(study: string, rows: string[], strong: number, others: number): Case {
  return {
    study,
    rows,
    strong: ["--design strong", strong],
    weak: ["--design weak", others],
    unidentified: ["--design unidentified", others],
  };
}

/** Only warnings count in the unidentified design, so it needs no bands. */
function scheme(study: string, name: string, strong: number): Case {
  return {
    ...byDesign(study, [name], strong, 100),
    unidentified: ["--design unidentified --bootstrap.replications 0", 300],
  };
}

function sampler(study: string, ...rows: string[]): Case {
  return { ...byDesign(study, rows, 300, 100), prior: ["--design strong --truth prior", 400] };
}

function garchGmm(method: string, strong: Run, weak: Run): Case {
  return {
    study: "garch-gmm",
    rows: [method],
    strong,
    weak,
    unidentified: ["--design unidentified", 100],
  };
}

function binaryChoice(method: string, more = ""): Case {
  const at = (alpha: number): string => `--method ${method} --alpha ${alpha}${more}`;
  return {
    study: "binary-choice",
    rows: ["gamma1"],
    strong: [at(0.9), 1000],
    weak: [at(0.2), 300],
    unidentified: [at(0), 200],
  };
}

/** Of 39 resamples, the second largest error is an exact 95% bound. */
const fewResamples = " --bootstrap.replications 39";

/** Yang's own design is weak for a score method: about half of its samples leave the sign of gamma1 in doubt. */
function scoreMethod(method: string, strong: number, weak: number): Case {
  return {
    study: "binary-choice",
    rows: ["rho"],
    strong: [`--method ${method} --alpha 2 --observations 1000${fewResamples}`, strong],
    weak: [`--method ${method} --alpha 0.9${fewResamples}`, weak],
    unidentified: [`--method ${method} --alpha 0 --bootstrap.replications 0`, 100],
  };
}

/** With 20 instruments, the bias of 2SLS reaches its threshold before the first-stage F does. */
const manyInstruments: Case = {
  study: "iv",
  rows: ["2sls", "liml", "fuller", "b2sls", "gmm", "olive"],
  strong: ["--instruments 20 --design strong", 1000],
  weak: ["--instruments 20 --design weak --concentration 15", 500],
  unidentified: ["--instruments 20 --design unidentified", 100],
};

/** OLS is inconsistent here. The two-step GMM of garch-gmm has the CUE's set and verdict. */
export const cases: Record<string, Case> = {
  iv: {
    ...byDesign("iv", ["2sls", "liml", "fuller", "b2sls", "gmm", "olive", "lewbel"], 2000, 1000),
    // Near the verdict's threshold, where a silent miss is likeliest.
    weak: ["--design weak --concentration 17 --variance-slope 0.45", 1000],
  },
  "iv-many": manyInstruments,
  ...singleEquationCases,
  "factor-model": {
    ...byDesign("factor-model", ["factor"], 1000, 300),
    unidentified: ["--design unidentified --bootstrap.replications 20", 300],
  },
  "garch-gmm": garchGmm(
    "cue",
    ["--design strong --observations 10000 --lags 5", 200],
    ["--design strong --observations 3000 --lags 5", 200],
  ),
  "garch-qmle": garchGmm("qmle", ["--design strong --observations 2000", 400], ["--design paper", 100]),
  probit: binaryChoice("probit"),
  logit: binaryChoice("logit"),
  "special-regressor": binaryChoice("special-regressor", fewResamples),
  "smoothed-max-score": scoreMethod("smoothed-max-score", 400, 300),
  "max-score": scoreMethod("max-score", 200, 100),
  proxy: scheme("proxy", "proxy", 2000),
  "hc-kml": scheme("non-gaussian", "hc-kml", 600),
  "hc-kml-volatility": scheme("non-gaussian", "hc-kml-volatility", 600),
  kml: scheme("non-gaussian", "kml", 600),
  "tv-kml": scheme("non-gaussian", "tv-kml", 600),
  "student-t": scheme("non-gaussian", "student-t", 400),
  pml: scheme("non-gaussian", "pml", 600),
  "normal-mixture": scheme("non-gaussian", "normal-mixture", 300),
  "moment-gmm": scheme("non-gaussian", "moment-gmm", 1000),
  "distance-covariance": scheme("non-gaussian", "distance-covariance", 200),
  "variance-break": scheme("volatility", "variance-break", 1000),
  "variance-transition": scheme("volatility", "variance-transition", 300),
  garch: scheme("volatility", "garch", 400),
  bvar: byDesign("bvar", ["proxy", "restrictions"], 400, 100),
  "markov-svar": sampler("markov-svar", "A0[y1,y2]"),
  "sv-svar": sampler("sv-svar", "A0[y1,y2]"),
  "seasonal-bvar": sampler("seasonal-bvar", "etaD"),
  stvar: sampler("stvar", "c", "gamma"),
};
