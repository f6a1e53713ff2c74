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

/** Those, and the two that need more than JavaScript itself and so are imported apart. */
export const importable = [...libraries, "plot", "worker"];

/** In the root package, the libraries are files side by side. */
export function withLocalImports(code) {
  return code.replace(/from ["']@zeroset\/(\w+)["']/g, 'from "./$1.js"');
}

/** A package manager's settings for its own scripts must not reach one that a script starts. */
export const userEnvironment = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^p?npm_/.test(name)),
);
