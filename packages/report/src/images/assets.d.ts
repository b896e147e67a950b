/** The build puts the file's bytes into the code, as a data URL, so that no path or request is needed to load them. */
declare module "*?url&inline" {
  const dataUrl: string;
  export default dataUrl;
}

declare module "pdfkit" {
  export default class PDFDocument {
    constructor(options: { size: number[]; margin: number; font: null; info: { Title: string } });
    registerFont(name: string, bytes: Uint8Array): void;
    end(): void;
  }
}

declare module "pdfkit/output" {
  export function toBytes(document: object): Promise<Uint8Array>;
}

declare module "svg-to-pdfkit" {
  export default function drawSvg(
    document: object,
    svg: string,
    x: number,
    y: number,
    options: { width: number; height: number; assumePt: boolean; fontCallback(family: string, bold: boolean): string },
  ): void;
}
