import { library } from "@shockwise/presets/tsup";

export default library({ entry: ["src/index.ts", "src/variants.ts", "src/internal.ts"] });
