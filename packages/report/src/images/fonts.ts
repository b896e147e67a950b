import { InputError, quoteList } from "@shockwise/core";

/** How a figure becomes a PDF or a PNG. */
export interface ImageOptions {
  /** A TrueType or OpenType file for all the text. The built-in font, Arimo, has Latin, Greek, Cyrillic and Hebrew. */
  font?: Uint8Array;
}

export interface Fonts {
  regular: Uint8Array;
  bold: Uint8Array;
}

export function bytesOf({ default: dataUrl }: { default: string }): Uint8Array {
  const text = atob(dataUrl.slice(dataUrl.indexOf(",") + 1));
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

async function builtInFonts(): Promise<Fonts> {
  const [regular, bold] = await Promise.all([
    import("@expo-google-fonts/arimo/400Regular/Arimo_400Regular.ttf?url&inline"),
    import("@expo-google-fonts/arimo/700Bold/Arimo_700Bold.ttf?url&inline"),
  ]);
  return { regular: bytesOf(regular), bold: bytesOf(bold) };
}

async function characterTest(bytes: Uint8Array): Promise<(codePoint: number) => boolean> {
  const { create } = await import("fontkit");
  try {
    const font = create(bytes);
    if ("hasGlyphForCodePoint" in font && font.hasGlyphForCodePoint(48))
      return (codePoint) => font.hasGlyphForCodePoint(codePoint);
  } catch {
    // Whatever is wrong with the file, the remedy is the same.
  }
  throw new InputError("The font cannot be read.", "Give one TrueType or OpenType font, such as a .ttf file.", {
    option: "font",
  });
}

/** The fonts in which to set a figure, and its SVG for them. A character that they lack is refused, not left blank. */
export async function typeset(svg: string, { font }: ImageOptions): Promise<Fonts & { svg: string }> {
  const fonts = font ? { regular: font, bold: font } : await builtInFonts();
  const has = await characterTest(fonts.regular);
  const shown = [...svg.matchAll(/<text [^>]*>([^<]*)/g)].map((match) => match[1]).join("");
  const lacking = [...new Set(shown)].filter((character) => !has(character.codePointAt(0) ?? 0));
  if (lacking.length > 0) {
    throw new InputError(
      `The font has no ${quoteList(lacking, "or")}.`,
      "Give --font a font that has, change the labels, or write SVG.",
      { option: "font" },
    );
  }
  // The figure was measured in the built-in font, which so needs no stretching.
  return { ...fonts, svg: font ? svg : svg.replace(/(<text [^>]*?) textLength="[\d.]+" lengthAdjust="\w+"/g, "$1") };
}
