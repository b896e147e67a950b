import { library } from "@shockwise/presets/tsup";

export default library({
  entry: ["src/index.ts", "src/images.ts"],
  // The font and the rasteriser's WebAssembly become chunks of their own, which load only for a PDF or a PNG.
  noExternal: [/\?url&inline$/],
  loader: { ".ttf": "dataurl", ".wasm": "dataurl" },
});
