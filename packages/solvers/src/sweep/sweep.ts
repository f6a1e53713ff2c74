import type { System } from "@zeroset/autodiff";
import {
  LIBRARY_TERMS,
  ZerosetError,
  checkKeys,
  isList,
  keepWording,
  messageIn,
  requireRecord,
} from "@zeroset/expr";
import { Monitor } from "../iteration/monitor.js";
import { badOption } from "../iteration/options.js";
import { SWEEP_WARNINGS, beyondFold } from "../messages/sweep.js";
import { bind } from "../model/bind.js";
import { inputNamed, inputsOf } from "../model/inputs.js";
import { SOLVE_OPTIONS } from "../roots/options.js";
import { createSolver } from "../roots/solve.js";
import type { SolveOptions, SolveResult, Solver } from "../roots/types.js";
import { SweepLine, type Arrival } from "./line.js";
import type { SweepOptions, SweepPoint, SweepResult } from "./types.js";

const MAX_POINTS = 1_000_000;

type Place = Record<string, number>;

interface Axis {
  readonly name: string;
  readonly values: readonly number[];
}

/**
 * Solves over the values of one parameter or known, or over the grid of two. Each point continues from the one
 * before it, so the results stay on one branch.
 * @example
 * sweep("param a; x^2 = a", { over: { a: [1, 4, 9] } }).points.map(({ values }) => values.x); // [1, 2, 3]
 */
export function sweep(system: System, options: SweepOptions): SweepResult {
  checkKeys("sweep", options, [...SOLVE_OPTIONS, "over"]);
  const { over, ...solveOptions } = options;
  return new Sweep(system, solveOptions, readAxes(over)).run();
}

function readAxes(over: SweepOptions["over"]): Axis[] {
  requireRecord(over, "over");
  const axes = Object.entries(over).map(([name, given]) => {
    const values: unknown[] = isList(given) && given.length <= MAX_POINTS ? Array.from(given) : [];
    if (values.length > 0 && values.every((value): value is number => Number.isFinite(value)))
      return { name, values };
    throw badOption(`over.${name}`, `a list of 1 to ${MAX_POINTS} finite numbers`, given);
  });
  if (axes.length < 1 || axes.length > 2)
    throw new ZerosetError("argument", `A sweep takes one name or two, not ${axes.length}.`);
  const count = axes.reduce((product, { values }) => product * values.length, 1);
  if (count > MAX_POINTS)
    throw new ZerosetError("limit", `This sweep has ${count} points; the limit is ${MAX_POINTS}.`);
  return axes;
}

class Sweep {
  private readonly monitor: Monitor;
  private readonly solver: Solver;
  /** The axes along which the roots form a curve: the system is square, and its shape does not change. */
  private readonly continuous: readonly Axis[];
  private readonly points: SweepPoint[] = [];
  private readonly folds: Place[] = [];
  private readonly warnings = new Set<string>();
  private readonly first: Place;

  constructor(
    private readonly system: System,
    private readonly options: SolveOptions,
    private readonly axes: readonly Axis[],
  ) {
    this.monitor = new Monitor({ signal: options.signal, timeLimitMs: options.timeLimitMs });
    this.first = Object.fromEntries(axes.map(({ name, values }) => [name, values[0]]));
    const bound = bind(system, this.optionsAt(this.first), { free: options.free }).system;
    const isSquare = bound.equationCount === bound.unknowns.count;
    this.continuous = axes.filter(
      ({ name }) => !inputNamed(inputsOf(bound), name, "over").structural && isSquare,
    );
    this.solver = createSolver(system, this.optionsAt(this.first));
  }

  run(): SweepResult {
    const { points, folds, warnings } = this;
    const isWhole = this.follow(0, this.first, this.solver.solve());
    if (!isWhole) warnings.add(SWEEP_WARNINGS.interrupted);
    const converged = isWhole && points.every((point) => point.converged);
    return {
      parameters: this.axes.map(({ name }) => name),
      points,
      folds,
      converged,
      warnings: [...warnings],
    };
  }

  private optionsAt(place: Place): SolveOptions {
    return { ...this.options, params: { ...this.options.params, ...place } };
  }

  /** Goes along an axis from its first value, where `first` was found. Returns false if it is interrupted. */
  private follow(depth: number, origin: Place, first: SolveResult): boolean {
    const axis = this.axes[depth];
    const { name, values } = axis;
    const isContinuous = this.continuous.includes(axis);
    const span = values.reduce((most, value) => Math.max(most, Math.abs(value - values[0])), 0) || 1;
    let line: SweepLine | undefined;
    let [solved, lastRoot] = [first, first];
    for (const [k, value] of values.entries()) {
      const place = { ...origin, [name]: value };
      if (k > 0) {
        const advance = (): Arrival =>
          (line ??= new SweepLine(this.system, this.optionsAt(origin), name, solved.variables, span)).advance(
            solved,
            values[k - 1],
            value,
            this.monitor,
          );
        const arrival = isContinuous && solved.converged ? this.monitor.guard(advance) : undefined;
        if (this.monitor.interruption() || (arrival && "status" in arrival)) return false;
        if (arrival?.kind === "fold") {
          this.markFold(
            { ...origin, [name]: arrival.parameter },
            depth,
            values.slice(k).map((rest) => ({ ...origin, [name]: rest })),
          );
          return true;
        }
        // A root from which the branch was lost is no guide, so the caller's start is used again.
        const nearby = isContinuous && lastRoot.converged && !arrival ? lastRoot.x : undefined;
        solved = this.solver.solve({
          params: place,
          start: arrival?.kind === "arrived" ? arrival.start : nearby,
        });
        if (arrival?.kind === "lost" && solved.converged)
          this.warnings.add(SWEEP_WARNINGS.jump({ [name]: values[k - 1] }, place));
      }
      if (solved.status === "aborted") return false;
      if (solved.converged) lastRoot = solved;
      for (const warning of solved.warnings) this.warnings.add(warning);
      if (depth + 1 === this.axes.length) this.points.push(pointOf(place, solved));
      else if (!this.follow(depth + 1, place, solved)) return false;
    }
    return true;
  }

  private markFold(fold: Place, depth: number, beyond: readonly Place[]): void {
    this.folds.push(fold);
    this.warnings.add(SWEEP_WARNINGS.fold(fold));
    const inner = this.axes.at(depth + 1);
    const wording = beyondFold(fold);
    const message = wording(LIBRARY_TERMS);
    for (const params of beyond.flatMap(
      (place) => inner?.values.map((value) => ({ ...place, [inner.name]: value })) ?? [place],
    )) {
      const point: SweepPoint = {
        params,
        converged: false,
        status: "stalled",
        reason: "fold",
        message,
        values: {},
        outputs: {},
      };
      this.points.push(keepWording(point, wording));
    }
  }
}

function pointOf(params: Place, result: SolveResult): SweepPoint {
  const { converged, status, reason, message } = result;
  const point = {
    params,
    converged,
    status,
    reason,
    message,
    values: converged ? result.values : {},
    outputs: converged ? result.outputs : {},
  };
  return converged ? point : keepWording(point, (terms) => messageIn(result, terms));
}
