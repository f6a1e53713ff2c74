import type { Intervals } from "@zeroset/autodiff";

export interface Task {
  readonly box: Intervals;
  /** The cuts that made it. It stands for a share 2^−depth of the search. */
  readonly depth: number;
}

/** Why a box may never be decided: it holds a root that is not simple, or a pole, jump or edge of a domain. */
export type Obstacle = "singular" | "not-smooth";

interface Deferred {
  readonly task: Task;
  readonly halves: readonly Intervals[];
  readonly obstacle: Obstacle;
}

/** After this many boxes the largest pending one goes first, so that a hard corner cannot starve the rest. */
const TURN = 4096;

/** The cuts spent on each kind of obstacle. A singular root never goes away, whereas a pole often does. */
const ALLOWANCES: Readonly<Record<Obstacle, number>> = { singular: 4096, "not-smooth": 65_536 };

/**
 * The boxes of a search, depth first. Boxes with an obstacle wait until no others are left, and are then cut
 * largest first: a curve of roots is refined evenly until its allowance is spent.
 */
export class WorkList {
  /** The share of the search that is done. */
  fraction = 0;
  /** What stood in the way of the boxes given up. */
  readonly obstacles = new Set<Obstacle>();
  private readonly pending: Task[];
  private deferred: Deferred[] = [];
  private readonly givenUp: Intervals[] = [];
  private readonly allowances = { ...ALLOWANCES };
  private taken = 0;

  constructor(box: Intervals) {
    this.pending = [{ box, depth: 0 }];
  }

  get isEmpty(): boolean {
    return this.pending.length + this.deferred.length === 0;
  }

  /** Whether a box is left to examine. Deferred ones are taken up again if need be. */
  refill(): boolean {
    while (this.pending.length === 0 && this.deferred.length > 0) this.resumeLargest();
    return this.pending.length > 0;
  }

  /** The box to examine. It stays listed until one of the calls below settles it, so an interruption loses no root. */
  next(): Task | undefined {
    const { pending } = this;
    if (++this.taken % TURN === 0) pending.sort((a, b) => b.depth - a.depth);
    return pending.at(-1);
  }

  finish(task: Task): void {
    this.pending.pop();
    this.fraction += 2 ** -task.depth;
  }

  branch(task: Task, halves: readonly Intervals[]): void {
    this.pending.pop();
    this.addHalves(task, halves);
  }

  defer(task: Task, halves: readonly Intervals[], obstacle: Obstacle): void {
    this.pending.pop();
    this.deferred.push({ task, halves, obstacle });
  }

  giveUp(task: Task, obstacle: Obstacle): void {
    this.pending.pop();
    this.setAside(task, obstacle);
  }

  /** Every box that is not decided. */
  remaining(): Intervals[] {
    return [
      ...this.givenUp,
      ...this.pending.map(({ box }) => box),
      ...this.deferred.map(({ task }) => task.box),
    ];
  }

  private addHalves({ depth }: Task, [lower, upper]: readonly Intervals[]): void {
    this.pending.push({ box: upper, depth: depth + 1 }, { box: lower, depth: depth + 1 });
  }

  private setAside({ box, depth }: Task, obstacle: Obstacle): void {
    this.givenUp.push(box);
    this.obstacles.add(obstacle);
    this.fraction += 2 ** -depth;
  }

  private resumeLargest(): void {
    const least = this.deferred.reduce((depth, { task }) => Math.min(depth, task.depth), Infinity);
    this.deferred = this.deferred.filter(({ task, halves, obstacle }) => {
      if (task.depth > least) return true;
      if (this.allowances[obstacle]-- > 0) this.addHalves(task, halves);
      else this.setAside(task, obstacle);
      return false;
    });
  }
}
