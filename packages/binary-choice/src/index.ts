export { fitBinaryChoice } from "./library";
export type { BinaryChoiceOptions } from "./options";
export { binaryChoicePlugin as default } from "./plugin";
