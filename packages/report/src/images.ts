/// <reference path="./images/assets.d.ts" />

export type { ImageOptions } from "./images/fonts";
export { toPdf } from "./images/pdf";
export { toPng } from "./images/png";
