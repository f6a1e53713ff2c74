import { isUsable } from "../../iteration/evaluation.js";
import type { RootOutcome } from "../outcomes.js";
import type { Context, Method } from "../methods/method.js";
import { isFinal } from "../../iteration/outcome.js";
import { DampedNewton } from "./damped-newton.js";
import { Escalation } from "./escalation.js";

/** The default method: damped Newton, and only if that fails, everything else. */
export class Auto implements Method {
  readonly repairsStart = true;
  private readonly newton: DampedNewton;
  private readonly start: Float64Array;
  private escalation: Escalation | undefined = undefined;

  constructor(private readonly context: Context) {
    this.newton = new DampedNewton(context);
    this.start = new Float64Array(context.run.iterate.scale.typical.length);
  }

  run(): RootOutcome {
    const { context, start } = this;
    const { iterate, monitor } = context.run;
    const { maxIterations = Infinity } = context.options;
    const lastIteration = monitor.iterations + maxIterations;
    for (let j = 0; j < start.length; j++) start[j] = iterate.at.x[j];
    const isPlain = iterate.isSquare && isUsable(iterate.at);
    const outcome = isPlain ? this.newton.run(Math.min(maxIterations, 100)) : undefined;
    if (outcome !== undefined && (isFinal(outcome) || monitor.iterations === lastIteration)) return outcome;
    this.escalation ??= new Escalation(context, this.newton, (block) => new Auto(block).run());
    return this.escalation.run(start, lastIteration, outcome);
  }
}
