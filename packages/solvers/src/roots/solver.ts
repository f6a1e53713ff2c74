import type { System } from "@zeroset/autodiff";
import { listedUnknowns, type Params, type Point } from "@zeroset/expr";
import { Monitor } from "../iteration/monitor.js";
import type { Interruption } from "../iteration/outcome.js";
import { buildResult } from "../iteration/result.js";
import { LIMIT_MESSAGES } from "../messages/limits.js";
import { messageFor } from "../messages/table.js";
import { bind, type Model } from "../model/bind.js";
import { isCodeSystem, type CodeSystem } from "../model/code-system.js";
import { namesIn } from "../model/options.js";
import { PreparedCode } from "../model/prepared-code.js";
import { PreparedText, type Instance, type Prepared } from "../model/prepared.js";
import { Chain } from "./chain.js";
import { checkSolveOptions } from "./options.js";
import type { Details } from "./run.js";
import type { SolveMethodName, SolveOptions, SolveResult } from "./types.js";

/** A system, its options, and the workspaces of its methods. */
export class RootSolver {
  readonly monitor: Monitor<Details>;
  protected readonly options: SolveOptions;
  private readonly methods: readonly SolveMethodName[];
  private model: Model | undefined = undefined;
  private prepared: Prepared | undefined = undefined;
  private chain: Chain | undefined = undefined;

  constructor(
    private readonly caller: "solve" | "createSolver",
    private readonly system: System | CodeSystem,
    options: SolveOptions,
  ) {
    this.methods = checkSolveOptions(caller, options);
    this.options = { ...options };
    this.monitor = new Monitor<Details>(options);
  }

  /** Binds and compiles the system, unless that is done. */
  prepare(): Prepared {
    const { system, options } = this;
    return (this.prepared ??= isCodeSystem(system)
      ? new PreparedCode(system, options)
      : new PreparedText((this.model = this.bindText(system)), options));
  }

  /** The methods for an instance. They are made again only when the shape of the system changes. */
  chainFor(instance: Instance): Chain {
    if (this.chain?.instance !== instance)
      this.chain = new Chain(instance, this.options, this.methods, this.monitor);
    return this.chain;
  }

  solve(start: Point | undefined, params: Params | undefined): SolveResult {
    const { monitor } = this;
    monitor.startClock();
    const result = monitor.isLimited ? monitor.guard(() => this.run(start, params)) : this.run(start, params);
    return "x" in result ? result : this.notStarted(result);
  }

  private run(start: Point | undefined, params: Params | undefined): SolveResult {
    const prepared = this.prepare();
    prepared.setParams(params);
    return this.solveInstance(prepared.instanceAt(start));
  }

  protected solveInstance(instance: Instance): SolveResult {
    const chain = this.chainFor(instance);
    return chain.report(chain.search());
  }

  private bindText(system: System): Model {
    const { options } = this;
    const settings = { free: options.free, purpose: "root" } as const;
    // Generating code takes longer than a few interpreted Newton steps.
    if (this.caller === "solve") return bind(system, options, { ...settings, urgency: "when-hot" });
    // A prepared start need only fit the unknowns that each solve's parameters give.
    return bind(system, { ...options, start: undefined }, { ...settings, given: namesIn(options.start) });
  }

  /** The result of a call that was interrupted while it compiled. It may not have got as far as the names. */
  private notStarted(outcome: Interruption): SolveResult {
    const { model } = this;
    return buildResult({
      outcome,
      message: messageFor(LIMIT_MESSAGES, outcome, undefined),
      unknowns: model?.unknowns ?? listedUnknowns([]),
      x: model?.start ?? new Float64Array(0),
      residualNorm: NaN,
      method: this.methods[0],
      progress: { iterations: 0, evaluations: 0, history: this.options.history ? [] : undefined },
      attempts: [],
      warnings: model?.warnings,
    });
  }
}
