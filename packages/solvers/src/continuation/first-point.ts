import type { System } from "@zeroset/autodiff";
import { isList, messageIn, readPoint, ZerosetError, type Point, type Wording } from "@zeroset/expr";
import type { BranchOutcome } from "../messages/trace.js";
import type { Model } from "../model/bind.js";
import type { Box } from "../model/box.js";
import { solve } from "../roots/solve.js";
import type { SolveResult } from "../roots/types.js";
import type { TraceOptions } from "./types.js";

/** Solves for points from which a curve can be followed. */
export class FirstPointSolver {
  /** The caller's guess at the unknowns, followed by the parameter. */
  readonly guess: Float64Array;
  private readonly deadline: number;

  /** The last unknown of `model` is the parameter, and `box` holds it within its range. */
  constructor(
    private readonly system: System,
    private readonly model: Model,
    private readonly box: Box,
    private readonly options: TraceOptions,
  ) {
    this.deadline = Date.now() + (options.timeLimitMs ?? Infinity);
    this.guess = this.readGuess(options.start);
  }

  /** A solution at the guess's parameter, else one anywhere in the range, else why there is none. */
  find(): Float64Array | BranchOutcome {
    const { result, y } = this.solveAt(this.guess);
    if (result.converged) return y;
    const cause: Wording = (terms) => messageIn(result, terms);
    return this.solveAnywhere() ?? { status: "no-start", reason: "no-solution", y: this.guess, cause };
  }

  /** Solves with the parameter held at its value in y, from the unknowns in y. */
  solveAt(y: Float64Array): { result: SolveResult; y: Float64Array } {
    const { parameter, params, bounds, functions } = this.options;
    const n = y.length - 1;
    const result = solve(this.system, {
      start: y.subarray(0, n),
      params: { ...params, [parameter]: y[n] },
      // Listing the unknowns makes a known plain data, and tells that `e` is one of them.
      variables: this.model.unknowns.names.slice(0, n),
      bounds,
      functions,
      ...this.limits(),
    });
    const solution = y.slice();
    solution.set(result.x);
    return { result, y: solution };
  }

  /** Solves for the unknowns and the parameter together, anywhere within the range. */
  private solveAnywhere(): Float64Array | undefined {
    const { box, guess, options } = this;
    const { parameter, params, bounds, functions } = options;
    const n = guess.length - 1;
    const result = solve(this.system, {
      start: guess.slice().fill((box.lower[n] + box.upper[n]) / 2, n),
      params: { ...params, [parameter]: guess[n] },
      free: [parameter],
      variables: this.model.unknowns.names.slice(0, n),
      bounds: { ...bounds, [parameter]: [box.lower[n], box.upper[n]] },
      functions,
      ...this.limits(),
    });
    return result.converged ? result.x : undefined;
  }

  private limits(): Pick<TraceOptions, "signal" | "timeLimitMs"> {
    return { signal: this.options.signal, timeLimitMs: Math.max(0, this.deadline - Date.now()) };
  }

  private readGuess(start: Point | undefined): Float64Array {
    const { unknowns, start: declared } = this.model.system;
    const { parameter, range } = this.options;
    const n = unknowns.count - 1;
    const guess = declared.slice().fill(range[0], n);
    if (start === undefined) return guess;
    // A list leaves the parameter out.
    const listed = {
      count: n,
      names: [],
      nameOf: (j: number) => unknowns.nameOf(j),
      positionsOf: () => undefined,
    };
    readPoint(start, isList(start) ? listed : unknowns, guess, "start");
    if (guess[n] >= this.box.lower[n] && guess[n] <= this.box.upper[n]) return guess;
    const message = `start has ${parameter} = ${guess[n]}, outside the range from ${range[0]} to ${range[1]}.`;
    throw new ZerosetError("argument", message);
  }
}
