import { WORK_PER_NAME, checkpoint } from "../checkpoint.js";
import { NONE, type NodeId } from "../graph/graph.js";
import { LIMITS } from "../limits.js";
import { Callables, type Functions } from "../special/callables.js";
import { hasValue, valueSymbol, type Declaration, type SystemTree } from "../syntax/tree.js";
import type { Params } from "../types.js";
import type { Evaluator } from "./evaluator.js";
import { Family } from "./family.js";
import { ListValue, numberIn, readParam, type GivenValue } from "./param-values.js";

/** A parameter or a known, with its present value. */
export interface Parameter {
  readonly name: string;
  /** Absent for a name that is a parameter only because the caller gives it. */
  readonly declaration: Declaration | undefined;
  /** What the caller gave. `set` may since have changed a number. */
  readonly given: GivenValue | undefined;
  /** The default that a number follows, or NONE if it has `value`. */
  readonly definition: NodeId;
  value: number;
  readonly list: { readonly family: Family; readonly data: Float64Array } | undefined;
}

export interface ParameterSettings {
  readonly functions?: Functions;
  /** What to do for a parameter with no value: start it at 1, or leave it out. Otherwise it is an error. */
  readonly lacking: (name: string) => "start" | "omit" | undefined;
}

/** The values of a text's parameters and knowns: the caller's where given, else those in the text. */
export class Parameters {
  /** In the order of the text. A known is here under its `valueSymbol` too. Each `assign` makes a new map. */
  all = new Map<string, Parameter>();
  /** Counts the changes of value. */
  revision = 0;
  private overridden: Parameter[] | undefined;
  private tables: Callables | undefined;

  constructor(
    private readonly tree: SystemTree,
    private readonly evaluator: Evaluator,
    private readonly settings: ParameterSettings,
  ) {}

  /** The caller's values, as they now are. */
  get overrides(): Params {
    return this.snapshot()();
  }

  /** Remembers those at little cost, for a later time when they may have changed. */
  snapshot(): () => Params {
    const parameters = (this.overridden ??= [...this.all.values()].filter(
      ({ given }) => given !== undefined,
    ));
    const values = parameters.map(({ value }) => value);
    return () =>
      Object.fromEntries(
        parameters.map(({ name, given }, k) => [name, typeof given === "number" ? values[k] : given]),
      );
  }

  /** The caller's functions, and tables over the present lists. */
  get callables(): Callables {
    return (this.tables ??= this.newCallables());
  }

  newCallables(): Callables {
    return new Callables(this.settings.functions, (name) => {
      const data = this.all.get(name)?.list?.data;
      if (data) return data;
      throw this.needsValue(name, this.tree.declarations.get(name)?.position ?? NONE);
    });
  }

  /** The value of a number, or undefined if there is none yet. */
  get(name: string): number | undefined {
    const parameter = this.all.get(name);
    return parameter && this.valueOf(parameter);
  }

  valueOf({ name, declaration, definition, value, list }: Parameter): number {
    const result = definition === NONE ? value : this.evaluator.result(definition);
    if (Number.isFinite(result)) return result;
    const problem = list ? `is a list: say which element, as in ${name}[1]` : `comes to ${result}`;
    throw this.tree.source.error(
      "argument",
      `The parameter "${name}" ${problem}.`,
      declaration?.position ?? NONE,
    );
  }

  /** Changes a number that the caller gave. What has been computed from it is the caller's to renew. */
  set(parameter: Parameter, value: number): void {
    parameter.value = value;
    this.revision++;
  }

  /** Takes the caller's values, then those of the text in its order. */
  assign(overrides: Params): void {
    const { declarations, knowns } = this.tree;
    const given = new Map(Object.entries(overrides).map(([name, value]) => [name, readParam(name, value)]));
    this.all = new Map();
    this.revision++;
    this.overridden = this.tables = undefined;
    this.evaluator.forget();
    for (const [name, value] of given) {
      const declaration = knowns.get(name) ?? declarations.get(name);
      if (!declaration?.ranges.length) this.addNumber(name, declaration, value);
    }
    for (const known of knowns.values())
      if (!given.has(known.name)) this.addNumber(known.name, known, undefined);
    for (const declaration of declarations.values()) {
      if (declaration.kind === "param") this.settle(declaration, given);
    }
  }

