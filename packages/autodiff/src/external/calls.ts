import { ZerosetError, type Callables, type Graph, type NodeId } from "@zeroset/expr";
import { noiseOf, slopeOf, type Noisy } from "./differences.js";

export type Implementation = (...args: number[]) => number;

/** The latest gradient at each call of a tape, by the function's name and the node of its arguments. */
export type Gradients = Map<string, { slopes: readonly number[] }>;

/**
 * What computes a call node from its arguments. Nodes that share `gradients` must be run in the order in which
 * they were implemented: the first partial at a call asks for the whole gradient, and the others read it.
 */
export function implementCall(graph: Graph, node: NodeId, gradients?: Gradients): Implementation {
  const { callables } = graph;
  const callee = graph.callee(node);
  const { name, by } = callee;
  if (!callables) throw new ZerosetError("unknown-function", `There is no function "${name}" here.`);
  const table = callee.lists.length > 0 ? callables.table(callee) : undefined;
  const at: Field = table
    ? ([x]) => table.at(x, by.length)
    : (args) => derivativeAt(callables, name, by, args).value;
  if (callee.noise) {
    const own: Field = table ? () => 0 : (args) => derivativeAt(callables, name, by, args).noise;
    return (...args) => own(args) + noiseOf(probing(at), args);
  }
  if (table) return (x) => table.at(x, by.length);
  if (by.length !== 1 || !callables.hasGradient(name)) return (...args) => at(args);
  const key = `${name} ${graph.operand(node, 0)}`;
  const earlier = gradients?.get(key);
  if (earlier) return () => earlier.slopes[by[0]];
  const latest = { slopes: [0] };
  gradients?.set(key, latest);
  return (...args) => (latest.slopes = callables.gradient(name, args))[by[0]];
}

type Field = (args: number[]) => number;

/** A derivative of the caller's function: by differences of its gradient if it has one, else of its values. */
function derivativeAt(callables: Callables, name: string, by: readonly number[], args: number[]): Noisy {
  const [which, ...rest] = by;
  if (by.length > Number(callables.hasGradient(name))) {
    const near = probing((point) => derivativeAt(callables, name, rest, point).value);
    return slopeOf((x) => near(args.with(which, x)), args[which], derivativeAt(callables, name, rest, args));
  }
  const value =
    by.length === 0 ? callables.value({ name, lists: [], by }, args) : callables.gradient(name, args)[which];
  return { value, noise: Number.EPSILON * Math.abs(value) };
}

/** The caller did not ask for the points of a difference, so where the code throws there, it has no value. */
function probing(f: Field): Field {
  return (args) => {
    try {
      return f(args);
    } catch {
      return NaN;
    }
  };
}
