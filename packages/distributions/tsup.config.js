import { library } from "@shockwise/presets/tsup";

export default library({
  noExternal: [/^@stdlib\//],
  // Nine tenths of the bundled text would be comments. THIRD-PARTY-LICENSES.txt carries the notices instead.
  minifyWhitespace: true,
  banner: {
    js: "/*! Includes parts of stdlib (Apache-2.0). See THIRD-PARTY-LICENSES.txt in @shockwise/distributions. */",
  },
  // Without whitespace before the real export, tools that guess the format take the file for CommonJS.
  footer: { js: "export {};" },
  esbuildOptions(options) {
    options.mainFields = ["main"];
    options.legalComments = "none";
  },
});
