import type { Plot } from "../plot/plot";
import { type ImageOptions, typeset } from "./fonts";

/**
 * A figure as a vector PDF of one page of its own size, with its fonts embedded.
 *
 * @throws An `InputError` if the font lacks a character of the labels.
 */
export async function toPdf(
  { title, width, height, ...figure }: Plot,
  options: ImageOptions = {},
): Promise<Uint8Array> {
  const [{ svg, regular, bold }, { default: PDFDocument }, { toBytes }, { default: drawSvg }] = await Promise.all([
    typeset(figure.svg, options),
    import("pdfkit"),
    import("pdfkit/output"),
    import("svg-to-pdfkit"),
  ]);
  const document = new PDFDocument({ size: [width, height], margin: 0, font: null, info: { Title: title } });
  const bytes = toBytes(document);
  document.registerFont("regular", regular);
  document.registerFont("bold", bold);
  // With `assumePt` a bare number is a point, and one that says so would be scaled again.
  drawSvg(document, svg.replace(/^(<svg [^>]*?)pt(" height="[\d.]+)pt/, "$1$2"), 0, 0, {
    width,
    height,
    assumePt: true,
    fontCallback: (_, isBold) => (isBold ? "bold" : "regular"),
  });
  document.end();
  return bytes;
}
