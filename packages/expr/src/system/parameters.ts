import type { Evaluator } from "../evaluate/evaluator.js";
import { NONE } from "../graph/graph.js";
import type { Declaration, SystemTree } from "../syntax/tree.js";
import { checkParamValue } from "./roles.js";
import type { Params } from "../types.js";

/** The values of a system's parameters: the caller's where given, else the defaults in the text. */
export class Parameters {
  private readonly values = new Map<string, number>();
  private readonly declared: Declaration[];
  /** The caller's values. */
  overrides: Params = {};

  constructor(
    private readonly tree: SystemTree,
    /** These may go without a value. */
    private readonly freed: readonly string[],
  ) {
    this.declared = [...tree.declarations.values()].filter(({ kind }) => kind === "param");
  }

  get names(): Iterable<string> {
    return this.values.keys();
  }

  get(name: string): number | undefined {
    return this.values.get(name);
  }

  isOverridden(name: string): boolean {
    return Object.hasOwn(this.overrides, name);
  }

  /** Whether the same names are parameters under these overrides. An undeclared name is one only while it is given. */
  keepsNames(overrides: Params): boolean {
    let undeclared = this.values.size - this.declared.length;
    for (const name of Object.keys(overrides)) {
      if (!this.values.has(name)) return false;
      if (!this.tree.declarations.has(name)) undeclared--;
    }
    return undeclared === 0;
  }

  /** Takes the caller's values, then the other defaults in the order of the text. */
  assign(overrides: Params, evaluator: Evaluator): void {
    const { values } = this;
    this.overrides = overrides;
    evaluator.forget();
    for (const name of Object.keys(overrides)) values.set(name, checkParamValue(name, overrides[name]));
    for (const { name, value, position } of this.declared) {
      if (this.isOverridden(name)) continue;
      if (value === NONE && !this.freed.includes(name)) {
        throw this.tree.source.error("unknown-name", `The parameter "${name}" needs a value.`, position);
      }
      const result = value === NONE ? 1 : evaluator.result(value);
      if (!Number.isFinite(result)) {
        throw this.tree.source.error("argument", `The parameter "${name}" comes to ${result}.`, position);
      }
      values.set(name, result);
    }
  }
}
