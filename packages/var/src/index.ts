export { cholesky, type SvarOptions, svar } from "./library";
export { varPlugin as default } from "./plugin";
