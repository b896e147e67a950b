import type { Example } from "@shockwise/core";

const usMacro = {
  csv: async (): Promise<string> => (await import("../../../data/us_macro_quarterly.csv?raw")).default,
  credit: "BEA, CBO and Federal Reserve Board, through FRED",
};
const model = { variables: ["gap", "infl", "gs1"], from: "1975Q4", lags: 4, identify: { scheme: "hc-kml" } };

export const usPolicyExample: Example = {
  name: "us-policy",
  summary: "US output, inflation and monetary policy shocks by HC-KML, with no zero restriction",
  ...usMacro,
  fits: [
    {
      estimator: "svar",
      options: {
        ...model,
        shockNames: ["output", "inflation", "policy"],
        bootstrap: { method: "block", replications: 1000 },
      },
    },
  ],
};

const shock = "policy";
const responses = [
  { shock, variable: "gs1", sign: "+", to: 1 },
  { shock, variable: "infl", sign: "-", to: 1 },
];
const events = [{ shock, date: "1979Q4", sign: "+", variable: "gs1", contribution: "overwhelming" }];
const claims = [
  { name: "signs", responses },
  { name: "signs and Volcker", responses, events },
];

export const claimsExample: Example = {
  name: "monetary-claims",
  summary: "Lets the data judge the usual monetary signs, and the Volcker shock of October 1979",
  ...usMacro,
  fits: [{ estimator: "svar", options: { ...model, claims } }],
};
