import { project, type Box } from "../model/box.js";
import type { Iteration } from "../iteration/driver.js";
import type { FixedPointOutcome } from "../messages/fixed-point.js";
import { maxNorm } from "../linear/vector.js";
import { Anderson } from "./anderson.js";
import { gaussSeidelSweep } from "../model/fixed-point-map-sweep.js";
import type { FixedPointMap } from "../model/fixed-point-map.js";
import { CycleSearch } from "./cycle-search.js";
import { DIVERGED, DivergenceTest } from "./divergence.js";
import { quotientBeside } from "./holes.js";
import { MappedPoint } from "./mapped-point.js";
import type { FixedPointUpdate } from "./types.js";
import { UNCERTAINTY, FixedPointTest } from "./fixed-point-test.js";

const DEFAULT_TOLERANCE = 1e-15;
/** Iterates this many times larger than the first two are suspected of going to infinity. */
const BLOW_UP = 1e50;
/** So are iterates that are this much larger, and still growing, when the iterations run out. */
const GROWN = 1e3;
/** After this many iterations with no smaller residual, rounding is suspected. */
const PATIENCE = 16;
/** After a test that fails, the next waits for the residual to shrink by at most this factor. */
const LONGEST_WAIT = 16;

const CONVERGED: FixedPointOutcome = { status: "converged", reason: "fixed-point" };

/** x ← G(x), by one of the three updates. */
export class FixedPointIteration implements Iteration<object, FixedPointOutcome> {
  readonly stoppingTest: FixedPointTest;
  /** The iterate with the least residual. */
  readonly best: { readonly x: Float64Array; residualNorm: number; age: number };
  private readonly at: MappedPoint;
  private readonly next: Float64Array;
  private readonly previous: Float64Array;
  private readonly sweep: ((x: Float64Array) => number[]) | undefined;
  private readonly anderson: Anderson | undefined;
  private readonly divergence: DivergenceTest;
  /** The size of the first two iterates, and that at which divergence is next tested for. */
  private readonly firstSize: number;
  private horizon: number;
  /** The stopping test, which costs a factorisation, is next asked when the relative residual is this small. */
  private threshold: number;
  /** The greatest residual so far. */
  private worst = 0;
  private readonly cycles: CycleSearch;

  constructor(
    private readonly map: FixedPointMap,
    private readonly box: Box | undefined,
    start: Float64Array,
    private readonly settings: { update: FixedPointUpdate; tolerance: number | undefined },
    private readonly counter: { evaluations: number },
  ) {
    this.at = new MappedPoint(map, counter);
    this.at.moveTo(start);
    this.next = start.slice();
    this.previous = start.slice();
    this.stoppingTest = new FixedPointTest(map, box, start, counter);
    this.sweep = settings.update === "gauss-seidel" ? gaussSeidelSweep(map, box) : undefined;
    this.anderson = settings.update === "anderson" ? new Anderson(start.length) : undefined;
    this.divergence = new DivergenceTest(map, box, counter);
    this.firstSize = Math.max(1, maxNorm(start), maxNorm(this.at.image));
    this.horizon = BLOW_UP * this.firstSize;
    this.threshold = settings.tolerance ?? DEFAULT_TOLERANCE;
    this.best = { x: start.slice(), residualNorm: this.at.residualNorm, age: 0 };
    this.cycles = new CycleSearch(start);
    this.takeNote();
  }

  get x(): Float64Array {
    return this.at.x;
  }

  get residualNorm(): number {
    return this.at.residualNorm;
  }

  details(): object {
    return {};
  }

  test(): FixedPointOutcome | undefined {
    const { at, best } = this;
    // Only the start can be undefined, and Gauss-Seidel may never need G there.
    if (!(at.residualNorm < Infinity)) return this.sweep ? undefined : this.divergence.fault(at.x);
    if (maxNorm(at.x) > this.horizon) {
      if (this.divergence.keepsExpanding(at.x)) return DIVERGED;
      this.horizon *= BLOW_UP;
    }
    const period = this.cycles.periodAt(at.x, this.previous);
    const isStagnant = period > 0 || (best.age >= PATIENCE && Number.isInteger(Math.log2(best.age)));
    if (this.isConverged(isStagnant)) {
      const form = quotientBeside(this.map, this.box, this.stoppingTest.scale, at);
      if (form !== undefined) return { status: "stalled", reason: "indeterminate", form };
      if (this.stoppingTest.yieldsToNewton(at)) return CONVERGED;
      this.threshold = 0;
    }
    if (period > 1) return { status: "stalled", reason: "cycle", period };
    return period === 0
      ? undefined
      : { status: "stalled", reason: this.isHeld() ? "held-by-bounds" : "standstill" };
  }

  step(): FixedPointOutcome | undefined {
    const { at, next, previous, sweep, anderson } = this;
    if (sweep) {
      this.counter.evaluations++;
      next.set(sweep(at.x));
    } else if (anderson) anderson.extrapolate(at.image, at.residual, next);
    else next.set(at.image);

    previous.set(at.x);
    if (!this.advance() && !(anderson && this.retreat(anderson)))
      return this.divergence.fault(next, previous);
    this.takeNote();
    return undefined;
  }

  /** Whether x has grown manyfold, its steps are as long as ever, and nothing further out would stop it. */
  isGrowing(): boolean {
    const hasGrown = this.residualNorm >= this.worst / 2 && maxNorm(this.x) > GROWN * this.firstSize;
    return hasGrown && this.divergence.keepsExpanding(this.x);
  }

  /** Moves to `next` if G is finite there, and otherwise back. */
  private advance(): boolean {
    project(this.next, this.box);
    if (this.at.moveTo(this.next)) return true;
    this.at.moveTo(this.previous);
    return false;
  }

  /** Takes the plain step in place of an extrapolation that left the domain. */
  private retreat(anderson: Anderson): boolean {
    anderson.restart();
    this.next.set(this.at.image);
    return this.advance();
  }

  private takeNote(): void {
    const { best, x, residualNorm } = this;
    this.stoppingTest.scale.visit(x);
    this.worst = Math.max(this.worst, residualNorm);
    best.age++;
    if (residualNorm >= best.residualNorm) return;
    best.x.set(x);
    best.residualNorm = residualNorm;
    best.age = 0;
  }

  private isConverged(isStagnant: boolean): boolean {
    const { at, stoppingTest } = this;
    const { tolerance } = this.settings;
    const residual = stoppingTest.scale.relativeSize(at.residual, at.x);
    if (!(residual <= this.threshold || isStagnant)) return false;
    if (stoppingTest.isFixedToRounding(at, isStagnant)) return true;
    const excess = stoppingTest.error(at, tolerance === undefined) / (tolerance ?? DEFAULT_TOLERANCE);
    // A residual of exactly 0 has no correction, but may only have been rounded to 0.
    if (
      excess <= 1 &&
      residual <= this.threshold &&
      stoppingTest.uncertainty(at) <= Math.max(tolerance ?? 0, UNCERTAINTY)
    )
      return true;
    if (residual <= this.threshold)
      this.threshold = residual / (excess > 2 ? Math.min(excess, LONGEST_WAIT) : 2) || -1;
    return false;
  }

  private isHeld(): boolean {
    const { box } = this;
    return (
      box !== undefined && this.at.image.some((value, j) => value < box.lower[j] || value > box.upper[j])
    );
  }
}
