import { constantNamed } from "./constants.js";
import { INSPECT } from "./expression.js";
import { abridge } from "./source.js";
import { hasValue, type SystemTree } from "./tree.js";

/** A name in the text of a system. */
export interface NameInfo {
  readonly name: string;
  /** `e` and `pi` are "constant", unless the text declares or sets them. */
  readonly role: "param" | "known" | "var" | "let" | "undeclared" | "constant";
  /** 0 for a number, 1 for a list, 2 for a matrix. */
  readonly subscripts: number;
  /** Whether the text gives it a value or a start, or a list's length does. */
  readonly hasValue: boolean;
}

/** A system as its text states it, before parameters have values. */
export class ParsedSystem {
  /** @internal */
  readonly tree: SystemTree;
  /** Readings that the writer may not have meant, such as that of `1/2x`. */
  readonly warnings: readonly string[];

  /** @internal */
  constructor(tree: SystemTree) {
    this.tree = tree;
    this.warnings = tree.source.warnings;
  }

  /** The declared names, then the others as they first stand. */
  get names(): NameInfo[] {
    const { declarations, knowns, uses } = this.tree;
    const sizes = new Set(
      [...declarations.values()].flatMap(({ ranges }) => ranges.map(({ size }) => size?.name)),
    );
    const names = new Set([...declarations.keys(), ...uses.keys(), ...knowns.keys()]);
    return [...names]
      .filter((name) => !name.startsWith("len("))
      .map((name): NameInfo => {
        const declaration = knowns.get(name) ?? declarations.get(name);
        const subscripts = declaration?.ranges.length ?? uses.get(name)?.subscripts ?? 0;
        const role =
          declaration?.kind ?? (constantNamed(name) && subscripts === 0 ? "constant" : "undeclared");
        return {
          name,
          role,
          subscripts,
          hasValue: declaration ? hasValue(declaration) || sizes.has(name) : role === "constant",
        };
      });
  }

  /** Its text. */
  toString(): string {
    return this.tree.source.text;
  }

  toJSON(): string {
    return this.toString();
  }

  /** @internal */
  [INSPECT](): string {
    return `ParsedSystem(${abridge(
      this.toString()
        .trim()
        .replace(/\s*\n\s*/g, "; "),
    )})`;
  }
}
