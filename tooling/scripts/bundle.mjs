// Bundles the command line from source into bundle/, or the folder given, with every dependency and its licence.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";

const [outdir = "bundle"] = process.argv.slice(2);

// Under Node the libraries for PDF read files from their own folders, and their builds for browsers do not.
const images = await build({
  entryPoints: ["packages/report/src/images.ts"],
  bundle: true,
  format: "esm",
  platform: "browser",
  external: ["@shockwise/core"],
  loader: { ".ttf": "dataurl", ".wasm": "dataurl" },
  write: false,
  metafile: true,
});
const withImages = {
  name: "images",
  setup: ({ onLoad }) => onLoad({ filter: /report.src.images\.ts$/ }, () => ({ contents: images.outputFiles[0].text })),
};

const { metafile } = await build({
  // The last two are loaded by URL, from beside whichever chunk asks, so all chunks share one folder.
  entryPoints: {
    main: "apps/cli/src/main.ts",
    "bundled-plugins": "apps/cli/src/bundled-plugins.ts",
    worker: "packages/threads/src/worker.ts",
  },
  outdir,
  tsconfig: "tsconfig.json",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  minifyWhitespace: true,
  legalComments: "none",
  loader: { ".csv": "text", ".css": "text" },
  plugins: [withImages],
  // An optional native speed-up of BullMQ's serialiser.
  external: ["msgpackr-extract"],
  banner: {
    js: `#!/usr/bin/env node
import { createRequire as createBundleRequire } from "node:module"; const require = createBundleRequire(import.meta.url);`,
  },
  metafile: true,
});

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
  return [`${name} ${version} (${license})`, ...files.map((file) => readFileSync(join(folder, file), "utf8"))].join(
    "\n\n",
  );
}

const folders = Object.keys({ ...metafile.inputs, ...images.metafile.inputs }).flatMap(
  (path) => path.match(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? [],
);
// The notices of stdlib's many small packages stand once, in the file of the package that uses them.
const others = [...new Set(folders)].filter((folder) => !folder.includes("/@stdlib/")).sort();
const embedded = ["distributions", "report"].map((name) =>
  readFileSync(`packages/${name}/THIRD-PARTY-LICENSES.txt`, "utf8"),
);
const notices = [...embedded, ...others.map(noticeOf)];
writeFileSync(join(outdir, "THIRD-PARTY-LICENSES.txt"), notices.join(`\n${"-".repeat(80)}\n\n`));
