import { checkpoint } from "../checkpoint.js";
import type { Evaluator } from "../evaluate/evaluator.js";
import type { Range } from "../syntax/tree.js";

/**
 * The instances of a loop: for each of its indices, the value in every instance.
 * @internal
 */
export interface Domain {
  readonly count: number;
  readonly indices: readonly number[];
  readonly values: readonly Int32Array[];
}

/**
 * The one instance of what is in no loop.
 * @internal
 */
export const ONCE: Domain = { count: 1, indices: [], values: [] };

/**
 * Gives the loop indices their values in one instance.
 * @internal
 */
export function enter(evaluator: Evaluator, { indices, values }: Domain, instance: number): void {
  for (let k = 0; k < indices.length; k++) evaluator.indices[indices[k]] = values[k][instance];
}

/**
 * The domain with only the listed instances, and only the indices that `keeps` accepts.
 * @internal
 */
export function restrict(
  domain: Domain,
  chosen: ArrayLike<number>,
  keeps?: (index: number) => boolean,
): Domain {
  const kept = domain.indices.flatMap((index, k) => ((keeps?.(index) ?? true) ? [k] : []));
  const values = kept.map((k) => gather(domain.values[k], chosen));
  return { count: chosen.length, indices: kept.map((k) => domain.indices[k]), values };
}

function gather(column: Int32Array, chosen: ArrayLike<number>): Int32Array {
  const gathered = new Int32Array(chosen.length);
  for (let k = 0; k < gathered.length; k++) gathered[k] = column[chosen[k]];
  return gathered;
}

/** A domain with one more index. Outer instance k has become instances `starts[k]` to `starts[k + 1] - 1`. */
export interface Extension {
  readonly domain: Domain;
  readonly starts: Int32Array;
}

/** Runs an index over its whole range. The instances are counted first, and more than `room` of them are refused. */
export function extend(
  evaluator: Evaluator,
  outer: Domain,
  range: Range,
  room: number,
  refusal: string,
): Extension {
  const firsts = new Int32Array(outer.count);
  const starts = new Int32Array(outer.count + 1);
  for (let k = 0; k < outer.count; k++) {
    checkpoint(WORK_PER_RANGE);
    enter(evaluator, outer, k);
    firsts[k] = evaluator.integer(range.from);
    const end = starts[k] + Math.max(evaluator.integer(range.to) - firsts[k] + 1, 0);
    if (end > room) throw evaluator.error("limit", refusal, range.to);
    starts[k + 1] = end;
  }
  const count = starts[outer.count];
  const values = [...outer.values.map((column) => repeatEach(column, starts)), countUp(firsts, starts)];
  return { domain: { count, indices: [...outer.indices, range.index], values }, starts };
}

/** The time to evaluate the ends of a range, in rough nanoseconds. */
const WORK_PER_RANGE = 100;

/** From this length, a built-in fill or copy beats a loop. */
const LONG_RUN = 32;

/** For each outer instance, the whole numbers from its first. */
function countUp(firsts: Int32Array, starts: Int32Array): Int32Array {
  const values = new Int32Array(starts[firsts.length]);
  for (let k = 0; k < firsts.length; k++) {
    const from = starts[k];
    const to = starts[k + 1];
    const repeats =
      k > 0 && to - from >= LONG_RUN && firsts[k] === firsts[k - 1] && to - from === from - starts[k - 1];
    if (repeats) values.copyWithin(from, starts[k - 1], from);
    else for (let at = from, value = firsts[k]; at < to; at++) values[at] = value++;
  }
  return values;
}

/**
 * Each value of an outer instance, once for each of its inner ones.
 * @internal
 */
export function repeatEach(column: Int32Array, starts: Int32Array): Int32Array {
  const repeated = new Int32Array(starts[column.length]);
  for (let k = 0; k < column.length; k++) {
    if (starts[k + 1] - starts[k] >= LONG_RUN) repeated.fill(column[k], starts[k], starts[k + 1]);
    else for (let at = starts[k]; at < starts[k + 1]; at++) repeated[at] = column[k];
  }
  return repeated;
}
