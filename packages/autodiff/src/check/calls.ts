// Tables, and the caller's own functions, inside a formula that is being checked.
import { ZerosetError, type Graph, type NodeId } from "@zeroset/expr";
import { implementCall } from "../external/calls.js";
import { OUTSIDE, type Enclose } from "../interval/registers.js";
import { ruleForCall, type Rule } from "../interval/rules.js";

/** A slope of the caller's function may come from differences. It is allowed this share of itself, and this many times its noise. */
const SLOPE_ERROR = { share: 1e-9, noise: 16 };

/** The caller did not choose the points of a check, so where their function throws, it has no value. */
export function unlessRefused<Value>(compute: () => Value, fallback: Value): Value {
  try {
    return compute();
  } catch (error) {
    if (error instanceof ZerosetError && error.cause !== undefined) return fallback;
    throw error;
  }
}

/** How to compute and to enclose a call whose arguments are in some registers, with their doubles in `values`. */
export function callOperation(
  graph: Graph,
  node: NodeId,
  registers: readonly number[],
  values: Float64Array,
): { apply: () => number; rule: Rule } {
  const implement = (call: NodeId): ((...args: number[]) => number) => {
    const run = implementCall(graph, call);
    return (...args) => unlessRefused(() => run(...args), NaN);
  };
  const args = (): number[] => registers.map((register) => values[register]);
  const [callee, run] = [graph.callee(node), implement(node)];
  const [apply, rule] = [(): number => run(...args()), ruleForCall(run, registers)];
  if (callee.lists.length > 0 || callee.by.length === 0) return { apply, rule };

  const noise = implement(graph.call({ ...callee, noise: true }, graph.arguments(node)));
  const enclose: Enclose = (r, t, a, b, c) => {
    const faults = rule.enclose(r, t, a, b, c);
    if (faults >= OUTSIDE) return faults;
    const error = SLOPE_ERROR.share * Math.abs(values[t]) + SLOPE_ERROR.noise * noise(...args());
    return error < Infinity
      ? faults | r.set(t, r.lo[t] - error, r.hi[t] + error)
      : OUTSIDE | r.set(t, -Infinity, Infinity);
  };
  return { apply, rule: { ...rule, enclose } };
}
