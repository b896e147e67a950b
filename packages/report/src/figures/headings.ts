import { escapeMarkup } from "../text/markup";
import type { Heading } from "./arrange";
import { element, type Font, fitLines, fonts, text, textWidth, widest } from "./svg";

export const lineHeight = 22;
const widestRowHeading = 170;

/** Lines of text with the room that they take. `draw` takes the middle of their upper or left edge. */
export interface Block {
  /** Across the lines: the height of level text, and the width of upright text. */
  depth: number;
  draw(x: number, y: number): string;
}

type Line = readonly [content: string, font: Font];

const linesOf = (content: string | undefined, room: number, font: Font, most: number): Line[] =>
  fitLines(content ?? "", room, font, most).map((line) => [line, font]);

const headingLines = ({ text: name, unit }: Heading, room: number, most: number): Line[] => [
  ...linesOf(name, room, fonts.heading, most),
  ...linesOf(unit, room, fonts.caption, 2),
];

function level(lines: readonly Line[]): Block {
  return {
    depth: lines.length * lineHeight,
    draw: (x, y) => lines.map(([line, font], i) => text(line, x, y + 16 + i * lineHeight, font, "middle")).join(""),
  };
}

function upright(lines: readonly Line[]): Block {
  return {
    depth: lines.length * lineHeight,
    draw: (x, y) =>
      lines.map(([line, font], i) => text(line, x + 16 + i * lineHeight, y, font, "middle", -90)).join(""),
  };
}

/** A tooltip has the whole of a heading that was cut. */
function asHeading({ text: name }: Heading, { depth, draw }: Block): Block {
  return {
    depth,
    draw: (x, y) => element("g", { class: "heading" }, `<title>${escapeMarkup(name)}</title>${draw(x, y)}`),
  };
}

export const levelText = (content: string | undefined, room: number, font: Font, most = 2): Block =>
  level(linesOf(content, room, font, most));

export const uprightText = (content: string | undefined, room: number, font: Font): Block =>
  upright(linesOf(content, room, font, 2));

export const columnHeading = (heading: Heading, room: number): Block =>
  asHeading(heading, level(headingLines(heading, room, 3)));

/** Upright beside their rows, as journals set them, unless one would have to be cut or have a word broken. */
export function rowHeadingBlocks(headings: readonly Heading[], room: number): Block[] {
  const fits = (content: string, font: Font) =>
    fitLines(content, room, font, 3).length <= 2 && content.split(" ").every((word) => textWidth(word, font) <= room);
  if (headings.every(({ text: name, unit = "" }) => fits(name, fonts.heading) && fits(unit, fonts.caption))) {
    return headings.map((heading) => asHeading(heading, upright(headingLines(heading, room, 2))));
  }
  const all = headings.map((heading) => headingLines(heading, widestRowHeading, 3));
  const depth = Math.max(...all.flat().map(([line, font]) => widest([line], font)));
  return all.map((lines, i) => {
    const block = level(lines);
    return asHeading(headings[i], { depth, draw: (x, y) => block.draw(x + depth / 2, y - block.depth / 2) });
  });
}
