/** A block of commands on a page of the manual, with what the page says about it. */
export interface Example {
  /** The block and its comments, as written. */
  source: string;
  /** The files that the page has given since the last example. */
  files: { name: string; content: string }[];
  /** The words of each command. */
  commands: string[][];
  /** Flags that shorten a slow example for the build. Its output is then not the reader's, and is not shown. */
  shortcuts: string[];
  /** Text that must be printed, since the page relies on it. */
  prints: string[];
  figures: { path: string; caption: string }[];
}

const fencedBlock = /^```\w+ ?(.*)\n([\s\S]*?)^```$((?:\s*<!-- (?:prints|figure): .* -->)*)/gm;

function wordsOf(line: string): string[] {
  return [...line.matchAll(/"([^"]*)"|'([^']*)'|(\S+)/g)].map(([, double, single, bare]) => double ?? single ?? bare);
}

function commentsOf(comments: string, kind: string): string[][] {
  return [...comments.matchAll(new RegExp(`<!-- ${kind}: (.*) -->`, "g"))].map(([, text]) => text.split(" | "));
}

/** Reads the marks that `apps/docs/README.md` describes. */
export function findExamples(markdown: string): Example[] {
  const examples: Example[] = [];
  let files: Example["files"] = [];
  for (const [source, mark, content, comments] of markdown.matchAll(fencedBlock)) {
    if (mark.startsWith("file=")) files.push({ name: mark.slice("file=".length), content });
    const [verb, ...shortcuts] = wordsOf(mark);
    if (verb !== "run") continue;
    examples.push({
      source,
      files,
      commands: content.replaceAll("\\\n", " ").trim().split(/\n+/).map(wordsOf),
      shortcuts,
      prints: commentsOf(comments, "prints").flat(),
      figures: commentsOf(comments, "figure").map(([path, caption = ""]) => ({ path, caption })),
    });
    files = [];
  }
  return examples;
}

/** The highlighter would take the numbers in a mark for lines to highlight. */
export const withoutMarks = (markdown: string): string => markdown.replace(/^(```\w+) (?:run|file=).*$/gm, "$1");
