import type { DefaultTheme } from "vitepress";

export const sidebar: DefaultTheme.SidebarItem[] = [
  {
    text: "Start here",
    items: [
      { text: "Getting started", link: "/getting-started" },
      { text: "Which method do I need?", link: "/which-method" },
      { text: "From vars, svars and Stata", link: "/from-other-tools" },
    ],
  },
  {
    text: "Methods",
    items: [
      { text: "Structural VARs", link: "/methods/svar" },
      { text: "What every VAR gives", link: "/var-analyses" },
      { text: "Claims", link: "/claims" },
      { text: "Bayesian VARs", link: "/methods/bvar" },
      { text: "Signs, zeros and episodes", link: "/methods/restrictions" },
      { text: "HC-KML", link: "/methods/hc-kml" },
      { text: "Volatility schemes", link: "/methods/volatility" },
      { text: "Volatility regimes", link: "/methods/markov-svar" },
      { text: "Stochastic volatility", link: "/methods/sv-svar" },
      { text: "Unadjusted data", link: "/methods/seasonal-bvar" },
      { text: "Smooth transitions", link: "/methods/stvar" },
      { text: "Local projections", link: "/methods/lp" },
      { text: "Instrumental variables", link: "/methods/iv" },
      { text: "Panels and standard errors", link: "/panels" },
      { text: "Factor models", link: "/methods/factor-model" },
      { text: "GARCH-GMM", link: "/methods/garch-gmm" },
      { text: "Binary choice", link: "/methods/binary-choice" },
    ],
  },
  {
    text: "Using Shockwise",
    items: [
      { text: "Data files", link: "/data-files" },
      { text: "Command line", link: "/command-line" },
      { text: "Figures, tables and robustness", link: "/figures-and-tables" },
      { text: "Result format", link: "/result-format" },
      { text: "Monte Carlo studies", link: "/simulation" },
      { text: "Long runs", link: "/long-runs" },
      { text: "Calling it from R, Python, Stata", link: "/r-python-stata" },
      { text: "A first session in R", link: "/r-tutorial" },
      { text: "A first session in Python", link: "/python-tutorial" },
    ],
  },
  {
    text: "Evidence",
    items: [
      { text: "Honesty", link: "/honesty" },
      { text: "Speed", link: "/speed" },
    ],
  },
  {
    text: "Options",
    items: [
      { text: "Estimators", link: "/options/estimators" },
      { text: "Schemes", link: "/options/schemes" },
      { text: "Studies and calculations", link: "/options/studies" },
    ],
  },
  {
    text: "For developers",
    items: [
      { text: "The library", link: "/library" },
      // TypeDoc's pages are no part of the app, and a target keeps its router off them.
      { text: "API reference", link: "/api/index.html", target: "_self" },
      { text: "Writing a plugin", link: "/plugins" },
      { text: "Architecture", link: "/architecture" },
      { text: "Releasing", link: "/releasing" },
    ],
  },
];
