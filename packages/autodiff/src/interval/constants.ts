import type { Graph, NodeId, OperatorName } from "@zeroset/expr";
import { applyExactly, compare, fromDecimal, fromDouble, toDouble, type Rational } from "./rational.js";
import { EMPTY, POLE, type Faults, type Registers } from "./registers.js";
import { down, up } from "./rounding.js";

/** Encloses a number that `nearest` is, or is within a rounding of. */
function encloseNear(r: Registers, t: number, nearest: number, exact: Rational | undefined): Faults {
  if (exact && compare(exact, fromDouble(nearest)) === 0n) return r.set(t, nearest, nearest);
  return r.set(t, nearest > 0 ? Math.max(down(nearest), 0) : down(nearest), up(nearest));
}

/** The constant registers of a tape. Each holds what its text means, as tightly as doubles can while that is rational. */
export class Constants {
  private readonly rationals = new Map<number, Rational>();

  constructor(private readonly registers: Registers) {}

  /** Encloses a number, pi or e. */
  load(t: number, graph: Graph, leaf: NodeId): void {
    const op = graph.op(leaf);
    const value = op === "number" ? graph.value(leaf) : op === "pi" ? Math.PI : Math.E;
    if (!Number.isFinite(value)) this.registers.faults[t] = EMPTY;
    else this.set(t, value, op === "number" ? fromDecimal(graph.digits(leaf)) : undefined);
  }

  /** Replaces the interval that an operator gave by that of its exact result, if it has one. */
  refine(op: OperatorName, t: number, ...operands: readonly number[]): void {
    if (this.isDouble(t)) return;
    const exact = applyExactly(op, () => operands.map((a) => this.rationalIn(a)));
    const nearest = exact ? toDouble(exact) : NaN;
    if (Number.isFinite(nearest)) this.set(t, nearest, exact);
  }

  private set(t: number, nearest: number, exact: Rational | undefined): void {
    this.registers.faults[t] = encloseNear(this.registers, t, nearest, exact);
    if (exact) this.rationals.set(t, exact);
  }

  private isDouble(a: number): boolean {
    const { lo, hi, faults } = this.registers;
    return lo[a] === hi[a] && faults[a] < POLE;
  }

  private rationalIn(a: number): Rational | undefined {
    return this.rationals.get(a) ?? (this.isDouble(a) ? fromDouble(this.registers.lo[a]) : undefined);
  }
}
