import { InputError } from "@shockwise/core";
import type { Plot } from "../plot/plot";
import { bytesOf, type ImageOptions, typeset } from "./fonts";

const mostPixels = 1e8;
/** The signature and the header, after which the resolution may stand. */
const headerLength = 33;

/** WebAssembly may be started only once. */
let renderer: Promise<typeof import("@resvg/resvg-wasm")> | undefined;

async function loadRenderer(): Promise<typeof import("@resvg/resvg-wasm")> {
  const [resvg, wasm] = await Promise.all([
    import("@resvg/resvg-wasm"),
    import("@resvg/resvg-wasm/index_bg.wasm?url&inline"),
  ]);
  await resvg.initWasm(bytesOf(wasm));
  return resvg;
}

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}

/** Adds the chunk `pHYs`, from which Word and a journal's checks take the size on paper. */
function withResolution(png: Uint8Array, dpi: number): Uint8Array {
  const chunk = new Uint8Array(21);
  const view = new DataView(chunk.buffer);
  view.setUint32(0, 9);
  chunk.set(new TextEncoder().encode("pHYs"), 4);
  for (const at of [8, 12]) view.setUint32(at, Math.round(dpi / 0.0254));
  view.setUint8(16, 1);
  view.setUint32(17, crc32(chunk.subarray(4, 17)));
  const whole = new Uint8Array(png.length + chunk.length);
  whole.set(png.subarray(0, headerLength));
  whole.set(chunk, headerLength);
  whole.set(png.subarray(headerLength), headerLength + chunk.length);
  return whole;
}

/**
 * A figure as a PNG, at 300 dots an inch unless `dpi` is given.
 *
 * @throws An `InputError` if the font lacks a character of the labels, or the image would be too large.
 */
export async function toPng(
  figure: Plot,
  { dpi = 300, ...options }: ImageOptions & { dpi?: number } = {},
): Promise<Uint8Array> {
  const [width, height] = [figure.width, figure.height].map((points) => Math.round((points * dpi) / 72));
  if (!(dpi >= 10 && width * height <= mostPixels)) {
    throw new InputError(
      `A PNG cannot have ${dpi} dots an inch at this size.`,
      "Give at least 10, and few enough for 100 million pixels.",
      { option: "dpi" },
    );
  }
  renderer ??= loadRenderer();
  const [{ Resvg }, { svg, regular, bold }] = await Promise.all([renderer, typeset(figure.svg, options)]);
  const drawing = new Resvg(svg, {
    background: "#fff",
    fitTo: { mode: "width", value: width },
    font: { fontBuffers: [regular, bold] },
  });
  const image = drawing.render();
  const png = withResolution(image.asPng(), dpi);
  image.free();
  drawing.free();
  return png;
}
