import { fileURLToPath } from "node:url";
import { defineConfig } from "vitepress";
import { catalogueModules } from "../src/catalogue/vite-plugin";
import { writeApiReference } from "../src/manual/api-reference";
import { examplesPlugin } from "../src/manual/examples-plugin";
import { addOptionReference } from "../src/manual/option-reference";
import { sidebar } from "./sidebar";

export default defineConfig({
  title: "Shockwise",
  description: "Causal effects from changing volatility and non-Gaussian shocks",
  lang: "en-GB",
  srcDir: "../../docs",
  outDir: "dist",
  cacheDir: "node_modules/.cache/vitepress",
  head: [
    ["meta", { "http-equiv": "Content-Security-Policy", content: "default-src 'self' 'unsafe-inline' data:" }],
    ["link", { rel: "icon", href: "data:," }],
  ],
  async buildEnd({ outDir }) {
    if (!process.env.SHOCKWISE_SKIP_TYPES) await writeApiReference(`${outDir}/api`);
  },
  markdown: { math: true, config: addOptionReference },
  themeConfig: {
    nav: [
      { text: "Manual", link: "/", activeMatch: "^/(?!playground)" },
      { text: "Playground", link: "/playground" },
    ],
    sidebar,
    search: { provider: "local" },
    notFound: { quote: "Try the search, or start from the first page.", linkText: "Manual", linkLabel: "Manual" },
  },
  vite: {
    plugins: [catalogueModules(), examplesPlugin()],
    worker: { format: "es", plugins: () => [catalogueModules()] },
    // An older target would turn private fields into slow look-ups.
    build: { target: "es2022" },
    resolve: {
      // The pages lie outside this package, where its Vue cannot be found by name.
      alias: ["vue/server-renderer", "vue"].map((name) => ({
        find: new RegExp(`^${name}$`),
        replacement: fileURLToPath(new URL(`../node_modules/${name}`, import.meta.url)),
      })),
    },
  },
});
