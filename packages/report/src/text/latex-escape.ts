import { plainText } from "./plain-text";

const greek = `alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi - pi rho varsigma sigma tau
  upsilon phi chi psi omega`.split(/\s+/);
const capitals = new Set("ΓΔΘΛΞΠΣΥΦΨΩ");

const commands: Record<string, string> = {
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  "`": "\\textasciigrave{}",
  '"': "''",
  // At the start of a row, these would be read as arguments of the line break before it.
  "[": "{[}",
  "*": "{*}",
  "–": "--",
  "—": "---",
  "−": "$-$",
  "∞": "$\\infty$",
  "∪": "$\\cup$",
  "≤": "$\\leq$",
  "≥": "$\\geq$",
  "≈": "$\\approx$",
};

// What pdfLaTeX can set with no package loaded.
const builtIn = /[ -~¡-£¥§©°-³µ·¹À-ÏÑ-Ýß-ïñ-ýÿ-ăĆ-ďĒ-ėĚ-ĥĨ-ĭİıĹ-ľŁ-ňŌ-ťŨ-űŴ-žȘ-ț‘’“”…€]/;

function escapeCharacter(character: string): string {
  if ("#$%&_{}".includes(character)) return `\\${character}`;
  if (Object.hasOwn(commands, character)) return commands[character];
  if (builtIn.test(character)) return character;
  const code = character.codePointAt(0) ?? 0;
  const letter = greek[(capitals.has(character) ? code + 32 : code) - 0x3b1];
  if (letter && letter !== "-") {
    return `$\\${capitals.has(character) ? letter[0].toUpperCase() + letter.slice(1) : letter}$`;
  }
  return `{[}U+${code.toString(16).toUpperCase().padStart(4, "0")}]`;
}

/** Text that any LaTeX engine sets literally. A character that would stop pdfLaTeX is written as its code point. */
export function escapeLatex(text: string): string {
  return Array.from(plainText(text).normalize(), escapeCharacter).join("");
}
