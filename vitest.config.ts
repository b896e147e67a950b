import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("./packages", import.meta.url));

export default defineConfig({
  // Tests read other packages' source, so an edit needs no rebuild. Tests of the CLI and of threads use the build.
  resolve: {
    alias: [
      { find: "#testing", replacement: fileURLToPath(new URL("./tooling/testing/index.ts", import.meta.url)) },
      { find: /^@shockwise\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^@shockwise\/([\w-]+)\/([\w-]+)$/, replacement: `${packages}/$1/src/$2.ts` },
    ],
  },
  test: {
    include: ["{packages,apps,tooling}/*/test/**/*.test.ts"],
    testTimeout: 300_000,
    hookTimeout: 300_000,
    maxWorkers: "100%",
    // Loading and compiling the packages afresh would cost each file nearly a second. No test changes their state.
    isolate: false,
  },
});
