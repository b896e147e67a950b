import { library } from "@shockwise/presets/tsup";

export default library({ entry: ["src/main.ts", "src/bundled-plugins.ts"], platform: "node", dts: false });
