import type { Plugin } from "@shockwise/core";
import icaKml from "@shockwise/ica-kml";
import varPlugin from "@shockwise/var";

/** The plugins that come with the command line. The first example among them is the default one. */
const plugins: Plugin[] = [varPlugin, icaKml];

export default plugins;
