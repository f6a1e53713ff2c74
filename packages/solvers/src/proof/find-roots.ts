import type { IntervalSystem, Intervals, System } from "@zeroset/autodiff";
import { checkKeys, byName, type BoundSystem } from "@zeroset/expr";
import { Monitor } from "../iteration/monitor.js";
import { badOption, checkCount, checkOptions } from "../iteration/options.js";
import { clamp, contains, inAscendingOrder, inflate, namedBox } from "./boxes.js";
import { bindForProof, describeShape, intervalResiduals, plural, readBox } from "./input.js";
import type { RootEnclosure } from "./krawczyk.js";
import { mergeBoxes } from "./merge.js";
import { BranchAndPrune } from "./branch-and-prune.js";
import type { FindRootsOptions, FindRootsResult, FoundRoot } from "./types.js";
import type { Obstacle } from "./work-list.js";

const OPTIONS = ["box", "params", "variables", "maxBoxes", "signal", "timeLimitMs", "onProgress"];
const MAX_UNKNOWNS = 100;
const PROGRESS_PERIOD = 256;

/** The default budget, in interval operations, and what a box costs besides its equations. */
const DEFAULT_WORK = 6e7;
const BOX_OVERHEAD = 200;

const OBSTACLE_PHRASES: Readonly<Record<Obstacle, string>> = {
  singular: "a multiple root, a curve of roots, or roots closer than rounding can tell apart",
  rough: "a pole, a jump, an overflow or the edge of a function's domain",
};

function checkSearchOptions(options: FindRootsOptions): void {
  checkKeys("findRoots", options, OPTIONS);
  checkOptions("findRoots", options, OPTIONS);
  checkCount("maxBoxes", options.maxBoxes, 1);
  const onProgress: unknown = options.onProgress;
  if (onProgress !== undefined && typeof onProgress !== "function") {
    throw badOption("onProgress", "a function", onProgress);
  }
}

function defaultBudget({ operations, pattern: { rows, columns } }: IntervalSystem): number {
  return Math.ceil(DEFAULT_WORK / (BOX_OVERHEAD + operations + (rows * columns * (rows + columns)) / 4));
}

/** An edge such as 0.1 or 2π was rounded on its way here, so a root this near may be on either side of it. */
function edgeDoubt(end: number): number {
  const room = Number.MAX_VALUE - Math.abs(end);
  return Math.fround(end) === end ? 0 : Math.min(2 * Number.EPSILON * Math.abs(end), room);
}

/** Runs the search. Returns why it stopped early, if it did. */
function run(search: BranchAndPrune, maxBoxes: number, options: FindRootsOptions): string | undefined {
  const monitor = new Monitor(options);
  const report = (fraction: number): void =>
    options.onProgress?.({
      boxes: search.boxes,
      roots: search.found.roots.length,
      fraction: Math.min(fraction, 1),
    });
  while (search.work.refill()) {
    const spent = search.boxes >= maxBoxes;
    const stop = spent
      ? `Stopped at the budget of ${plural(maxBoxes, "box", "boxes")}: raise maxBoxes, or search a smaller box.`
      : monitor.interruption()?.message;
    if (stop !== undefined) {
      report(search.work.fraction);
      return stop;
    }
    search.step();
    if (search.boxes % PROGRESS_PERIOD === 0) report(search.work.fraction);
  }
  report(1);
  return undefined;
}

function describeRoot({ x, box }: RootEnclosure, domain: Intervals, names: readonly string[]): FoundRoot {
  const point = x.map((value, j) => clamp(box, j, clamp(domain, j, value)));
  const onEdge = !contains(
    inflate(domain, (_, end) => -edgeDoubt(end)),
    box,
  );
  return { x: point, values: byName(names, point), box: namedBox(names, box), onEdge };
}

function describeObstacles(obstacles: ReadonlySet<Obstacle>, bound: BoundSystem): string {
  if (bound.equationCount !== bound.unknowns.count) {
    return `With ${describeShape(bound)}, roots can be ruled out but not proven.`;
  }
  return `There may be ${[...obstacles].map((obstacle) => OBSTACLE_PHRASES[obstacle]).join("; or ")}.`;
}

function describeCount(roots: readonly FoundRoot[]): string {
  const doubtful = roots.filter(({ onEdge }) => onEdge).length;
  if (doubtful === 0)
    return `The box holds ${roots.length === 0 ? "no root" : `exactly ${plural(roots.length, "root")}`}.`;
  return `The box holds ${plural(roots.length, "root")} and no other, counting ${doubtful} within rounding of its edge.`;
}

/** Every root in a box, each with a proof, and the parts of the box that could not be decided. */
export function findRoots(system: System, options: FindRootsOptions = {}): FindRootsResult {
  checkSearchOptions(options);
  const bound = bindForProof("findRoots", system, options, [options.box], MAX_UNKNOWNS);
  const domain = readBox(bound, options.box);
  const residuals = intervalResiduals(bound);
  const search = new BranchAndPrune(
    residuals,
    inflate(domain, (_, end) => edgeDoubt(end)),
  );
  const stop = run(search, options.maxBoxes ?? defaultBudget(residuals), options);

  const { names } = bound.unknowns;
  const sorted = search.found.roots.toSorted((a, b) => inAscendingOrder(a.box, b.box));
  const roots = sorted.map((root) => describeRoot(root, domain, names));
  const undecided = mergeBoxes(search.work.remaining(), domain).map((box) => namedBox(names, box));
  const complete = undecided.length === 0;
  const tally = `${plural(roots.length, "root")} proven, and ${plural(undecided.length, "box", "boxes")} undecided.`;
  const message = complete
    ? describeCount(roots)
    : `${tally} ${stop ?? describeObstacles(search.work.obstacles, bound)}`;
  return { variables: names, roots, undecided, complete, message, boxes: search.boxes };
}
