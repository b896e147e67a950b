import { library } from "@shockwise/presets/tsup";

export default library();
