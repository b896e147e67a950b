const slope = { distribution: "t", scale: 0.6, df: 3 };

/** The structure of equation 8 with the priors of section 5.1, for a price and then a quantity. */
export const demandAndSupply = {
  shockNames: ["demand", "supply"],
  structure: {
    matrix: [
      ["-etaD", 1],
      ["-etaS", 1],
    ],
    priors: { etaD: { ...slope, location: -0.6, max: 0 }, etaS: { ...slope, location: 0.6, min: 0 } },
  },
};
