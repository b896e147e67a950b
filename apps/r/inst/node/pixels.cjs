// Turns one of our PNG figures, which have four bytes a pixel, into its width, height and pixels. Base R reads no PNG.
const { readFileSync, writeFileSync } = require("node:fs");
const { inflateSync } = require("node:zlib");

const [source, target] = process.argv.slice(2);
const png = readFileSync(source);
const parts = [];
for (let at = 8; at < png.length; at += 12 + png.readUInt32BE(at)) {
  if (png.toString("latin1", at + 4, at + 8) === "IDAT")
    parts.push(png.subarray(at + 8, at + 8 + png.readUInt32BE(at)));
}

function paeth(left, above, corner) {
  const [a, b, c] = [left, above, corner].map((value) => Math.abs(left + above - corner - value));
  return a <= b && a <= c ? left : b <= c ? above : corner;
}

const predictors = [() => 0, (left) => left, (_, above) => above, (left, above) => (left + above) >> 1, paeth];
const [stride, height] = [4 * png.readUInt32BE(16), png.readUInt32BE(20)];
const filtered = inflateSync(Buffer.concat(parts));
const pixels = new Uint8Array(stride * height);
const byteAt = (row, x) => (row < 0 || x < 0 ? 0 : pixels[row * stride + x]);
for (let row = 0; row < height; row++) {
  const start = row * (stride + 1);
  const predict = predictors[filtered[start]];
  for (let x = 0; x < stride; x++) {
    pixels[row * stride + x] =
      filtered[start + 1 + x] + predict(byteAt(row, x - 4), byteAt(row - 1, x), byteAt(row - 1, x - 4));
  }
}
writeFileSync(target, Buffer.concat([png.subarray(16, 24), pixels]));
