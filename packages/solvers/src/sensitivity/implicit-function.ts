import type { CurrentIterate } from "../iteration/iterate.js";
import { createTransposedSolver } from "../linear/transposed.js";
import { transposePattern } from "../linear/sparse-matrix.js";
import type { FreedSystem } from "../model/inputs.js";
import { structuralZeros } from "./influence.js";

/** A move of the inputs, with the move of the results that follows to first order. */
export interface Tangent {
  /** By entry of the freed system. */
  readonly inputs: Float64Array;
  /** The unknowns, then the freed parameters. */
  readonly y: Float64Array;
  /** The unknowns, then the `let`s. */
  readonly results: Float64Array;
}

/** How far the equations and the `let`s are from linear along a tangent. What rounding explains is 0. */
export interface Remainder {
  readonly equations: Float64Array;
  readonly outputs: Float64Array;
}

/** Both the value at the root and the moved one have their rounding error, and the bound is of first order. */
const ROUNDING_MARGIN = 4;
/** The rounding of a solve whose condition number is 10⁷. */
const NOISE = 1e-9;
/** A sparse solve that leaves this share of its right side is not refined, which would double its cost. */
const SOLVED = 1e-12;

/** The implicit function theorem at a root: J dx = −∂F/∂p dp, on the factors of the iterate. */
export class ImplicitFunction {
  readonly resultCount: number;
  private readonly n: number;
  private readonly y: Float64Array;
  private clearZeros: ReturnType<typeof structuralZeros> | undefined;
  private solveTransposed: ((b: Float64Array) => Float64Array) | undefined;
  private atRoot: Record<keyof Remainder, { values: Float64Array; errors: Float64Array }> | undefined;

  constructor(
    private readonly iterate: CurrentIterate,
    readonly system: FreedSystem,
  ) {
    this.n = iterate.at.x.length;
    this.resultCount = this.n + system.outputNames.length;
    this.y = system.kernels.system.start.slice();
    this.y.set(iterate.at.x);
  }

  /** One solve. */
  tangent(inputs: Float64Array): Tangent {
    const { n, system } = this;
    const y = new Float64Array(this.y.length);
    const change = new Float64Array(n);
    system.entries.forEach(({ column }, k) => column >= 0 && (y[column] = inputs[k]));
    system.kernels.jvp(this.y, y, change);
    this.shiftKnowns(change, inputs, 1);
    const results = this.respond(change, y);
    return { inputs, y, results };
  }

  /** The results' response to a change in F, with the parameters' part of y given. It writes the rest of y. */
  respond(change: Float64Array, y: Float64Array = new Float64Array(this.y.length)): Float64Array {
    const { n } = this;
    const results = new Float64Array(this.resultCount);
    this.iterate.solve(-1, change, y.subarray(0, n), SOLVED);
    if (this.mayHoldNoise(y))
      (this.clearZeros ??= structuralZeros(this.iterate.pattern))(change, y.subarray(0, n));
    results.set(y.subarray(0, n));
    this.system.outputs.jvp(this.y, y, results.subarray(n));
    return results;
  }

  /** The derivatives of one result g by every input: ∂g/∂p − λᵀ ∂F/∂p, with Jᵀλ = ∂g/∂x. One solve. */
  adjoint(result: number): Float64Array {
    const { n, system, iterate } = this;
    const [direct, indirect] = [new Float64Array(this.y.length), new Float64Array(this.y.length)];
    if (result < n) direct[result] = 1;
    else
      system.outputs.vjp(
        this.y,
        new Float64Array(this.resultCount - n).fill(1, result - n, result - n + 1),
        direct,
      );
    const multipliers = (this.solveTransposed ??= transposedSolver(iterate))(direct.subarray(0, n));
    system.kernels.vjp(this.y, multipliers, indirect);
    return Float64Array.from(system.entries, ({ column, row }) =>
      row < 0 ? direct[column] - indirect[column] : multipliers[row],
    );
  }

  /** What is left of F and of the `let`s, beyond their linear parts, at this multiple of a tangent. */
  remainder({ inputs, y, results }: Tangent, length: number): Remainder {
    const { n, system } = this;
    const atRoot = (this.atRoot ??= this.evaluateAtRoot());
    const moved = this.y.map((value, j) => value + length * y[j]);
    const [equations, outputs] = [new Float64Array(n), new Float64Array(this.resultCount - n)];
    system.kernels.residual(moved, equations);
    this.shiftKnowns(equations, inputs, length);
    system.outputs.residual(moved, outputs);
    outputs.forEach((_, k) => (outputs[k] -= length * results[n + k]));
    const beyondRounding = (part: keyof Remainder, now: Float64Array): Float64Array => {
      const { values, errors } = atRoot[part];
      const errorsNow = new Float64Array(now.length);
      (part === "equations" ? system.kernels : system.outputs).roundingErrors(moved, errorsNow);
      return now.map((value, i) =>
        Math.abs(value - values[i]) <= ROUNDING_MARGIN * (errors[i] + errorsNow[i]) ? 0 : value - values[i],
      );
    };
    return { equations: beyondRounding("equations", equations), outputs: beyondRounding("outputs", outputs) };
  }

  /** Whether some move is so small beside the largest that it may stand for an exact zero. */
  private mayHoldNoise(y: Float64Array): boolean {
    const { scale, at } = this.iterate;
    const floor = NOISE * scale.relativeSize(y, at.x);
    for (let j = 0; j < this.n; j++)
      if (y[j] !== 0 && Math.abs(y[j]) < floor * scale.size(at.x[j], j)) return true;
    return false;
  }

  /** The equation of a known is A − a = 0, where a is the input. */
  private shiftKnowns(f: Float64Array, inputs: Float64Array, length: number): void {
    this.system.entries.forEach(({ row }, k) => row >= 0 && (f[row] -= length * inputs[k]));
  }

  private evaluateAtRoot(): NonNullable<ImplicitFunction["atRoot"]> {
    const evaluate = (
      kernels: FreedSystem["outputs"],
      count: number,
    ): { values: Float64Array; errors: Float64Array } => {
      const [values, errors] = [new Float64Array(count), new Float64Array(count)];
      kernels.residual(this.y, values);
      kernels.roundingErrors(this.y, errors);
      return { values, errors };
    };
    return {
      equations: evaluate(this.system.kernels, this.n),
      outputs: evaluate(this.system.outputs, this.resultCount - this.n),
    };
  }
}

function transposedSolver({ pattern, at }: CurrentIterate): (b: Float64Array) => Float64Array {
  const solver = createTransposedSolver(pattern);
  const clearZeros = structuralZeros(transposePattern(pattern));
  solver.factor(at.entries);
  return (b) => {
    const x = b.slice();
    solver.solve(x);
    clearZeros(b, x);
    return x;
  };
}