  private settle(declaration: Declaration, given: ReadonlyMap<string, GivenValue>): void {
    const { name, ranges, position } = declaration;
    if (this.all.has(name)) return;
    const isValued = hasValue(declaration) || given.has(name);
    const length = isValued || ranges.length > 0 ? undefined : this.lengthNamed(name, given);
    if (!isValued && length === undefined) {
      const lacking = this.settings.lacking(name);
      if (lacking === "omit") return;
      if (lacking === undefined) throw this.needsValue(this.listSizedBy(name)?.name ?? name, position);
    }
    if (ranges.length === 0) {
      this.addNumber(name, declaration, undefined, length);
      return;
    }
    for (const { size } of ranges) {
      const sizing = size && this.tree.declarations.get(size.name);
      if (sizing?.kind === "param") this.settle(sizing, given);
    }
    this.addList(declaration, given.get(name));
  }

  /** The value that the length of a list gives to a name at the end of its range. */
  private lengthNamed(name: string, given: ReadonlyMap<string, GivenValue>): number | undefined {
    for (const list of this.tree.declarations.values()) {
      const axis = list.ranges.findIndex(({ size }) => size?.name === name);
      const value = axis < 0 ? undefined : (given.get(list.name) ?? list.items);
      if (value === undefined) continue;
      const { from, size } = list.ranges[axis];
      return this.evaluator.integer(from) + this.shapeOf(list, value)[axis] - 1 - (size?.excess ?? 0);
    }
    return undefined;
  }

  private listSizedBy(name: string): Declaration | undefined {
    const lists = [...this.tree.declarations.values()];
    return lists.find((list) => !hasValue(list) && list.ranges.some(({ size }) => size?.name === name));
  }

  private shapeOf(
    { name, ranges, position }: Declaration,
    value: GivenValue | { shape: readonly number[] },
  ): readonly number[] {
    const shape = typeof value === "object" && "shape" in value ? value.shape : [];
    if (shape.length === ranges.length) return shape;
    const message = `"${name}" takes ${describeRank(ranges.length)}, not ${describeRank(shape.length)}.`;
    throw this.tree.source.error("shape", message, position);
  }

  private addNumber(
    name: string,
    declaration: Declaration | undefined,
    stated?: GivenValue,
    length = 1,
  ): void {
    checkpoint(WORK_PER_NAME);
    if (stated instanceof ListValue && stated.data.length !== 1) {
      const message = `The parameter "${name}" must be a finite number, not a list.`;
      throw this.tree.source.error("argument", message, declaration?.position ?? NONE);
    }
    // [4] is 4, as it is in the text.
    const given = stated instanceof ListValue ? (stated.texts.get(0) ?? stated.data[0]) : stated;
    const value = numberIn(given ?? length);
    const definition = given === undefined && declaration ? declaration.value : NONE;
    const parameter = { name, declaration, given, definition, value, list: undefined };
    this.valueOf(parameter);
    this.all.set(name, parameter);
    if (declaration?.kind === "known") this.all.set(valueSymbol(name), parameter);
  }

  private addList(declaration: Declaration, given: GivenValue | undefined): void {
    const { evaluator, tree } = this;
    const { name, items, value, position } = declaration;
    const family = new Family(declaration, evaluator);
    const source = given ?? items;
    if (source !== undefined) family.requireShape(this.shapeOf(declaration, source), tree.source);
    if (family.count > LIMITS.terms)
      throw tree.source.error("limit", `"${name}" has more than ${LIMITS.terms} values.`, position);
    const indices = declaration.ranges.map(({ index }) => index);
    if (given === undefined)
      evaluator.foreseeOver(value, indices, family.count, (k) => {
        family.enter(evaluator, k);
      });
    const data = given instanceof ListValue ? given.data : new Float64Array(family.count).fill(1);
    for (let offset = 0; offset < data.length && given === undefined && (items || value !== NONE); offset++) {
      data[offset] = evaluator.result(family.valueAt(evaluator, offset));
      if (Number.isFinite(data[offset])) continue;
      throw tree.source.error(
        "argument",
        `The parameter "${family.nameOf(offset)}" comes to ${data[offset]}.`,
        position,
      );
    }
    this.all.set(name, { name, declaration, given, definition: NONE, value: NaN, list: { family, data } });
  }

  private needsValue(name: string, position: number): Error {
    const rank = this.tree.declarations.get(name)?.ranges.length ?? 0;
    const message = `The parameter "${name}" needs ${rank > 0 ? `${describeRank(rank)} of values` : "a value"}.`;
    return this.tree.source.error("unknown-name", message, position);
  }
}

function describeRank(rank: number): string {
  return ["one number", "a list", "a matrix"].at(rank) ?? `lists ${rank} deep`;
}
