export { cholesky, longRun, proxy, type RestrictionsOptions, restrictions, shortRun, sign } from "@shockwise/var";
export { type BvarOptions, bvar } from "./library";
export { bvarPlugin as default } from "./plugin";
