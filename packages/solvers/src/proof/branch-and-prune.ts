import type { IntervalSystem, Intervals } from "@zeroset/autodiff";
import { Bisector } from "./bisection.js";
import { centerOf, contains, hull, inflate, overlap, radius } from "./boxes.js";
import { IntervalNewton } from "./interval-newton.js";
import { Krawczyk, type RootEnclosure } from "./krawczyk.js";
import { LinearModel } from "./linear-model.js";
import { Contractor } from "./contractor.js";
import { RootList } from "./root-list.js";
import { RootLocator } from "./root-locator.js";
import { Shaver } from "./shaving.js";
import { WorkList, type Task } from "./work-list.js";

/** Until a singular root is met, one is sought from time to time: whenever the count of boxes grows by this factor. */
const PROBE_GROWTH = 1.25;
const FIRST_PROBE = 32;

/** Around a singular root, residuals up to this many times their noise take too many boxes to exclude. */
const SINGULAR_SLACK = 2 ** 20;

/** From this many cuts for each unknown, a box that still holds a pole or a jump may never be rid of it. */
const NOT_SMOOTH_DEPTH = 8;

const POLISHING_STEPS = 24;

/** A box that shaving has narrowed this much is not given up: it stays listed, to be contracted again. */
const STALE_GAIN = 0.5;

/** Branch and prune. At every step, each root of the domain has gone to `onRoot`, or is in a box that `work` holds. */
export class BranchAndPrune {
  readonly work: WorkList;
  /** The boxes examined. */
  boxes = 0;
  private readonly found: RootList;
  private readonly contractor: Contractor;
  private readonly shaver: Shaver;
  private readonly bisector: Bisector;
  private readonly locator: RootLocator;
  /** For boxes other than the one being pruned. */
  private readonly newton: IntervalNewton;
  /** Only a square system has roots that survive rounding. */
  private readonly krawczyk: Krawczyk | undefined;
  private metSingularRoot = false;
  private nextProbe = FIRST_PROBE;

  constructor(
    system: IntervalSystem,
    private readonly domain: Intervals,
    onRoot: (root: RootEnclosure) => void,
  ) {
    const { rows, columns } = system.pattern;
    this.work = new WorkList(domain.slice());
    this.found = new RootList((box) => this.isRegular(box), onRoot);
    this.shaver = new Shaver(system);
    this.contractor = new Contractor(system);
    this.bisector = new Bisector(this.contractor.model, domain);
    this.locator = new RootLocator(system);
    this.newton = new IntervalNewton(new LinearModel(system));
    this.krawczyk = rows === columns ? new Krawczyk(system) : undefined;
  }

  /** Examines the next box, if there is one. */
  step(): void {
    const task = this.work.next();
    if (task === undefined) return;
    this.boxes++;
    const { box } = task;
    if (!this.contractor.contract(box) || this.isolate(box)) this.work.finish(task);
    else if (!this.shaver.narrow(box, this.boxes, () => this.bisector.ranking(box))) this.work.finish(task);
    else this.branch(task);
  }

  /** Whether the pruned box is proven to hold no root but, at most, one that is now listed. */
  private isolate(box: Intervals): boolean {
    const { krawczyk } = this;
    if (!krawczyk || !this.contractor.newton.isRegular()) return false;
    const x = centerOf(box);
    const root = krawczyk.polish(x, POLISHING_STEPS) ? krawczyk.prove(x) : undefined;
    // The root may lie on the edge of the box or past it: what counts is that their hull holds no other.
    if (!root || !(contains(box, root.box) || this.isRegular(hull(box, root.box)))) return false;
    return !overlap(root.box, this.domain) || this.found.add(root);
  }

  private branch(task: Task): void {
    const { work } = this;
    const { model, newton } = this.contractor;
    const halves = newton.isAtNoise(task.box) ? undefined : this.bisector.bisect(task.box);
    if (halves === undefined && this.shaver.gain >= STALE_GAIN) return;
    if (halves === undefined) work.giveUp(task, model.smooth ? "singular" : "not-smooth");
    else if (this.holdsSingularRoot(task.box)) work.defer(task, halves, "singular");
    else if (!model.smooth && 2 * task.depth >= NOT_SMOOTH_DEPTH * task.box.length)
      work.defer(task, halves, "not-smooth");
    else work.branch(task, halves);
  }

  /** Whether there is a point in or beside the box that can neither be excluded nor proven to be a root. */
  private holdsSingularRoot(box: Intervals): boolean {
    if (!this.metSingularRoot && this.boxes >= this.nextProbe) {
      this.nextProbe = this.boxes * PROBE_GROWTH;
      this.metSingularRoot = this.reachesSingularRoot(centerOf(box), this.domain, 1);
    }
    if (!this.metSingularRoot) return false;
    const region = inflate(box, (j) => radius(box, j));
    return this.reachesSingularRoot(centerOf(box), region, SINGULAR_SLACK);
  }

  private reachesSingularRoot(x: Float64Array, region: Intervals, slack: number): boolean {
    return this.locator.locate(x, region, slack) && this.krawczyk?.prove(x) === undefined;
  }

  private isRegular(box: Intervals): boolean {
    this.newton.model.expand(box);
    this.newton.prepare(box);
    return this.newton.isRegular();
  }
}
