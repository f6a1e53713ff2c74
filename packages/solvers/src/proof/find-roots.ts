import type { Intervals, System } from "@zeroset/autodiff";
import { LIBRARY_TERMS, byName, checkKeys, keepWording, type BoundSystem } from "@zeroset/expr";
import { Monitor } from "../iteration/monitor.js";
import { badOption, checkCount, checkOptions } from "../iteration/options.js";
import { searchMessage, type SearchOutcome } from "../messages/proof.js";
import { clamp, contains, inAscendingOrder, inflate, namedBox } from "./boxes.js";
import { BranchAndPrune } from "./branch-and-prune.js";
import { readBox, type ExactBox } from "./exact-box.js";
import {
  PROOF_OPTIONS,
  bindForProof,
  exactSystem,
  intervalResiduals,
  shapeOf,
  whyUnprovable,
} from "./input.js";
import type { RootEnclosure } from "./krawczyk.js";
import { mergeBoxes } from "./merge.js";
import type { FindRootsOptions, FindRootsResult, FoundRoot } from "./types.js";

const OPTIONS = ["box", "bounds", "maxBoxes", "signal", "timeLimitMs", "onProgress"];
const MAX_UNKNOWNS = 100;
const PROGRESS_PERIOD = 256;

/** Without `maxBoxes`, a search stops at so many boxes, or at work worth about a quarter of a minute. */
const DEFAULT_BUDGET = { boxes: 300_000, work: 1.5e10 };

function checkSearchOptions(options: FindRootsOptions): void {
  checkKeys("findRoots", options, [...OPTIONS, ...PROOF_OPTIONS]);
  checkOptions("findRoots", options, [...OPTIONS, ...PROOF_OPTIONS]);
  checkCount("maxBoxes", options.maxBoxes, 1);
  const onProgress: unknown = options.onProgress;
  if (onProgress !== undefined && typeof onProgress !== "function") {
    throw badOption("onProgress", "a function", onProgress);
  }
}

/** A number such as 0.1 or 2π was rounded on its way here, so a root this near may be on either side of it. */
function edgeDoubt(end: number): number {
  const room = Number.MAX_VALUE - Math.abs(end);
  return Math.fround(end) === end ? 0 : Math.min(2 * Number.EPSILON * Math.abs(end), room);
}

function describeRoot({ x, box }: RootEnclosure, domain: ExactBox, names: readonly string[]): FoundRoot {
  const point = x.map((value, j) => clamp(box, j, clamp(domain.outer, j, value)));
  const interior = inflate(domain.inner, (_, end) => -edgeDoubt(end));
  return {
    x: point,
    values: byName(names, point),
    box: namedBox(names, box),
    onEdge: !contains(interior, box),
  };
}

/** One call of `findRoots`. It may be interrupted at any stage, and has a true result at each. */
class AllRoots {
  private input: { readonly bound: BoundSystem; readonly domain: ExactBox } | undefined;
  private search: BranchAndPrune | undefined;
  /** Described as they are found, so that little is left to do after a time limit. */
  private readonly roots: { readonly box: Intervals; readonly root: FoundRoot }[] = [];

  constructor(
    private readonly options: FindRootsOptions,
    private readonly monitor: Monitor,
  ) {}

  run(system: System): SearchOutcome {
    const { options, roots } = this;
    const bound = bindForProof("findRoots", system, options, [options.box, options.bounds], MAX_UNKNOWNS);
    const flat = exactSystem(bound);
    const domain = readBox(bound, flat, options);
    this.input = { bound, domain };
    const unprovable = whyUnprovable(flat);
    if (unprovable) return unprovable;

    const residuals = intervalResiduals(flat);
    const searched = inflate(domain.outer, (_, end) => edgeDoubt(end));
    const search = (this.search = new BranchAndPrune(residuals, searched, (found) => {
      roots.push({ box: found.box, root: describeRoot(found, domain, bound.unknowns.names) });
    }));
    const budget =
      options.maxBoxes === undefined ? DEFAULT_BUDGET : { boxes: options.maxBoxes, work: Infinity };
    while (search.work.refill()) {
      const { boxes } = search;
      if (boxes >= budget.boxes || residuals.meter.total >= budget.work)
        return { reason: "box-limit", boxes };
      const interruption = this.monitor.interruption();
      if (interruption) return interruption;
      search.step();
      if (search.boxes % PROGRESS_PERIOD === 0) this.report(search.work.fraction);
    }
    return this.ending(search, bound);
  }

  result(outcome: SearchOutcome): FindRootsResult {
    const { input, search } = this;
    this.report(search?.work.isEmpty === true ? 1 : (search?.work.fraction ?? 0));
    const variables = input?.bound.unknowns.names ?? [];
    const roots = this.roots.sort((a, b) => inAscendingOrder(a.box, b.box)).map(({ root }) => root);
    // Before the text is read there are no names, and a box that names nothing is the whole space.
    const outer = input?.domain.outer ?? new Float64Array(0);
    const remaining = search ? mergeBoxes(search.work.remaining(), outer) : [outer];
    const undecided = remaining.map((box) => namedBox(variables, box));
    const wording = searchMessage(outcome, roots.length, undecided.length);
    const result = {
      variables,
      roots,
      undecided,
      complete: outcome.reason === "complete",
      reason: outcome.reason,
      message: wording(LIBRARY_TERMS),
      warnings: [...(input?.bound.warnings ?? [])],
      boxes: search?.boxes ?? 0,
    };
    return keepWording(result, wording);
  }

  private ending({ work: { obstacles } }: BranchAndPrune, bound: BoundSystem): SearchOutcome {
    if (obstacles.size === 0) {
      const onEdge = this.roots.filter(({ root }) => root.onEdge).length;
      return { reason: "complete", roots: this.roots.length, onEdge };
    }
    if (bound.equationCount !== bound.unknowns.count) return { reason: "not-square", ...shapeOf(bound) };
    if (!obstacles.has("singular")) return { reason: "not-smooth" };
    return { reason: "singular", alsoNotSmooth: obstacles.has("not-smooth") };
  }

  private report(fraction: number): void {
    const boxes = this.search?.boxes ?? 0;
    this.options.onProgress?.({ boxes, roots: this.roots.length, fraction: Math.min(fraction, 1) });
  }
}

/**
 * Every root in a box, each with a proof, and the parts of the box that could not be decided.
 * @example
 * const { roots, complete } = findRoots("x^2 + y^2 = 4; x*y = 1", { box: { x: [-5, 5], y: [-5, 5] } });
 * // 4 roots, and complete is true
 */
export function findRoots(system: System, options: FindRootsOptions = {}): FindRootsResult {
  checkSearchOptions(options);
  const monitor = new Monitor(options);
  const call = new AllRoots(options, monitor);
  return call.result(monitor.guard(() => call.run(system)));
}
