import type { Graph, NodeId } from "@zeroset/expr";
import { EMPTY, type Faults, type Registers } from "./registers.js";
import { down, up } from "./rounding.js";

/** No double has more significant decimal digits than 767. */
const MAX_DIGITS = 800;

/** Whether a decimal is exactly the double `value`, which is the nearest to it. */
export function isExact(decimal: string, value: number): boolean {
  if (value === 0) return true;
  if (decimal.length > MAX_DIGITS) return false;
  const [mantissa, exponent = "0"] = decimal.split(/e/i);
  const [whole, fraction = ""] = mantissa.split(".");
  const tens = BigInt(Number(exponent) - fraction.length);
  let twos = 0n;
  let scaled = value;
  for (; !Number.isInteger(scaled); twos++) scaled *= 2;
  // digits · 10^tens = scaled / 2^twos
  const left = BigInt(whole + fraction) << twos;
  return tens >= 0n ? left * 10n ** tens === BigInt(scaled) : left === BigInt(scaled) * 10n ** -tens;
}

/** Encloses what a number, pi or e means. */
export function encloseConstant(r: Registers, t: number, graph: Graph, leaf: NodeId): Faults {
  const op = graph.op(leaf);
  const value = op === "number" ? graph.value(leaf) : op === "pi" ? Math.PI : Math.E;
  if (!Number.isFinite(value)) return EMPTY;
  if (op === "number" && isExact(graph.digits(leaf), value)) return r.set(t, value, value);
  return r.set(t, Math.max(down(value), 0), up(value));
}
