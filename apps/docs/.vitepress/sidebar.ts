import type { DefaultTheme } from "vitepress";

export const sidebar: DefaultTheme.SidebarItem[] = [
  {
    text: "Using Shockwise",
    items: [
      { text: "Data files", link: "/data-files" },
      { text: "Command line", link: "/command-line" },
      { text: "Result format", link: "/result-format" },
      { text: "Monte Carlo studies", link: "/simulation" },
      { text: "Long runs", link: "/long-runs" },
      { text: "R, Python and Stata", link: "/r-python-stata" },
    ],
  },
  {
    text: "Methods",
    items: [
      { text: "Structural VARs", link: "/methods/svar" },
      { text: "HC-KML", link: "/methods/hc-kml" },
      { text: "Volatility schemes", link: "/methods/volatility" },
      { text: "Volatility regimes", link: "/methods/markov-svar" },
      { text: "Unadjusted data", link: "/methods/seasonal-bvar" },
      { text: "Smooth transitions", link: "/methods/stvar" },
      { text: "Instrumental variables", link: "/methods/iv" },
      { text: "Factor models", link: "/methods/factor-model" },
      { text: "GARCH-GMM", link: "/methods/garch-gmm" },
      { text: "Binary choice", link: "/methods/binary-choice" },
    ],
  },
  {
    text: "Extending",
    items: [
      { text: "Writing a plugin", link: "/plugins" },
      { text: "Architecture", link: "/architecture" },
      { text: "Releasing", link: "/releasing" },
    ],
  },
];
