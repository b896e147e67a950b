/**
 * The tsup settings of a package that runs anywhere. Node-only packages pass `platform: "node"`.
 * @param {import("tsup").Options} overrides
 * @returns {import("tsup").Options}
 */
export function library(overrides = {}) {
  return {
    entry: ["src/index.ts"],
    format: ["esm"],
    platform: "neutral",
    target: "es2022",
    // Declarations take most of a build's time, and an edit-and-run loop does not need them.
    dts: !process.env.SHOCKWISE_SKIP_TYPES,
    clean: true,
    removeNodeProtocol: false,
    loader: { ".csv": "text", ".css": "text" },
    ...overrides,
  };
}
