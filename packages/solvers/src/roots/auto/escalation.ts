import { ZerosetError } from "@zeroset/expr";
import { isFinal } from "../../iteration/outcome.js";
import type { RootOutcome } from "../outcomes.js";
import type { Attempts, Outcomes } from "./attempts.js";
import { giveUp } from "./give-up.js";
import { CLEARLY_LOWER } from "./restarts.js";
import { situationOf, STAGES, type Stage } from "./stages.js";

/** A stage whose linear algebra would be too large to hold is left, and the search goes on. */
function* withinLimits(outcomes: Outcomes): Outcomes {
  try {
    yield* outcomes;
  } catch (error) {
    if (!(error instanceof ZerosetError && error.code === "limit")) throw error;
  }
}

/** One pass through the stages, until one finds a root that is not in doubt. */
export class Escalation {
  /** The point of least ‖F‖. Of equal minima it is the first, which is the nearest. */
  private leader: { x: Float64Array; merit: number };
  /** What an attempt has learnt of why there is no root. */
  private finding: RootOutcome | undefined = undefined;

  constructor(private readonly attempts: Attempts) {
    this.leader = { x: attempts.intent.start, merit: Infinity };
    attempts.inHand = undefined;
  }

  /** `first` is the outcome of Newton's method from the start, if it could run. */
  run(first: RootOutcome | undefined): RootOutcome {
    const { run } = this.attempts;
    const outcome = run.monitor.guard(() => this.runStages(first));
    if (outcome?.status === "converged") return outcome;
    const { inHand } = this.attempts;
    if (!inHand) return outcome ?? giveUp(this.attempts, this.leader.x, this.finding);
    run.iterate.jumpTo(inHand.x);
    run.method = inHand.method;
    return inHand.outcome;
  }

  private runStages(first: RootOutcome | undefined): RootOutcome | undefined {
    const { attempts } = this;
    const { budget } = attempts;
    if (first !== undefined) this.note(first);
    const situation = situationOf(attempts, first);
    for (const stage of STAGES) {
      if (this.finding?.reason === "inconsistent-linear") break;
      if (!stage.applies(situation) || (attempts.inHand && !stage.seeksMeantRoot)) continue;
      budget.allot(stage.share);
      const outcome = this.runStage(stage);
      if (outcome !== undefined) return outcome;
    }
    return undefined;
  }

  /** Returns an outcome if the search ends in this stage. */
  private runStage(stage: Stage): RootOutcome | undefined {
    const { attempts } = this;
    for (const outcome of withinLimits(stage.run(attempts))) {
      const isRoot = outcome.status === "converged";
      const isInDoubt = isRoot && !attempts.inHand && !stage.isTrusted && attempts.intent.doubts(false);
      if (isFinal(outcome) && !isInDoubt) return outcome;
      this.note(outcome);
      if (isRoot) break;
    }
    return undefined;
  }

  private note(outcome: RootOutcome): void {
    const { best } = this.attempts.run;
    if (outcome.status === "converged") this.attempts.hold(outcome);
    if (outcome.reason === "asymptote" || outcome.reason === "inconsistent-linear") this.finding = outcome;
    if (best && best.merit < CLEARLY_LOWER * this.leader.merit)
      this.leader = { x: best.x.slice(), merit: best.merit };
  }
}
