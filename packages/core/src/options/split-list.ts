const enclosed = /"[^"]*"|(?<![\p{L}\p{N}])'[^']*'|\([^()]*\)|\[[^[\]]*\]/gu;
const deepest = 32;

/** The items of a list that is typed with commas. One in brackets or quotation marks belongs to its item, as in lag(x, 2). */
export function splitList(text: string): string[] {
  let masked = text;
  for (let depth = 0; depth < deepest; depth++) masked = masked.replace(enclosed, (part) => "_".repeat(part.length));
  let end = -1;
  return masked.split(",").map(({ length }) => {
    end += length + 1;
    return text.slice(end - length, end).trim();
  });
}
