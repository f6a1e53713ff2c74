import { isUsable } from "../../iteration/evaluation.js";
import type { Context, Method } from "../methods/method.js";
import type { RootOutcome } from "../outcomes.js";
import { Attempts } from "./attempts.js";
import { DampedNewton, NEWTON_STEPS } from "./damped-newton.js";
import { Escalation } from "./escalation.js";
import { Intent } from "./intent.js";
import { repairStart } from "./repair-start.js";

/** The default method: damped Newton, and only if that fails or its root is in doubt, the other stages. */
export class Auto implements Method {
  readonly repairsStart = true;
  private readonly newton: DampedNewton;
  private readonly intent: Intent;
  private attempts: Attempts | undefined = undefined;

  constructor(private readonly context: Context) {
    this.newton = new DampedNewton(context);
    this.intent = new Intent(context.run.iterate);
  }

  run(): RootOutcome {
    const { context, newton, intent } = this;
    const { iterate, monitor } = context.run;
    const { maxIterations = Infinity } = context.options;
    const lastIteration = monitor.iterations + maxIterations;
    const failure = isUsable(iterate.at) ? undefined : repairStart(context.run);
    if (failure !== undefined) return failure;
    intent.begin();
    const first = iterate.isSquare ? newton.run(Math.min(maxIterations, NEWTON_STEPS)) : undefined;
    if (first !== undefined) {
      if (first.status === "aborted" || monitor.iterations === lastIteration) return first;
      if (first.status === "converged" && !intent.doubts(newton.isUndamped)) return first;
    }
    this.attempts ??= new Attempts(context, newton, intent, solveAfresh);
    this.attempts.budget.open(lastIteration, iterate.solvesByIteration);
    return new Escalation(this.attempts).run(first);
  }
}

function solveAfresh(context: Context): RootOutcome {
  return new Auto(context).run();
}
