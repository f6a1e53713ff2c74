import { restrict, valuesOver, type BoundSystem, type Domain, type NodeId } from "@zeroset/expr";
import { indexAt, tabulate, type IndexMap } from "../machine/index-map.js";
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

/** The outcome of a condition in each instance, as a position in TRUTHS. */
function outcomesOf(system: BoundSystem, condition: NodeId, domain: Domain): Uint8Array {
  const values = valuesOver(system, condition, domain);
  const outcomes = new Uint8Array(domain.count);
  for (let k = 0; k < values.length; k++) outcomes[k] = Number.isNaN(values[k]) ? 2 : values[k];
  return outcomes;
}

function positionsOf(outcomes: Uint8Array, outcome: number): Int32Array {
  const positions = new Int32Array(outcomes.length);
  let count = 0;
  for (let k = outcomes.indexOf(outcome); k >= 0 && k < outcomes.length; k++)
    if (outcomes[k] === outcome) positions[count++] = k;
  return positions.subarray(0, count);
}

function withOutcome(
  { domain, targets }: Instances,
  outcomes: Uint8Array,
  outcome: number,
): Instances | undefined {
  const chosen = positionsOf(outcomes, outcome);
  if (chosen.length === 0) return undefined;
  return {
    domain: restrict(domain, chosen),
    targets: tabulate(chosen.length, (k) => indexAt(targets, chosen[k])),
  };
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
      const outcomes = outcomesOf(system, condition, instances.domain);
      const first = outcomes[0];
      const mixed = TRUTHS.some((_, outcome) => outcome !== first && outcomes.includes(outcome));
      for (const [outcome, truth] of mixed ? TRUTHS.entries() : []) {
        const part = withOutcome(instances, outcomes, outcome);
        if (part && outcome === first) entry.instances = part;
        else if (part) queue.push({ instances: part, known: new Map(known).set(condition, truth) });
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
