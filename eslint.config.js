import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

/** Each package may import those before it, and each of its folders those before it in its list. */
const FOLDERS = {
  expr: "special graph print syntax evaluate system symbolic latex",
  autodiff: "external machine calculus blocks compile symbolic codegen interval check",
  solvers:
    "linear model iteration step termination path messages roots minimize fixed-point matrix fit proof continuation sensitivity sweep",
  plot: "geometry draw figures",
  worker: "",
  cli: "arguments input table output batch commands launch",
};
const packages = Object.keys(FOLDERS);
const portable = ["expr", "autodiff", "solvers"];
const untyped = ["**/*.js", "**/*.test.ts", "**/testing/**", "packages/solvers/assembly/**", "test/types/**"];

const restrict = (patterns) => ({ "no-restricted-imports": ["error", { patterns }] });

function importRules(name, level) {
  const always = [
    {
      regex: `^(zeroset(/|$)|@zeroset/(${packages.slice(level).join("|")})$)`,
      message: `${name} may import only the packages below it.`,
    },
    {
      regex: `^@zeroset/[^/]+/|\\.\\./(${packages.join("|")})/src/`,
      message: "Import another package by its name alone.",
    },
  ];
  const isPortable = portable.includes(name);
  const inSource = isPortable
    ? [...always, { regex: "^(?!\\.|@zeroset/)", message: "The libraries have no runtime dependency." }]
    : always;
  const node = isPortable ? ["process", "Buffer", "require", "window", "document"] : [];
  const folders = FOLDERS[name].split(" ");
  const inOrder = folders.slice(0, -1).map((folder, k) => {
    const later = {
      regex: `^(\\.\\./)+(${folders.slice(k + 1).join("|")})/`,
      message: `${folder} may import only the folders before it.`,
    };
    return {
      files: [`packages/${name}/src/${folder}/**/*.ts`],
      ignores: untyped,
      rules: restrict([...inSource, later]),
    };
  });
  const files = [`packages/${name}/src/**/*.ts`];
  return [
    { files, rules: restrict(always) },
    {
      files,
      ignores: untyped,
      rules: { ...restrict(inSource), "no-restricted-globals": ["error", ...node] },
    },
    ...inOrder,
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
  packages.flatMap(importRules),
);
