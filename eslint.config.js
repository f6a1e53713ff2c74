import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

const layers = ["expr", "autodiff", "solvers", "plot", "worker", "cli"];
const untyped = ["**/*.js", "**/*.test.ts", "**/testing/**", "packages/solvers/assembly/**"];

/** Imports run one way, expr <- autodiff <- solvers <- plot <- cli, by package name and public entry only. */
function importRules(layer, level) {
  const patterns = [
    {
      regex: `^(zeroset$|@zeroset/(${layers.slice(level).join("|")})$)`,
      message: `${layer} may import only the packages below it.`,
    },
    {
      regex: `^@zeroset/[^/]+/|\\.\\./(${layers.join("|")})/src/`,
      message: "Import another package by its name alone.",
    },
  ];
  const portable = { regex: "^(?!\\.|@zeroset/)", message: "The libraries have no runtime dependency." };
  const files = [`packages/${layer}/src/**/*.ts`];
  const rules = (list) => ({ "no-restricted-imports": ["error", { patterns: list }] });
  if (level > layers.indexOf("solvers")) return [{ files, rules: rules(patterns) }];
  return [
    { files, rules: rules(patterns) },
    {
      files,
      ignores: untyped,
      rules: {
        ...rules([...patterns, portable]),
        "no-restricted-globals": ["error", "process", "Buffer", "require", "window", "document"],
      },
    },
  ];
}

export default defineConfig(
  { ignores: ["**/dist", "**/.cache", "**/*.generated.ts"] },
  js.configs.recommended,
  tseslint.configs.strictTypeChecked,
  {
    languageOptions: { parserOptions: { project: "./tsconfig.json", tsconfigRootDir: import.meta.dirname } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      "@typescript-eslint/no-unnecessary-condition": ["error", { allowConstantLoopConditions: true }],
    },
  },
  {
    files: untyped,
    extends: [tseslint.configs.disableTypeChecked],
    languageOptions: { globals: globals.node },
    rules: { "@typescript-eslint/explicit-function-return-type": "off" },
  },
  layers.flatMap(importRules),
);
