// Controls, lone surrogates, line separators, marks that reorder text, and the non-characters that XML forbids.
const unsafe = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}\ufffe\uffff]/gu;
const shortEscapes: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** Text that is safe to print on one line of a terminal: characters that would act, not show, are written as escapes. */
export function plainText(text: string): string {
  return text.replace(
    unsafe,
    (found) => shortEscapes[found] ?? `\\u${found.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
