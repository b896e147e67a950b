// Shared among Shockwise's own packages, and not promised: a minor release may change it.
export { publicAddress } from "./connection";
