import {
  ParsedSystem,
  ZerosetError,
  flatten,
  flattenSystem,
  inNaturalOrder,
  isList,
  listedUnknowns,
  readPoint,
  suggest,
} from "@zeroset/expr";
import type { Expression, ExpressionLike, Functions, Graph, NamedValues, NodeId } from "@zeroset/expr";
import type { Params, Point, Unknowns } from "@zeroset/expr";
import { CompiledSystem, bindSystem } from "./compile.js";

/** An expression, or a system of one equation, which stands for its residual. */
export type ScalarFunction = ExpressionLike | ParsedSystem | CompiledSystem;

export interface DerivativeOptions {
  /** Values for names that are constants, and get no derivative. */
  readonly params?: Params;
  /** Your own code, by the names that the text calls it by. */
  readonly functions?: Functions;
}

/** A function written out as a flat graph, and a point. */
export interface PointProblem {
  readonly graph: Graph;
  readonly root: NodeId;
  readonly unknowns: Unknowns;
  /** A symbol and a value for each unknown. */
  readonly leaves: readonly NodeId[];
  readonly x: Float64Array;
}

const DECLARES_UNKNOWNS = /^[^#]*?(?:^|;)[ \t]*var\s/m;

export function pointProblem(
  f: ScalarFunction,
  at: Point,
  { params, functions }: DerivativeOptions,
): PointProblem {
  const values = typeof at === "object" && !(Symbol.iterator in Object(at)) ? (at as NamedValues) : undefined;
  const isSystem =
    f instanceof CompiledSystem ||
    f instanceof ParsedSystem ||
    (typeof f === "string" && DECLARES_UNKNOWNS.test(f));
  const { graph, root, unknowns } = isSystem
    ? fromSystem(f, values, { params, functions })
    : fromExpression(flatten(f, { values, params, functions }), values);
  const x = new Float64Array(unknowns.count).fill(NaN);
  readPoint(at, unknowns, x, "at");
  const missing = x.findIndex(Number.isNaN);
  if (missing >= 0) throw noValue(unknowns.nameOf(missing), values);
  return { graph, root, unknowns, leaves: unknowns.names.map((name) => graph.symbol(name)), x };
}

type Flat = Pick<PointProblem, "graph" | "root" | "unknowns">;

/** The unknowns are the system's, in its order. */
function fromSystem(f: ScalarFunction, values: NamedValues | undefined, options: DerivativeOptions): Flat {
  const system = bindSystem(f, { ...options, given: Object.keys(values ?? {}), purpose: "formula" });
  if (system.equationCount !== 1) {
    const message = `This takes one expression, not ${system.equationCount}. For a system, use compile and jacobian.`;
    throw new ZerosetError("shape", message);
  }
  const { graph, equations } = flattenSystem(system, "substituted");
  return { graph, root: equations[0].residual, unknowns: system.unknowns };
}

/** The unknowns are the point's names, or else the expression's, in natural order. */
function fromExpression({ graph, root }: Expression, values: NamedValues | undefined): Flat {
  const nodes = graph.postorder([root]);
  const used = nodes.flatMap((node) => (graph.op(node) === "symbol" ? [graph.name(node)] : []));
  if (!values) return { graph, root, unknowns: listedUnknowns(inNaturalOrder(used)) };
  const table = nodes
    .flatMap((node) => (graph.op(node) === "call" ? graph.callee(node).lists : []))
    .find((list) => typeof list === "string" && Object.hasOwn(values, list));
  if (typeof table === "string")
    throw new ZerosetError("argument", `There is no derivative by the table "${table}". Give it in params.`);
  const given = new Map(Object.entries(values).map(([name, value]) => [name, elementsOf(name, value)]));
  const listed = listedUnknowns(inNaturalOrder([...new Set([...given.values()].flat())]));
  const missing = used.find((name) => !listed.positionsOf(name));
  if (missing !== undefined) throw noValue(missing, values);
  const unknowns: Unknowns = {
    count: listed.count,
    names: listed.names,
    nameOf: (position) => listed.nameOf(position),
    positionsOf: (name) =>
      given.get(name)?.flatMap((element) => listed.positionsOf(element) ?? []) ?? listed.positionsOf(name),
  };
  return { graph, root, unknowns };
}

/** The names that a value stands for. A list gives the elements from 1. */
function elementsOf(name: string, value: unknown): string[] {
  return isList(value) ? Array.from(value, (_, k) => `${name}[${k + 1}]`) : [name];
}

function noValue(name: string, values: NamedValues = {}): ZerosetError {
  const family = name.split("[")[0];
  const advice = isList(values[family])
    ? ` A list gives ${family}[1] onward, unless the text declares \`var ${family}[...]\`.`
    : suggest(name, Object.keys(values));
  return new ZerosetError("unknown-name", `"${name}" has no value.${advice}`);
}
