import type { Wording } from "@zeroset/expr";
import { isUsable } from "../iteration/evaluation.js";
import type { Monitor } from "../iteration/monitor.js";
import { isFinal } from "../iteration/outcome.js";
import { buildResult } from "../iteration/result.js";
import { failureMessage, notUniqueWarning } from "../messages/diagnosis.js";
import { rootMessage } from "../messages/roots.js";
import { project } from "../model/box.js";
import type { Instance } from "../model/prepared.js";
import { extrapolationsAt } from "../model/problem.js";
import { ROOT } from "../termination/root/verdict.js";
import { diagnose, causeAtIterate } from "./diagnosis.js";
import { knownRows, restoreKnowns } from "./knowns.js";
import type { Method } from "./methods/method.js";
import { METHODS } from "./methods/registry.js";
import { badStart, type RootOutcome } from "./outcomes.js";
import { RootRun, type Details } from "./run.js";
import { describeStructure } from "./structure.js";
import type { SolveMethodName, SolveOptions, SolveResult } from "./types.js";

/** Runs a chain of methods on one problem, as often as asked, in one set of workspaces. */
export class Chain {
  readonly run: RootRun;
  private readonly methods: Method[];
  private readonly knownRows: readonly number[];
  private structure: ReturnType<typeof describeStructure> | undefined = undefined;

  constructor(
    readonly instance: Instance,
    options: SolveOptions,
    private readonly names: readonly SolveMethodName[],
    monitor: Monitor<Details>,
  ) {
    const run = new RootRun(instance.problem, instance.naming, instance.box, monitor, options.tolerance);
    this.run = run;
    this.knownRows = knownRows(instance.problem);
    this.methods = names.map((name, k) => METHODS[name]({ run, options, handsOver: k + 1 < names.length }));
  }

  /** Runs the methods from the instance's start, and leaves the iterate at the root, or else at the best point. */
  search(): RootOutcome {
    const { run } = this;
    const { start } = this.instance;
    project(start, run.iterate.box);
    run.reset(this.names[0]);
    const outcome = run.monitor.isLimited ? run.monitor.guard(() => this.runAll(start)) : this.runAll(start);
    if (outcome.status === "converged") this.finish(outcome);
    else if (outcome.status === "aborted") this.stopAtBest();
    return outcome;
  }

  /** The result of the last search. */
  report(outcome: RootOutcome): SolveResult {
    const { run } = this;
    const { warnings } = this.instance;
    const { x, residualNorm } = run.iterate.at;
    const isRoot = outcome.status === "converged";
    return buildResult({
      outcome,
      message: isRoot ? rootMessage(outcome, run.naming) : this.explain(outcome),
      unknowns: run.naming.unknowns,
      system: run.problem.system,
      x,
      residualNorm,
      method: run.method,
      progress: run.monitor,
      attempts: run.attempts,
      warnings: run.warnings.length === 0 ? warnings : [...warnings, ...run.warnings],
    });
  }

  private runAll(start: Float64Array): RootOutcome {
    const { run } = this;
    const { iterate } = run;
    iterate.begin(start);
    let outcome = this.runMethod(0);
    for (let k = 1; k < this.methods.length && !isFinal(outcome); k++) {
      iterate.jumpTo(iterate.at.x);
      outcome = this.runMethod(k);
    }
    if (isFinal(outcome)) return outcome;
    if (run.best !== undefined) {
      run.method = run.best.method;
      iterate.jumpTo(run.best.x);
    }
    return causeAtIterate(run) ?? outcome;
  }

  private stopAtBest(): void {
    const { run } = this;
    if (run.iterate.at.residualNorm >= 0) run.remember(run.iterate.at);
    if (run.best === undefined) return;
    run.method = run.best.method;
    run.iterate.endAt(run.best.x, run.best.f);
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

  private finish({ reason }: RootOutcome): void {
    const { attempts, iterate, monitor, method, warnings } = this.run;
    const { pattern, isSquare, hasFactors } = iterate;
    if (reason === ROOT.reason) restoreKnowns(this.run, this.knownRows);
    const { at } = iterate;
    const free = attempts.length > 1 || !isSquare || !hasFactors ? this.describeStructure().under : undefined;
    if (free !== undefined) warnings.push(notUniqueWarning(pattern.rows < pattern.columns, free));
    warnings.push(...extrapolationsAt(this.run.problem, at.x));
    // Refinement may have set the last bits, or exact zeros: the history ends at the root that is returned.
    const last = monitor.iterations > 0 ? monitor.history?.at(-1) : undefined;
    if (last) Object.assign(last, { x: at.x.slice(), residualNorm: at.residualNorm, method });
  }

  private explain(outcome: RootOutcome): Wording {
    const { over, under } = outcome.status === "aborted" ? {} : this.describeStructure();
    return failureMessage(outcome, { ...diagnose(this.run, outcome), over, under }, this.run.naming);
  }
}
