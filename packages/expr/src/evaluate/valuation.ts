import { describeValue, requireRecord } from "../arguments.js";
import { ZerosetError } from "../error.js";
import type { NodeId } from "../graph/graph.js";
import { Callables, type Functions } from "../special/callables.js";
import { suggest } from "../suggest.js";
import { constantValue } from "./constants.js";
import { Expression, textOf, type ExpressionLike } from "../syntax/expression.js";
import { elementName } from "../syntax/names.js";
import { toExpression } from "../syntax/parse.js";
import type { Supply } from "../syntax/reading.js";
import type { Params } from "../types.js";
import { Evaluator, type Scope } from "./evaluator.js";
import { supplyOf } from "./param-values.js";
import { Parameters } from "./parameters.js";

export interface EvaluateOptions {
  /** Values for parameters, and for other names that are to be constants. */
  readonly params?: Params;
  /** Your own code, which the text may call. */
  readonly functions?: Functions;
}

/** One expression with values for its names. */
export class Valuation implements Scope {
  readonly expression: Expression;
  readonly evaluator: Evaluator;
  /** Absent if there are none. A list among the values is one. */
  readonly parameters: Parameters | undefined;
  private plainCallables: Callables | undefined;

  /** Where the values are `complete`, a name before a bracket that has none can only be a function. */
  constructor(
    expression: ExpressionLike,
    private readonly values: Params,
    private readonly options: EvaluateOptions & { readonly names?: readonly string[] },
    extent: "complete" | "partial",
  ) {
    const { params = {}, functions = {}, names } = options;
    requireRecord(values, "values");
    requireRecord(params, "params");
    requireRecord(functions, "functions");
    const supplied = (name: string): Supply => {
      if (Object.hasOwn(functions, name)) return "function";
      const holder = Object.hasOwn(values, name) ? values : params;
      return Object.hasOwn(holder, name) ? supplyOf(holder[name]) : (names?.includes(name) ?? false);
    };
    // A derived expression knows nothing of lists and parameters until it is read as text.
    const isDerived = expression instanceof Expression && !expression.tree;
    const needsText =
      isDerived && (options.params ?? Object.keys(values).some((name) => supplied(name) === "list"));
    const isFactor = extent === "complete" ? () => false : undefined;
    this.expression = toExpression(needsText ? textOf(expression) : expression, supplied, isFactor);
    const { graph, tree } = this.expression;
    this.evaluator = new Evaluator(graph, this, tree?.source);
    if (!tree || (tree.declarations.size === 0 && !options.params)) return;
    const isRead = ([name, value]: [string, unknown]): boolean =>
      tree.declarations.get(name)?.kind === "param" ||
      (supplyOf(value) !== "list" && !Object.hasOwn(values, name));
    this.parameters = new Parameters(tree, this.evaluator, { functions, lacking: () => "omit" });
    this.parameters.assign(Object.fromEntries(Object.entries({ ...params, ...values }).filter(isRead)));
  }

  get callables(): Callables {
    const { functions } = this.options;
    const given = functions ? undefined : this.expression.graph.callables;
    return (
      this.parameters?.callables ?? given ?? (this.plainCallables ??= new Callables(functions, () => []))
    );
  }

  symbol(node: NodeId): number {
    return this.valueOf(this.expression.graph.name(node), node);
  }

  element(node: NodeId, subscripts: readonly number[]): number {
    const name = this.expression.graph.name(node);
    const list = this.parameters?.all.get(name)?.list;
    if (list) return list.data[list.family.checkedOffset(node, subscripts, this.evaluator)];
    const isLet = this.expression.tree?.declarations.get(name)?.kind === "let";
    return isLet ? 0 : this.valueOf(elementName(name, subscripts), node);
  }

  private valueOf(name: string, node: NodeId): number {
    const { values } = this;
    const holder = Object.hasOwn(values, name) ? values : (this.options.params ?? {});
    const given: unknown = Object.hasOwn(holder, name) ? holder[name] : undefined;
    const value = (holder === values ? given : this.parameters?.get(name)) ?? given ?? constantValue(name);
    if (typeof value === "number") return value;
    if (value !== undefined || Object.hasOwn(holder, name))
      throw new ZerosetError(
        "argument",
        `The value of "${name}" must be a number, not ${describeValue(given)}.`,
      );
    const shown = name.replace(/^len\(([^[)]*).*/, "$1");
    const isCalled = this.expression.tree?.uses.get(name)?.beforeBracket;
    const advice =
      suggest(shown, Object.keys(values)) || (isCalled ? ` Nor is there a function "${name}".` : "");
    throw this.evaluator.error("unknown-name", `"${shown}" has no value.${advice}`, node);
  }
}
