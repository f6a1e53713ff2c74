import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";

/** The only file of another package that translated code may import from. It declares the sparse matrices. */
const MATRIX_TYPES = fileURLToPath(new URL("../../autodiff/src/compile/types.ts", import.meta.url));

/** Finds the top-level declarations of TypeScript files by name, across their imports. */
export class Declarations {
  #files = new Map();

  file(path) {
    if (!this.#files.has(path))
      this.#files.set(
        path,
        ts.createSourceFile(path, readFileSync(path, "utf8"), ts.ScriptTarget.Latest, true),
      );
    return this.#files.get(path);
  }

  find(file, name) {
    const isNamed = (node) => node.name?.text === name;
    for (const statement of file.statements) {
      const declared = (statement.declarationList?.declarations ?? [statement]).find(isNamed);
      if (declared) return declared;
      if (!statement.importClause?.namedBindings.elements.some(isNamed)) continue;
      const from = statement.moduleSpecifier.text;
      const path = from.startsWith(".")
        ? join(dirname(file.fileName), from.replace(/js$/, "ts"))
        : MATRIX_TYPES;
      return this.find(this.file(path), name);
    }
    return undefined;
  }
}
