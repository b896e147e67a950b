import { library } from "@shockwise/presets/tsup";

export default library({
  entry: ["src/main.ts", "src/honesty.ts", "src/lp-coverage.ts", "src/jobs/*.ts"],
  platform: "node",
  dts: false,
});
