import type { IntervalSystem, Intervals } from "@zeroset/autodiff";
import { Bisector } from "./bisection.js";
import { centerOf, contains, hull, overlap } from "./boxes.js";
import { IntervalNewton } from "./interval-newton.js";
import { Krawczyk } from "./krawczyk.js";
import { LinearModel } from "./linear-model.js";
import { Pruner } from "./pruner.js";
import { RootList } from "./root-list.js";
import { RootLocator } from "./root-locator.js";
import { WorkList, type Task } from "./work-list.js";

/** Until a root that cannot be proven has been met, one box in this many is searched for one. */
const PROBE_PERIOD = 32;

/** From this many cuts for each unknown, a box that still holds a pole or a jump may never be rid of it. */
const ROUGH_DEPTH = 8;

const POLISHING_STEPS = 24;

/** Branch and prune. At every step, each root of the domain is in `found` or in a box that `work` holds. */
export class Search {
  readonly work: WorkList;
  readonly found: RootList;
  /** The boxes examined. */
  boxes = 0;
  private readonly pruner: Pruner;
  private readonly bisector: Bisector;
  private readonly locator: RootLocator;
  /** For boxes other than the one being pruned. */
  private readonly newton: IntervalNewton;
  /** Only a square system has roots that survive rounding. */
  private readonly krawczyk: Krawczyk | undefined;
  private metSingularRoot = false;

  constructor(
    system: IntervalSystem,
    private readonly domain: Intervals,
  ) {
    const { rows, columns } = system.pattern;
    this.work = new WorkList(domain.slice());
    this.found = new RootList((box) => this.isRegular(box));
    this.pruner = new Pruner(system);
    this.bisector = new Bisector(this.pruner.model, domain);
    this.locator = new RootLocator(system);
    this.newton = new IntervalNewton(new LinearModel(system));
    this.krawczyk = rows === columns ? new Krawczyk(system) : undefined;
  }

  /** Examines the next box, if there is one. */
  step(): void {
    const task = this.work.next();
    if (task === undefined) return;
    this.boxes++;
    if (!this.pruner.prune(task.box) || this.isolate(task.box)) this.work.finish(task);
    else this.branch(task);
  }

  /** Whether the pruned box is proven to hold no root but, at most, one that is now listed. */
  private isolate(box: Intervals): boolean {
    const { krawczyk } = this;
    if (!krawczyk || !this.pruner.newton.isRegular()) return false;
    const x = centerOf(box);
    const root = krawczyk.polish(x, POLISHING_STEPS) ? krawczyk.prove(x) : undefined;
    // The root may lie on the edge of the box or past it: what counts is that their hull holds no other.
    if (!root || !(contains(box, root.box) || this.isRegular(hull(box, root.box)))) return false;
    return !overlap(root.box, this.domain) || this.found.add(root);
  }

  private branch(task: Task): void {
    const { work } = this;
    const { model, newton } = this.pruner;
    const halves = newton.isAtNoise(task.box) ? undefined : this.bisector.bisect(task.box);
    if (halves === undefined) work.giveUp(task, model.smooth ? "singular" : "rough");
    else if (this.holdsSingularRoot(task.box)) work.defer(task, halves, "singular");
    else if (!model.smooth && 2 * task.depth >= ROUGH_DEPTH * task.box.length)
      work.defer(task, halves, "rough");
    else work.branch(task, halves);
  }

  /** Whether there is a point in or beside the box that can neither be excluded nor proven to be a root. */
  private holdsSingularRoot(box: Intervals): boolean {
    if (!this.metSingularRoot && this.boxes % PROBE_PERIOD !== 0) return false;
    const x = this.locator.locate(box);
    if (x === undefined || this.krawczyk?.prove(x) !== undefined) return false;
    return (this.metSingularRoot = true);
  }

  private isRegular(box: Intervals): boolean {
    this.newton.model.expand(box);
    this.newton.prepare(box);
    return this.newton.isRegular();
  }
}
