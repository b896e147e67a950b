export {
  cholesky,
  longRun,
  proxy,
  restrictions,
  type SideBySideOptions,
  type SvarOptions,
  shortRun,
  sideBySide,
  sign,
  svar,
} from "./library";
export { varPlugin as default } from "./plugin";
export type { ProxyOptions } from "./schemes/proxy/scheme";
export type { RestrictionsOptions } from "./schemes/restrictions";
export type { ShortRunOptions } from "./schemes/short-run/scheme";
export type { SignOptions } from "./schemes/sign";
