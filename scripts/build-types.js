// One declaration file for each library, without what is marked @internal, and a report of its public surface.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import ts from "typescript";
import { importable, root, withLocalImports } from "./sources.js";

const work = join(root, ".cache/types");
const folderOf = (name) => join(work, "node_modules/@zeroset", name);

/** Lays the declarations out as installed packages, so that each sees the others as imports. */
function emitDeclarations() {
  rmSync(work, { recursive: true, force: true });
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  execFileSync(process.execPath, [tsc, "-p", join(root, "tsconfig.types.json")], { stdio: "inherit" });
  for (const name of importable) {
    const manifest = { name: `@zeroset/${name}`, version: "0.0.0", type: "module", types: "src/index.d.ts" };
    writeFileSync(join(work, "packages", name, "package.json"), JSON.stringify(manifest));
    cpSync(join(work, "packages", name), folderOf(name), { recursive: true });
  }
}

/** Trimming leaves the imports and helper types that only internal names needed. This keeps what exports reach. */
function dropUnreachable(code) {
  const { statements } = ts.createSourceFile("index.d.ts", code, ts.ScriptTarget.Latest, true);
  const nameOf = (statement) =>
    (
      statement.importClause?.namedBindings.elements[0] ??
      statement.declarationList?.declarations[0] ??
      statement
    ).name?.text;
  const kept = new Set(statements.filter((statement) => statement.getText().startsWith("export")));
  const visit = (node) => {
    if (!ts.isIdentifier(node)) return void node.forEachChild(visit);
    for (const statement of statements) if (nameOf(statement) === node.text) kept.add(statement);
  };
  for (const statement of kept) visit(statement);
  return statements.map((statement) => (kept.has(statement) ? statement.getFullText() : "")).join("") + "\n";
}

function rewrite(file, change) {
  writeFileSync(file, change(readFileSync(file, "utf8")));
}

function rollUp(name) {
  const projectFolder = join(work, "packages", name);
  const entry = join(projectFolder, "src/index.d.ts");
  const rollup = join(root, `packages/${name}/dist/index.d.ts`);
  const compilerOptions = { module: "NodeNext", lib: ["ES2023", "DOM"], types: [], skipLibCheck: true };
  const silent = { logLevel: "none" };
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: join(projectFolder, "package.json"),
    configObject: {
      projectFolder,
      mainEntryPointFilePath: entry,
      newlineKind: "lf",
      compiler: { overrideTsconfig: { compilerOptions, files: [entry] } },
      dtsRollup: { enabled: true, publicTrimmedFilePath: rollup },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportVariants: ["public"],
        reportFolder: join(root, "packages", name),
        reportTempFolder: projectFolder,
        includeForgottenExports: false,
      },
      messages: {
        extractorMessageReporting: {
          default: silent,
          "ae-incompatible-release-tags": { logLevel: "error" },
        },
      },
    },
  });
  const messageCallback = (message) => (message.handled = message.logLevel !== "error");
  if (Extractor.invoke(config, { localBuild: true, messageCallback }).errorCount > 0) process.exitCode = 1;
  rewrite(rollup, dropUnreachable);
  rewrite(join(root, `packages/${name}/${name}.public.api.md`), (report) =>
    report.replace(/(^import .*\n)+\n/m, ""),
  );
  writeFileSync(join(root, `dist/${name}.d.ts`), withLocalImports(readFileSync(rollup, "utf8")));
}

export function buildTypes() {
  emitDeclarations();
  mkdirSync(join(root, "dist"), { recursive: true });
  importable.forEach(rollUp);
  for (const entry of readdirSync(join(work, "src"))) {
    writeFileSync(
      join(root, "dist", entry),
      withLocalImports(readFileSync(join(work, "src", entry), "utf8")),
    );
  }
}
