import { checkpoint } from "../checkpoint.js";
import { LIMITS } from "../limits.js";
import type { Range } from "../syntax/tree.js";
import type { BoundSystem } from "./bound-system.js";
import { enter, extend, repeatEach, restrict, type Domain, type Extension } from "./domain.js";
import { valuesOver } from "./vectorized.js";

/**
 * Runs one more index inside a domain, over the values that pass its filter. More than `room` instances are refused.
 * @internal
 */
export function instancesIn(
  system: BoundSystem,
  outer: Domain,
  range: Range,
  room: number,
  refusal: string,
): Extension {
  const { evaluator } = system;
  const { where } = range;
  if (where === undefined) return extend(evaluator, outer, range, room, refusal);
  const tooMany = `This \`where\` has more than ${LIMITS.terms} cases to try. Filter by an equality, as in from[k] == i.`;
  const found = lookedUp(system, outer, range, tooMany);
  const { domain, starts } = found ?? extend(evaluator, outer, range, LIMITS.terms, tooMany);
  const truths = valuesOver(system, where, domain);
  const chosen = new Int32Array(domain.count);
  let count = 0;
  for (let k = 0, at = 0; k < outer.count; starts[++k] = count) {
    for (; at < starts[k + 1]; at++) {
      if (truths[at] === 1) chosen[count++] = at;
      else if (truths[at] !== 0) {
        enter(evaluator, domain, at);
        evaluator.passes(where);
      }
    }
  }
  if (count > room) throw evaluator.error("limit", refusal, range.to);
  return { domain: count === domain.count ? domain : restrict(domain, chosen.subarray(0, count)), starts };
}

/** The instances that may pass the filter, if they can be looked up. */
function lookedUp(
  { evaluator }: BoundSystem,
  outer: Domain,
  range: Range,
  refusal: string,
): Extension | undefined {
  const starts = new Int32Array(outer.count + 1);
  const lists: (readonly number[])[] = [];
  for (let k = 0; k < outer.count; k++) {
    checkpoint(WORK_PER_LOOK_UP);
    enter(evaluator, outer, k);
    const candidates = evaluator.candidates(range);
    if (!candidates) return undefined;
    starts[k + 1] = starts[k] + (lists[k] = candidates).length;
    if (starts[k + 1] > LIMITS.terms) throw evaluator.error("limit", refusal, range.to);
  }
  const own = new Int32Array(starts[outer.count]);
  for (let k = 0; k < lists.length; k++) own.set(lists[k], starts[k]);
  const values = [...outer.values.map((column) => repeatEach(column, starts)), own];
  return { domain: { count: own.length, indices: [...outer.indices, range.index], values }, starts };
}

/** In rough nanoseconds. */
const WORK_PER_LOOK_UP = 200;
