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

const withoutMark = (bytes: Uint8Array): Uint8Array =>
  bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? bytes.subarray(3) : bytes;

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
    return { text: decodeAs(withoutMark(bytes), "windows-1252"), encoding: "windows-1252", guessed: true };
  }
}

function isUtf8(bytes: Uint8Array): boolean {
  const decoder = new TextDecoder("utf-8", { fatal: true });
  try {
    for (let at = 0; at < bytes.length; ) {
      let end = at + 65_536;
      // A piece may not end inside a character.
      for (let more = 3; more > 0 && bytes[end] >> 6 === 2; more--) end++;
      decoder.decode(bytes.subarray(at, end));
      at = end;
    }
    return true;
  } catch {
    return false;
  }
}

/** Text as UTF-8 with no byte-order mark. What is UTF-8 already is not copied. */
export function toUtf8(
  content: Uint8Array | string,
  given?: string,
): { bytes: Uint8Array; encoding?: string; guessed?: boolean } {
  if (typeof content === "string") return { bytes: withoutMark(new TextEncoder().encode(content)) };
  if (given === undefined && !markedEncoding(content) && isUtf8(content))
    return { bytes: withoutMark(content), encoding: "utf-8" };
  const { text, ...found } = decode(content, given);
  return { bytes: new TextEncoder().encode(text), ...found };
}

/** Bytes as text: UTF-8, UTF-16, or failing those Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  return decode(bytes).text;
}
