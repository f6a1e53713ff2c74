import { isUsable } from "../../iteration/cursor.js";
import type { Outcome } from "../../iteration/result.js";
import type { Context, Method } from "../methods/method.js";
import { isFinal } from "../outcomes.js";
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
    this.start = new Float64Array(context.search.typical.length);
  }

  run(): Outcome {
    const { context, start } = this;
    const { cursor, solver, monitor } = context.search;
    const { maxIterations = Infinity } = context.options;
    const lastIteration = monitor.iterations + maxIterations;
    for (let j = 0; j < start.length; j++) start[j] = cursor.at.x[j];
    const isPlain = solver.isSquare && isUsable(cursor.at);
    const outcome = isPlain ? this.newton.run(Math.min(maxIterations, 100)) : undefined;
    if (outcome !== undefined && (isFinal(outcome) || monitor.iterations === lastIteration)) return outcome;
    this.escalation ??= new Escalation(context, this.newton, (block) => new Auto(block).run());
    return this.escalation.run(start, lastIteration, outcome);
  }
}
