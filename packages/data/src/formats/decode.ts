import { InputError, quote } from "@shockwise/core";

function markedEncoding(bytes: Uint8Array): string | undefined {
  const mark = (bytes[0] << 8) | bytes[1];
  if (mark === 0xfffe) return "utf-16le";
  if (mark === 0xfeff) return "utf-16be";
  // Without a mark, UTF-16 shows in the zero byte beside each digit and Latin letter.
  const head = bytes.subarray(0, 2000);
  const [even, odd] = [0, 1].map((parity) => head.filter((byte, i) => byte === 0 && i % 2 === parity).length);
  if (Math.max(even, odd) < head.length / 4 || Math.min(even, odd) > head.length / 20) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

function decodeAs(bytes: Uint8Array, encoding: string): string {
  try {
    const decoder = new TextDecoder(encoding);
    // Some releases of Node take windows-1252 for Latin-1 unless they stream, which loses the euro sign and dashes.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    throw new InputError(
      `There is no encoding ${quote(encoding)}.`,
      "Give one such as utf-8, utf-16le, windows-1252 or windows-1250.",
      { option: "data.encoding" },
    );
  }
}

/** `guessed` is set where the bytes are no Unicode, and the commonest code page was taken. */
export function decode(bytes: Uint8Array, given?: string): { text: string; encoding: string; guessed?: boolean } {
  const encoding = given ?? markedEncoding(bytes);
  if (encoding !== undefined) return { text: decodeAs(bytes, encoding), encoding };
  try {
    return { text: new TextDecoder("utf-8", { fatal: true }).decode(bytes), encoding: "utf-8" };
  } catch {
    const unmarked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? bytes.subarray(3) : bytes;
    return { text: decodeAs(unmarked, "windows-1252"), encoding: "windows-1252", guessed: true };
  }
}

/** Bytes as text: UTF-8, UTF-16, or failing those Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  return decode(bytes).text;
}
