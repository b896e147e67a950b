import { dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import type { Plugin as VitePlugin } from "vitepress";
import { type Example, findExamples, withoutMarks } from "./examples";
import { runExamples } from "./run-examples";

const pages = fileURLToPath(new URL("../../../../docs", import.meta.url));
// Inside this package, so that an example can import its dependencies.
const workspace = fileURLToPath(new URL("../../generated", import.meta.url));

function withOutput({ source, shortcuts, figures }: Example, printed: string, folder: string): string {
  if (shortcuts.length > 0) return source;
  const images = figures.map(({ path, caption }) => `![Figure](${folder}/${path})\n_${caption}_`);
  return [source, `::: details What it prints\n\`\`\`text\n${printed}\n\`\`\`\n:::`, ...images].join("\n\n");
}

/** Runs each page's examples, and puts their output and figures on it. One that fails stops the build. */
export function examplesPlugin(): VitePlugin {
  // A build transforms each page twice, for the browser and for its static HTML.
  const latest = new Map<string, { key: string; printed: Promise<string[]> }>();
  return {
    name: "shockwise-examples",
    enforce: "pre",
    async transform(markdown, page) {
      const examples = page.endsWith(".md") ? findExamples(markdown) : [];
      if (examples.length === 0) return undefined;
      const folder = join(workspace, relative(pages, page).replace(/\.md$/, ""));
      const key = JSON.stringify(examples);
      let run = latest.get(page);
      if (run?.key !== key) run = { key, printed: runExamples(examples, folder) };
      latest.set(page, run);
      const printed = await run.printed;
      const link = relative(dirname(page), folder).replaceAll("\\", "/");
      return withoutMarks(
        examples.reduce(
          (text, example, i) => text.replace(example.source, () => withOutput(example, printed[i], link)),
          markdown,
        ),
      );
    },
  };
}
