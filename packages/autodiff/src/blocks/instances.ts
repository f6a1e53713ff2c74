import { restrict, valuesOver, type BoundSystem, type Domain, type NodeId } from "@zeroset/expr";
import { select, type IndexMap } from "../machine/index-map.js";
import { formulasOf } from "./formulas.js";
import type { Template, TemplateCopier } from "./template.js";

/** Instances of a formula, and where the value of each goes. */
export interface Instances {
  readonly domain: Domain;
  readonly targets: IndexMap;
}

export interface InstanceClass {
  readonly instances: Instances;
  readonly template: Template;
  /** Elements of indexed `let`s, whose subscripts are still to be checked. */
  readonly aliases: ReadonlySet<NodeId>;
}

/** A condition's outcomes: false, true, and NaN. */
const TRUTHS = [false, true, undefined];

/** For each outcome of a condition, in the order of TRUTHS, the instances that have it. */
function partition(truths: Float64Array): Int32Array[] {
  const { length } = truths;
  // Those for which it holds fill the table from the front, and the others from the back.
  const table = new Int32Array(length);
  const undecided: number[] = [];
  let front = 0;
  let back = length;
  for (let k = 0; k < length; k++) {
    if (truths[k] === 1) table[front++] = k;
    else if (truths[k] === 0) table[--back] = k;
    else undecided.push(k);
  }
  return [table.subarray(back).reverse(), table.subarray(0, front), Int32Array.from(undecided)];
}

function only({ domain, targets }: Instances, chosen: Int32Array): Instances {
  return { domain: restrict(domain, chosen), targets: select(targets, chosen) };
}

/**
 * Splits instances into classes in which every condition on indices has one outcome, such as the two ends of a
 * grid and its inside. Each class gets a template without those conditions.
 */
export function classify(
  { system, roles, copier }: { system: BoundSystem; roles: Uint8Array; copier: TemplateCopier },
  root: NodeId,
  all: Instances,
): InstanceClass[] {
  const classes: InstanceClass[] = [];
  const queue = [{ instances: all, known: new Map<NodeId, boolean | undefined>() }];
  for (const entry of queue) {
    const { known } = entry;
    const truthOf = (condition: NodeId): boolean | undefined => {
      if (known.has(condition)) return known.get(condition);
      // Go on with the instances that agree with the first, and queue the others.
      const { instances } = entry;
      const parts = partition(valuesOver(system, condition, instances.domain));
      const first = parts.findIndex((part) => part.at(0) === 0);
      for (const [outcome, part] of parts[first].length < instances.domain.count ? parts.entries() : []) {
        if (outcome === first) entry.instances = only(instances, part);
        else if (part.length > 0)
          queue.push({
            instances: only(instances, part),
            known: new Map(known).set(condition, TRUTHS[outcome]),
          });
      }
      known.set(condition, TRUTHS[first]);
      return TRUTHS[first];
    };
    const aliases = new Set<NodeId>();
    const formulas = formulasOf(system, roles, { truthOf, meet: (element) => aliases.add(element) });
    const template = copier.copy(formulas, [root]);
    classes.push({ instances: entry.instances, template, aliases });
  }
  return classes;
}
