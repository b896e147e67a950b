import { terminalWidth } from "../text/wrap";

const numbers = (list: string) => list.split(/\s+/).map(Number);

/** In thousandths of an em, from the space to the tilde. Helvetica, Arial, Liberation Sans and Arimo agree on them. */
const regular = numbers(`278 278 355 556 556 889 667 191 333 333 389 584 278 333 278 278 556 556 556 556 556 556 556 556
  556 556 278 278 584 584 584 556 1015 667 667 722 722 667 611 778 722 278 500 667 556 833 722 778 667 778 722 667 611
  722 667 944 667 667 611 278 278 278 469 556 333 556 556 500 556 556 278 556 556 222 222 500 222 833 556 556 556 556
  333 500 278 556 500 722 500 500 500 334 260 334 584`);
const bold = numbers(`278 333 474 556 556 889 722 238 333 333 389 584 278 333 278 278 556 556 556 556 556 556 556 556
  556 556 333 333 584 584 584 611 975 722 722 722 722 667 611 778 722 278 556 722 611 833 722 778 667 778 722 667 611
  722 667 944 667 667 611 333 278 333 584 556 333 556 611 556 611 556 333 611 611 278 278 556 278 889 611 611 611 611
  389 556 333 611 556 778 556 556 500 389 280 389 584`);

/** A character of about the same width, for those that the tables lack. */
const lookAlikes: [RegExp, string][] = [
  [/[−×±≤≥]/, "+"],
  [/[…—]/, "@"],
  [/[‘’]/, "i"],
  [/[“”°²³¹]/, "("],
  [/\p{Lu}/u, "H"],
];

/** The width of a text in ems. */
export function emsOf(content: string, isBold = false): number {
  const widths = isBold ? bold : regular;
  const known = (character: string): number | undefined => widths[character.charCodeAt(0) - 32];
  let total = 0;
  for (const character of content) {
    const cells = terminalWidth(character);
    const alike = () => lookAlikes.find(([pattern]) => pattern.test(character))?.[1] ?? "o";
    total += cells === 1 ? (known(character.normalize("NFD")) ?? known(alike()) ?? 0) : 500 * cells;
  }
  return total / 1000;
}
