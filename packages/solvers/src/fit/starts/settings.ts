// Sets one parameter of a component, by what it should do to the model.
import { checkpoint } from "@zeroset/expr";
import type { Setting } from "../../model/regression/components.js";

/** The work of evaluating a part, in rough nanoseconds. */
const PART_WORK = 200;

/** A constant term below this share of a measure is rounding error, which would swamp a small target. */
const PURE_POWER = 1e-9;

/** A copy of x with one parameter changed. */
export function changed(x: Float64Array, parameter: number, value: number): Float64Array {
  const copy = x.slice();
  copy[parameter] = value;
  return copy;
}

/**
 * x with one parameter p changed so that a measure meets a target. The measure is taken to be A pᵉ + B, or
 * A log p + B, which covers frequencies and periods, widths and variances alike.
 */
export function solvedFor(
  x: Float64Array,
  parameter: number,
  measure: (x: Float64Array) => number,
  target: number,
): Float64Array {
  const point = x.slice();
  const measureAt = (value: number): number => {
    point[parameter] = value;
    return measure(point);
  };
  const [one, two, four] = [measureAt(1), measureAt(2), measureAt(4)];
  const power = Math.round(2 * Math.log2((four - two) / (two - one))) / 2;
  const factor = (two - one) / (2 ** power - 1);
  const rest = Math.abs(one - factor) > PURE_POWER * Math.abs(one) ? one - factor : 0;
  point[parameter] =
    power === 0 ? 2 ** ((target - one) / (two - one)) : ((target - rest) / factor) ** (1 / power);
  return point;
}

/** What a frequency or a rate multiplies in the first `count` rows, such as the time, in any unit. */
export function timesOf({ parameter, part }: Setting, x: Float64Array, count: number): Float64Array {
  const [low, high] = [changed(x, parameter, 1), changed(x, parameter, 2)];
  return new Float64Array(count).map((_, row) => {
    checkpoint(2 * PART_WORK);
    return part(high, row) - part(low, row);
  });
}

/** Reads and sets the slope of a part against its times: a frequency or a rate, in their unit. */
export class Slope {
  readonly span: number;
  readonly ends: readonly [first: number, last: number];

  constructor(
    private readonly setting: Setting,
    times: Float64Array,
  ) {
    let [first, last] = [0, 0];
    times.forEach((time, row) => {
      if (time < times[first]) first = row;
      if (time > times[last]) last = row;
    });
    this.ends = [first, last];
    this.span = times[last] - times[first];
  }

  at(x: Float64Array): number {
    const { setting, ends } = this;
    return (setting.part(x, ends[1]) - setting.part(x, ends[0])) / this.span;
  }

  /** x with this slope; or with the opposite one, if only that leaves the parameter positive and `isSigned` is false. */
  setTo(x: Float64Array, slope: number, isSigned: boolean): Float64Array {
    const { parameter } = this.setting;
    const solve = (target: number): Float64Array =>
      solvedFor(x, parameter, (point) => this.at(point), target);
    const solved = solve(slope);
    return isSigned || solved[parameter] > 0 ? solved : solve(-slope);
  }
}
