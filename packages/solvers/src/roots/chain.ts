import { isBlocked, project, type Box } from "../model/box.js";
import { isUsable } from "../iteration/cursor.js";
import { Monitor } from "../iteration/monitor.js";
import type { Problem } from "../model/problem.js";
import { buildResult, type Outcome } from "../iteration/result.js";
import type { Method } from "./methods/method.js";
import { METHODS } from "./methods/registry.js";
import { badStart, isFinal } from "./outcomes.js";
import { Search, type Details, type Naming } from "./search.js";
import { describeStructure } from "./structure.js";
import type { SolveMethod, SolveOptions, SolveResult } from "./types.js";
import { Judge } from "./verdict/judge.js";

/** Runs a chain of methods on one problem, as often as asked, in one set of workspaces. */
export class Chain {
  private readonly search: Search;
  private readonly methods: Method[];
  private structure: ReturnType<typeof describeStructure> | undefined = undefined;

  constructor(
    problem: Problem,
    naming: Naming,
    box: Box | undefined,
    options: SolveOptions,
    private readonly names: readonly SolveMethod[],
  ) {
    const search = new Search(problem, naming, box, new Monitor<Details>(options));
    const judge = new Judge(search, options.tolerance ?? 0);
    this.search = search;
    this.methods = names.map((name, k) =>
      METHODS[name]({ search, judge, options, handsOver: k + 1 < names.length }),
    );
  }

  /** Moves `start` into the box. */
  solve(start: Float64Array, warnings: readonly string[]): SolveResult {
    const { search } = this;
    project(start, search.box);
    search.reset();
    search.begin(start);
    let outcome = this.run(0);
    for (let k = 1; k < this.methods.length && !isFinal(outcome); k++) {
      search.jumpTo(search.cursor.at.x);
      outcome = this.run(k);
    }
    if (outcome.status === "converged") this.finish();
    else outcome = this.diagnose(outcome);
    return buildResult({
      outcome,
      unknowns: search.naming.unknowns,
      x: search.cursor.at.x,
      residualNorm: search.cursor.at.residualNorm,
      method: search.method,
      progress: search.monitor,
      attempts: search.attempts,
      warnings: search.warnings.length === 0 ? warnings : [...warnings, ...search.warnings],
    });
  }

  private run(k: number): Outcome {
    const { search } = this;
    const method = this.methods[k];
    if (method.repairsStart || isUsable(search.cursor.at)) return method.run();
    search.method = this.names[k];
    search.monitor.recordStart(search.progress());
    return search.close(badStart(search, search.cursor.at.x));
  }

  private describeStructure(): ReturnType<typeof describeStructure> {
    return (this.structure ??= describeStructure(this.search.problem.pattern, this.search.naming));
  }

  private finish(): void {
    const { attempts, solver, monitor, cursor, method } = this.search;
    if (attempts.length > 1 || !solver.isSquare || !solver.isReady) this.warnIfFree();
    // The judge may have set the last bits, or exact zeros: the history ends at the root that is returned.
    const last = monitor.iterations > 0 ? monitor.history?.at(-1) : undefined;
    if (last) Object.assign(last, { x: cursor.at.x.slice(), residualNorm: cursor.at.residualNorm, method });
  }

  private warnIfFree(): void {
    const { under } = this.describeStructure();
    if (under === undefined) return;
    const { rows, columns } = this.search.problem.pattern;
    const cause =
      rows < columns
        ? "There are fewer equations than unknowns"
        : "The equations do not determine every unknown";
    this.search.warnings.push(`${cause}, so this root may be one of many. ${under}`);
  }

  /** Goes to the best point, and adds to the message what is wrong there and in the system's structure. */
  private diagnose({ status, message }: Outcome): Outcome {
    const { search } = this;
    const { best, cursor } = search;
    if (best !== undefined) {
      search.jumpTo(best.x);
      search.method = best.method;
    }
    const { f, residualNorm } = cursor.at;
    const row = f.findIndex((value) => Math.abs(value) === residualNorm);
    const worst =
      residualNorm > 0 && residualNorm < Infinity
        ? `The largest residual is ${Number(residualNorm.toPrecision(3))}, in ${search.naming.describeEquation(row)}.`
        : undefined;
    const { over, under } = status === "aborted" ? {} : this.describeStructure();
    const parts = [message, worst, status === "stalled" ? this.describeBound() : undefined, over, under];
    return { status, message: parts.filter((part) => part !== undefined).join(" ") };
  }

  /** Names the first unknown that a bound keeps from lowering ‖F‖. */
  private describeBound(): string | undefined {
    const { box, cursor, problem, naming } = this.search;
    const { x, f } = cursor.at;
    if (box === undefined) return undefined;
    const slopes = new Float64Array(x.length);
    problem.vjp(x, f, slopes);
    const j = slopes.findIndex((slope, k) => isBlocked(box, x, k, -slope));
    return j < 0 ? undefined : `${naming.unknowns.nameOf(j)} is held at its bound of ${x[j]}.`;
  }
}
