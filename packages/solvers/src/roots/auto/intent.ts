import type { Evaluation } from "../../iteration/evaluation.js";
import type { CurrentIterate } from "../../iteration/iterate.js";
import { isLarge } from "./budget.js";

/** An unknown below this share of its start has vanished, and its sign is rounding error. */
export const VANISHED = 1e-8;
/** Points this close, relatively, belong to one root, even to a double one that rounding has blurred. */
export const SAME_ROOT = 1e-6;
/** Undamped Newton goes directly to a root if it takes no more steps than this. */
const DIRECT_STEPS = 10;

/** What the start says about which root is meant: one near it, with the same signs. */
export class Intent {
  readonly start: Float64Array;
  /** With one unknown: the nearest point seen at which f has the other sign than at the start. */
  opposite = Infinity;
  /** With one unknown: the signs of f and its slope at the start, and whether the slope has had the other. */
  private startSign = 0;
  private startSlope = 0;
  private hasTurned = false;
  private readonly isScalar: boolean;

  constructor(private readonly iterate: CurrentIterate) {
    const { rows, columns } = iterate.pattern;
    this.start = new Float64Array(columns);
    this.isScalar = rows === 1 && columns === 1;
    if (this.isScalar) iterate.onEvaluation = this.observe.bind(this);
  }

  /** Takes the iterate as the start. */
  begin(): void {
    const { start } = this;
    const { x, f, entries } = this.iterate.at;
    for (let j = 0; j < start.length; j++) start[j] = x[j];
    this.startSign = Math.sign(f[0]);
    this.startSlope = Math.sign(entries[0]);
    this.opposite = Infinity;
    this.hasTurned = false;
  }

  /** Whether unknown j should keep the sign of its start. A bound beyond zero says that it need not. */
  isSigned(j: number): boolean {
    const { start, iterate } = this;
    const bound = (start[j] > 0 ? iterate.box?.lower[j] : iterate.box?.upper[j]) ?? 0;
    return start[j] !== 0 && !(Number.isFinite(bound) && bound * start[j] < 0);
  }

  /** Whether a root that is more likely meant than the one at the iterate is worth looking for. */
  doubts(isUndamped: boolean): boolean {
    if (this.isScalar && this.hasPassedSignChange()) return true;
    const hasLostSign = this.hasLostSign(isUndamped);
    if (hasLostSign && !this.isScalar && this.hasCrossedPole()) return true;
    return (hasLostSign || this.hasTurned) && !isUndamped && !this.isReachedDirectly();
  }

  /** Whether some unknown of the iterate is farther from its start than the size of that. */
  isDistant(): boolean {
    const { scale, at } = this.iterate;
    return scale.relativeDistance(this.start, at.x) > 1;
  }

  /** Whether an unknown of the iterate that should keep its sign is as good as zero. */
  hasVanished(): boolean {
    const { start, iterate } = this;
    return iterate.at.x.some((value, j) => Math.abs(value / start[j]) < VANISHED && this.isSigned(j));
  }

  private observe({ x, f, entries }: Evaluation): void {
    const [start] = this.start;
    const isNearer = Math.abs(x[0] - start) < Math.abs(this.opposite - start);
    if (f[0] * this.startSign < 0 && isNearer) this.opposite = x[0];
    if (entries[0] * this.startSlope < 0) this.hasTurned = true;
  }

  private hasPassedSignChange(): boolean {
    const { at, scale } = this.iterate;
    const way = at.x[0] - this.start[0];
    const margin = SAME_ROOT * scale.size(at.x[0], 0);
    return Math.abs(this.opposite - this.start[0]) < Math.abs(way) - margin;
  }

  /** In a large system an unknown that has vanished counts too, as a collapsed voltage does. */
  private hasLostSign(isUndamped: boolean): boolean {
    const { start } = this;
    const { at, pattern } = this.iterate;
    const least = isLarge(pattern) && !isUndamped ? VANISHED : -VANISHED;
    for (let j = 0; j < start.length; j++) if (at.x[j] / start[j] < least && this.isSigned(j)) return true;
    return false;
  }

  /** Whether F is undefined where the unknowns that changed sign are zero: no path leads from the start to the root. */
  private hasCrossedPole(): boolean {
    const { iterate, start } = this;
    return !iterate.tryPoint(iterate.at.x.map((value, j) => (value * start[j] < 0 ? 0 : value)));
  }

  private isReachedDirectly(): boolean {
    const { iterate, start } = this;
    const root = iterate.at.x.slice();
    const delta = new Float64Array(root.length);
    let isReached = false;
    iterate.jumpTo(start);
    for (let count = 0; count < DIRECT_STEPS && !isReached && iterate.factor(); count++) {
      if (!(iterate.correction(delta) < Infinity && iterate.tryStep(1, delta) && iterate.accept())) break;
      isReached = iterate.scale.relativeDistance(root, iterate.at.x) < SAME_ROOT;
    }
    iterate.jumpTo(root);
    return isReached;
  }
}
