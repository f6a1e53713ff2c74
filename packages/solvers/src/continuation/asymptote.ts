import { maxNorm } from "../linear/vector.js";
import type { BranchOutcome } from "../messages/trace.js";
import type { CurvePoint } from "../path/curve.js";

/** The parameter is compared each time the unknowns have grown by this factor. */
const GROWTH = 1.2;
/** It has come to rest if it then moved by less than this share of its size. */
const AT_REST = 1e-9;
/** The growth after which a branch on which the parameter never moved is given up. */
const VERTICAL_GROWTH = 1e12;
/** A parameter has come to rest, and did not just start slowly, if it once moved this much faster. */
const SLOWED_BY = 1000;
/** Squares overflow a little above this. */
const HUGE = 1e150;

/** Recognises an asymptote: the unknowns keep growing while the parameter comes to rest. */
export class AsymptoteTest {
  private readonly firstSize: number;
  /** The smallest end of the range other than zero. A parameter above it may yet get there. */
  private readonly smallestEnd: number;
  private size: number;
  private parameter: number;
  private largestParameter = 0;
  private largestMove = 0;

  constructor(first: CurvePoint, range: readonly number[]) {
    this.size = this.firstSize = sizeOf(first);
    this.parameter = first.parameter;
    this.smallestEnd = Math.min(...range.map((end) => Math.abs(end) || Infinity));
  }

  /** Takes in the next point of the branch, and says whether the branch has blown up. */
  observe(point: CurvePoint): boolean {
    const size = sizeOf(point);
    const { parameter } = point;
    this.largestParameter = Math.max(this.largestParameter, Math.abs(parameter), Math.abs(this.parameter));
    if (size <= GROWTH * this.size) return false;
    const move = Math.abs(parameter - this.parameter);
    this.size = size;
    this.parameter = parameter;
    this.largestMove = Math.max(this.largestMove, move);
    if (size > HUGE) return size > VERTICAL_GROWTH * this.firstSize;
    const rest = AT_REST * Math.max(Math.abs(parameter), Math.min(this.largestParameter, this.smallestEnd));
    if (move > rest) return false;
    return this.largestMove > SLOWED_BY * rest || size > VERTICAL_GROWTH * Math.max(1, this.firstSize);
  }

  outcome(point: CurvePoint): BranchOutcome {
    const size = sizeOf(point);
    const unknown = point.y.findIndex((value) => Math.abs(value) === size);
    return { status: "diverged", reason: "asymptote", y: point.y.slice(), unknown };
  }
}

function sizeOf({ y }: CurvePoint): number {
  return maxNorm(y, 0, y.length - 1);
}
