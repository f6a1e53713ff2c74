import { Evaluation, isAllFinite } from "../../iteration/evaluation.js";
import { Scale } from "../../iteration/scale.js";
import { createSquareSolver } from "../../linear/lu.js";
import { project } from "../../model/box.js";
import { hazardsOf, type Hazards } from "../../model/hazards.js";
import type { Instance } from "../../model/prepared.js";
import { extrapolationsAt } from "../../model/problem.js";
import { HoleSearch } from "../../termination/root/holes.js";
import { PROBE, UNEVEN } from "../../termination/root/noise.js";
import { roundPoint } from "../../termination/root/round-numbers.js";
import { SHARPEN_ABOVE } from "../auto/damped-newton.js";
import { VANISHED } from "../auto/intent.js";
import { knownRows } from "../knowns.js";
import { hasLeapt } from "../methods/full-steps.js";
import type { SolveOptions } from "../types.js";
import { unrollNewton, type UnrolledNewton } from "./unrolled-newton.js";

/** Among more unknowns the factorisation takes most of the time, and unrolling gains little. */
const MAX_UNKNOWNS = 12;

/**
 * What "auto" does with an easy small system, at a fraction of the cost: full Newton steps to a simple root. It
 * gives the very result that "auto" would, or else none, and "auto" then begins again from the start.
 */
export class EasyPath {
  /** The root, and the counts that led to it. */
  readonly at: Evaluation;
  iterations = 0;
  evaluations = 0;
  readonly history = undefined;
  private readonly probe: Evaluation;
  private readonly probes: number;
  private readonly knownRows: readonly number[];
  private readonly newton: UnrolledNewton | undefined;
  private readonly holes: HoleSearch | undefined;

  /** Undefined unless the system is small, square and plain text, and the options leave "auto" to itself. */
  static of(instance: Instance, options: SolveOptions): EasyPath | undefined {
    const { method = "auto", tolerance, maxIterations, history, onIteration } = options;
    const { system, pattern } = instance.problem;
    const isPlain =
      method === "auto" && (tolerance ?? maxIterations ?? onIteration) === undefined && !history;
    const isSmall = pattern.rows === pattern.columns && pattern.rows <= MAX_UNKNOWNS;
    if (!system || !isPlain || !isSmall) return undefined;
    const hazards = hazardsOf(instance.problem);
    return hazards.code || hazards.punctures ? undefined : new EasyPath(instance, hazards);
  }

  private constructor(
    private readonly instance: Instance,
    private readonly hazards: Hazards,
  ) {
    const { problem, box } = instance;
    const { pattern } = problem;
    const [at, origin, probe] = [0, 1, 2].map(() => new Evaluation(pattern));
    const delta = new Float64Array(pattern.columns);
    const step = { at, trial: origin, pattern };
    const lu = createSquareSolver(pattern);
    this.probes = hazards.jumps ? 2 : 1;
    this.knownRows = knownRows(problem);
    this.at = at;
    this.probe = probe;
    this.newton = unrollNewton(
      { problem, box, lu, at, origin, probe, delta, hasLeapt: () => hasLeapt(step, delta) },
      hazards,
    );
    this.holes = pattern.rows === 1 && hazards.holes ? new HoleSearch(problem, new Scale(1), box) : undefined;
  }

  /** Returns whether it has found a root from the instance's start. */
  solve(): boolean {
    const { at, instance } = this;
    const { problem, start, box } = instance;
    project(start, box);
    const steps = this.newton?.(start) ?? -1;
    this.iterations = steps;
    // One at the start, one for each step, and the probes of the test.
    this.evaluations = 1 + steps + this.probes;
    if (steps < 0 || at.residualNorm > SHARPEN_ABOVE || extrapolationsAt(problem, at.x).length > 0)
      return false;
    for (let k = 0; k < this.knownRows.length; k++) if (at.f[this.knownRows[k]] !== 0) return false;
    if (this.hazards.jumps && this.isBesideRoundPoint()) return false;
    return start.length === 1 ? this.holes?.atRoundNumbers(at) === undefined : !this.hasCrossedPole();
  }

  /** There "auto" looks for a point that the text leaves out. */
  private isBesideRoundPoint(): boolean {
    const { at, probe } = this;
    return (
      roundPoint(at.x, this.instance.box, (j) => (UNEVEN / PROBE) * Math.abs(probe.x[j] - at.x[j])) !==
      undefined
    );
  }

  /** A root that "auto" doubts: F is undefined where the unknowns that changed sign are zero. */
  private hasCrossedPole(): boolean {
    const { at, probe } = this;
    const { problem, start, box } = this.instance;
    let hasLostSign = false;
    for (let j = 0; j < start.length; j++) hasLostSign ||= start[j] !== 0 && at.x[j] / start[j] < -VANISHED;
    if (!hasLostSign) return false;
    // Bounds bear on which signs are meant, and that is for "auto" to weigh.
    if (box !== undefined) return true;
    for (let j = 0; j < start.length; j++) probe.x[j] = at.x[j] * start[j] < 0 ? 0 : at.x[j];
    this.evaluations++;
    problem.residual(probe.x, probe.f);
    return !isAllFinite(probe.f);
  }
}
