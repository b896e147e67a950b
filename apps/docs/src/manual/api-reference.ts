import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../../../..", import.meta.url));

/** The source file behind each path that a user may import. */
export function publicModules(): Map<string, string> {
  const folders = readdirSync(join(root, "packages")).map((name) => join(root, "packages", name));
  const entries = folders
    .filter((folder) => existsSync(join(folder, "package.json")))
    .flatMap((folder) => {
      const { name, exports } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
      return Object.keys(exports)
        .filter((path) => path !== "./internal")
        .map((path) => [join(folder, "src", `${path === "." ? "index" : path}.ts`), name + path.slice(1)] as const);
    });
  return new Map(entries.filter(([file]) => existsSync(file)));
}

export async function writeApiReference(folder: string): Promise<void> {
  const { Application, Converter, ReflectionKind, TSConfigReader, TypeScript } = await import("typedoc");
  const modules = publicModules();
  const app = await Application.bootstrapWithPlugins(
    {
      name: "Shockwise API",
      entryPoints: [...modules.keys()].map((file) => file.replaceAll("\\", "/")),
      tsconfig: join(root, "tsconfig.json"),
      plugin: [createRequire(import.meta.url).resolve("typedoc-plugin-zod")],
      readme: "none",
      navigationLinks: { Manual: "/library.html" },
      // `npm run typecheck` does that.
      skipErrorChecking: true,
      disableSources: true,
      excludeExternals: true,
      hideGenerator: true,
      highlightLanguages: ["typescript"],
      logLevel: "Error",
    },
    [new TSConfigReader()],
  );
  // The compiler forgets the name of a type that comes from a schema, and would spell out `Result` for every estimator.
  app.converter.on(Converter.EVENT_CREATE_SIGNATURE, (context, signature, declaration) => {
    const written = declaration?.type;
    if (!written || !TypeScript.isTypeNode(written)) return;
    signature.type = app.converter.convertType(context.withScope(signature), written);
  });
  const project = await app.convert();
  if (!project) throw new Error("TypeDoc could not read the packages.");
  for (const module of project.getChildrenByKind(ReflectionKind.Module)) {
    module.name = modules.get(join(root, "packages", `${module.name}.ts`)) ?? `@shockwise/${module.name.split("/")[0]}`;
  }
  await app.generateDocs(project, folder);
  if (app.logger.hasErrors()) throw new Error("TypeDoc could not write the API reference.");
}
