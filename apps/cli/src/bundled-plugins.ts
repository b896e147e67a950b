import binaryChoice from "@shockwise/binary-choice";
import bvar from "@shockwise/bvar";
import type { Plugin } from "@shockwise/core";
import variants from "@shockwise/core/variants";
import garchGmm from "@shockwise/garch-gmm";
import icaKml from "@shockwise/ica-kml";
import ivEstimators from "@shockwise/iv-estimators";
import localProjections from "@shockwise/local-projections";
import markovSvar from "@shockwise/markov-svar";
import seasonalBvar from "@shockwise/seasonal-bvar";
import simulation from "@shockwise/simulation";
import stvar from "@shockwise/stvar";
import svSvar from "@shockwise/sv-svar";
import varPlugin from "@shockwise/var";
import volatilitySvar from "@shockwise/volatility-svar";

/** The plugins that come with the command line. The first example among them is the default one. */
const plugins: Plugin[] = [
  varPlugin,
  icaKml,
  bvar,
  markovSvar,
  svSvar,
  ivEstimators,
  garchGmm,
  binaryChoice,
  seasonalBvar,
  stvar,
  volatilitySvar,
  localProjections,
  simulation,
  variants,
];

export default plugins;
