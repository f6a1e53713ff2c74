import type { Wording } from "@zeroset/expr";
import { isUsable } from "../iteration/evaluation.js";
import { Monitor } from "../iteration/monitor.js";
import { isFinal } from "../iteration/outcome.js";
import { buildResult } from "../iteration/result.js";
import { failureMessage, notUniqueWarning, type Diagnosis } from "../messages/diagnosis.js";
import { ROOT_MESSAGES } from "../messages/roots.js";
import { messageFor } from "../messages/table.js";
import { isBlocked, project, type Box } from "../model/box.js";
import type { Naming, Problem } from "../model/problem.js";
import type { Method } from "./methods/method.js";
import { METHODS } from "./methods/registry.js";
import { badStart, type RootOutcome } from "./outcomes.js";
import { RootRun, type Details } from "./run.js";
import { describeStructure } from "./structure.js";
import type { SolveMethod, SolveOptions, SolveResult } from "./types.js";

/** Runs a chain of methods on one problem, as often as asked, in one set of workspaces. */
export class Chain {
  private readonly run: RootRun;
  private readonly methods: Method[];
  private structure: ReturnType<typeof describeStructure> | undefined = undefined;

  constructor(
    problem: Problem,
    naming: Naming,
    box: Box | undefined,
    options: SolveOptions,
    private readonly names: readonly SolveMethod[],
  ) {
    const run = new RootRun(problem, naming, box, new Monitor<Details>(options), options.tolerance);
    this.run = run;
    this.methods = names.map((name, k) => METHODS[name]({ run, options, handsOver: k + 1 < names.length }));
  }

  /** Moves `start` into the box. */
  solve(start: Float64Array, warnings: readonly string[]): SolveResult {
    const { run } = this;
    const { iterate } = run;
    project(start, iterate.box);
    run.reset();
    iterate.begin(start);
    let outcome = this.runMethod(0);
    for (let k = 1; k < this.methods.length && !isFinal(outcome); k++) {
      iterate.jumpTo(iterate.at.x);
      outcome = this.runMethod(k);
    }
    const message = outcome.status === "converged" ? this.finish(outcome) : this.diagnose(outcome);
    return buildResult({
      outcome,
      message,
      unknowns: run.naming.unknowns,
      x: iterate.at.x,
      residualNorm: iterate.at.residualNorm,
      method: run.method,
      progress: run.monitor,
      attempts: run.attempts,
      warnings: run.warnings.length === 0 ? warnings : [...warnings, ...run.warnings],
    });
  }

  private runMethod(k: number): RootOutcome {
    const { run } = this;
    const method = this.methods[k];
    if (method.repairsStart || isUsable(run.iterate.at)) return method.run();
    run.method = this.names[k];
    run.monitor.recordStart(run.progress());
    return run.close(badStart(run, run.iterate.at.x));
  }

  private describeStructure(): ReturnType<typeof describeStructure> {
    return (this.structure ??= describeStructure(this.run.problem.pattern, this.run.naming));
  }

  private finish(outcome: RootOutcome): string | Wording {
    const { attempts, iterate, monitor, method, warnings } = this.run;
    const { at, pattern, isSquare, hasFactors } = iterate;
    const free = attempts.length > 1 || !isSquare || !hasFactors ? this.describeStructure().under : undefined;
    if (free !== undefined) warnings.push(notUniqueWarning(pattern.rows < pattern.columns, free));
    // Refinement may have set the last bits, or exact zeros: the history ends at the root that is returned.
    const last = monitor.iterations > 0 ? monitor.history?.at(-1) : undefined;
    if (last) Object.assign(last, { x: at.x.slice(), residualNorm: at.residualNorm, method });
    return messageFor(ROOT_MESSAGES, outcome, undefined);
  }

  /** Goes to the best point, and adds to the message what is wrong there and in the system's structure. */
  private diagnose(outcome: RootOutcome): Wording {
    const { run } = this;
    const { best, iterate } = run;
    if (best !== undefined) {
      iterate.jumpTo(best.x);
      run.method = best.method;
    }
    const { f, residualNorm: residual } = iterate.at;
    const row = f.findIndex((value) => Math.abs(value) === residual);
    const { over, under } = outcome.status === "aborted" ? {} : this.describeStructure();
    const diagnosis = {
      worst: residual > 0 && residual < Infinity ? { row, residual } : undefined,
      held: outcome.status === "stalled" ? this.heldUnknown() : undefined,
      structure: [over, under],
    };
    return failureMessage(outcome, diagnosis, run.naming);
  }

  private heldUnknown(): Diagnosis["held"] {
    const { box, at } = this.run.iterate;
    if (box === undefined) return undefined;
    const slopes = new Float64Array(at.x.length);
    this.run.problem.vjp(at.x, at.f, slopes);
    const column = slopes.findIndex((slope, j) => isBlocked(box, at.x, j, -slope));
    return column < 0 ? undefined : { column, bound: at.x[column] };
  }
}
