// Where each package name points in the source tree, for tools that do not read tsconfig paths.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

const { paths } = JSON.parse(readFileSync(join(root, "tsconfig.base.json"), "utf8")).compilerOptions;

/** Longest name first, so that a subpath is matched before its package. */
export const alias = Object.fromEntries(
  Object.entries(paths)
    .sort(([a], [b]) => b.length - a.length)
    .map(([name, [path]]) => [name, join(root, path)]),
);

/** The packages that the root package re-exports, lowest first. */
export const libraries = ["expr", "autodiff", "solvers"];

/** Those, and the plots, which have dependencies of their own and so are imported apart. */
export const importable = [...libraries, "plot"];

/** In the root package, the libraries are files side by side. */
export function withLocalImports(code) {
  return code.replace(/from ["']@zeroset\/(\w+)["']/g, 'from "./$1.js"');
}
