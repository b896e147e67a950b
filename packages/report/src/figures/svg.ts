import { escapeMarkup } from "../text/markup";
import { plainText } from "../text/plain-text";
import { shorten, wrap } from "../text/wrap";
import { emsOf } from "./text-width";

export const ink = "#1a1a1a";
export const muted = "#4d4d4d";

/** Pixels to a tenth, which is finer than any screen or printer shows. */
export function round(pixels: number): number {
  return Math.round(pixels * 10) / 10;
}

/** An element. Its content must be escaped already; its attributes never hold users' text. */
export function element(name: string, attributes: Record<string, string | number | undefined>, content = ""): string {
  const pairs = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? "" : ` ${key}="${typeof value === "number" ? round(value) : value}"`,
  );
  return `<${name}${pairs.join("")}${content ? `>${content}</${name}>` : "/>"}`;
}

export function segment(x1: number, y1: number, x2: number, y2: number): string {
  return `M${round(x1)},${round(y1)}L${round(x2)},${round(y2)}`;
}

export function rectangle(x1: number, y1: number, x2: number, y2: number): string {
  return `M${round(x1)},${round(y1)}H${round(x2)}V${round(y2)}H${round(x1)}Z`;
}

export function stroked(role: string, d: string, color: string, width: number, dashes?: string): string {
  return (
    d &&
    element("path", { class: role, d, fill: "none", stroke: color, "stroke-width": width, "stroke-dasharray": dashes })
  );
}

export function filled(role: string, d: string, color: string, opacity?: number): string {
  return d && element("path", { class: role, d, fill: color, "fill-opacity": opacity?.toFixed(2) });
}

export interface Font {
  size: number;
  color: string;
  bold?: boolean;
}

export const fonts = {
  tick: { size: 16, color: muted },
  caption: { size: 16, color: muted },
  label: { size: 17, color: ink },
  heading: { size: 18, color: ink, bold: true },
  title: { size: 20, color: ink, bold: true },
  point: { size: 14, color: ink },
} satisfies Record<string, Font>;

export function textWidth(content: string, font: Font): number {
  return emsOf(content, font.bold) * font.size;
}

export function widest(contents: readonly string[], font: Font): number {
  return contents.reduce((most, content) => Math.max(most, textWidth(content, font)), 0);
}

/** Users' text in at most `most` lines of a width. */
export function fitLines(content: string, width: number, font: Font, most: number): string[] {
  const measure = (part: string) => textWidth(part, font);
  const whole = plainText(content).trim().replace(/ +/g, " ");
  const lines = wrap(whole, width, measure);
  if (lines.length <= most) return lines;
  const kept = lines.slice(0, most - 1);
  const rest = kept.reduce((left, line) => left.slice(line.length).trimStart(), whole);
  return [...kept, shorten(rest, width, measure)];
}

export function fitLine(content: string, width: number, font: Font): string {
  return fitLines(content, width, font, 1).join("");
}

export type Anchor = "start" | "middle" | "end";

/** `textLength` holds the text to the room that was made for it, in whatever font the reader has. */
export function text(content: string, x: number, y: number, font: Font, anchor: Anchor = "start", angle = 0): string {
  const attributes = {
    x,
    y,
    "font-size": font.size,
    "font-weight": font.bold ? "bold" : undefined,
    fill: font.color,
    "text-anchor": anchor,
    textLength: textWidth(content, font),
    lengthAdjust: "spacingAndGlyphs",
    transform: angle ? `rotate(${angle} ${round(x)} ${round(y)})` : undefined,
  };
  return content && element("text", attributes, escapeMarkup(content));
}
