import { InputError } from "@shockwise/core";

export type Signature =
  "zip" | "gzip" | "bzip2" | "xz" | "xls" | "stata" | "parquet" | "r" | "matlab" | "matlab4" | "text";

export const saveAs = "Save it as CSV, xlsx, Stata's dta or Parquet.";

/** Patterns on the first bytes, written in hexadecimal where they are not text. */
const binaryStarts: [Signature, RegExp][] = [
  ["zip", /^504b0304/],
  ["gzip", /^1f8b08/],
  ["xz", /^fd377a585a00/],
  ["xls", /^d0cf11e0/],
  ["stata", /^(?:6[6-9a-f]|7[0-3])0[0-2]01/],
  ["parquet", /^50415231[01]/],
  ["r", /^(?:5244583[23]0a)?580a000000/],
  // It has no mark: a type, two sizes, whether it is complex, and the length of a name that starts with a letter.
  [
    "matlab4",
    /^(?:[0-3].000000.{16}0[01]000000..000000|000003[ef].{17}0000000[01]000000..|000004[0-1].{17}0000000[01]000000..)[4-7]/,
  ],
];

const textStarts: [Signature, RegExp][] = [
  ["bzip2", /^BZh\d1AY&SY/],
  ["stata", /^<stata_dta>/],
  ["matlab", /^MATLAB \d\.\d MAT-file/],
];

/** How files that are not read begin, what they are, and what to do. */
const unreadable: [start: RegExp, kind: string, remedy: string][] = [
  [/^(?:7z\xbc\xaf|Rar!|.{257}ustar)/s, "an archive of a kind that is not read", "Unpack it, or pack it as zip."],
  [
    /^(?:RD[AB]\d\n|[AB]\n[23]\n\d{6}\n)/,
    "an R file in a form that is not read",
    "In R, save it again without ascii = TRUE.",
  ],
  [/^\t[^ -\xff\t\r\n]{3}/, "a sheet of Excel 4 or before", saveAs],
  [/^%PDF/, "a PDF", saveAs],
  [
    /^(\xef\xbb\xbf)?\s*<(!doctype|html|\?xml|table|head)/i,
    "a web page or XML",
    "Download the data again, as CSV or xlsx.",
  ],
  [/^(\xef\xbb\xbf)?\s*(\{\s*"|\[\s*[[{])/, "JSON", `A spec is given with --spec. If these are data: ${saveAs}`],
];

/** Tells the format from the content, never from the name. */
export function identify(bytes: Uint8Array, source: string): Signature {
  const start = String.fromCharCode(...bytes.subarray(0, 264));
  const hexadecimal = Array.from(bytes.subarray(0, 24), (byte) => byte.toString(16).padStart(2, "0")).join("");
  const found =
    binaryStarts.find(([, pattern]) => pattern.test(hexadecimal)) ??
    textStarts.find(([, pattern]) => pattern.test(start));
  if (found) return found[0];
  const [, kind, remedy] = unreadable.find(([pattern]) => pattern.test(start)) ?? [];
  if (kind && remedy) throw new InputError(`${source} is ${kind}.`, remedy);
  return "text";
}
