import type { Example } from "@shockwise/core";

export const usPolicyExample: Example = {
  name: "us-policy",
  summary: "US output, inflation and monetary policy shocks by HC-KML, with no zero restriction",
  csv: async () => (await import("../../../data/us_macro_quarterly.csv?raw")).default,
  credit: "BEA, CBO and Federal Reserve Board, through FRED",
  fits: [
    {
      estimator: "svar",
      options: {
        variables: ["gap", "infl", "gs1"],
        from: "1975Q4",
        lags: 4,
        identify: { scheme: "hc-kml" },
        shockNames: ["output", "inflation", "policy"],
        bootstrap: { method: "block", replications: 1000 },
      },
    },
  ],
};
