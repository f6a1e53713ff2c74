// Tells iterates that run off to infinity from those that are only on their way to something large.
import { maxNorm } from "../linear/vector.js";
import type { FixedPointOutcome } from "../messages/fixed-point.js";
import { project, type Box } from "../model/box.js";
import type { FixedPointMap } from "../model/fixed-point-map.js";
import { NEAR_OVERFLOW } from "../termination/minimum/singularities.js";
import { MappedPoint } from "./mapped-point.js";

/** G is probed at multiples of x that grow by this factor. */
const STRIDE = 1e20;
/** Enough steps for a limit on one unknown to reach those that follow it, as in x = f(y); y = x. */
const STEPS = 8;
/** A gain that falls by less than this share has kept up. The constant term of a linear map moves it that little. */
const SAME_GAIN = 0.01;
/** Every share of a step that a double can hold is above 2 to minus this power. */
const OCTAVES = 1074;
const BISECTIONS = 60;

export const DIVERGED: FixedPointOutcome = { status: "diverged", reason: "runaway" };

/** Probes G away from the iterates. */
export class DivergenceTest {
  private readonly probe: MappedPoint;

  constructor(
    private readonly map: FixedPointMap,
    private readonly box: Box | undefined,
    counter: { evaluations: number },
  ) {
    this.probe = new MappedPoint(map, counter);
  }

  /** Whether the gain keeps up at multiples of x until they overflow. That of 2x/(1 + x/1e60) does not. */
  keepsExpanding(x: Float64Array): boolean {
    const first = this.gain(x);
    // A map that turns x may shrink its norm for some steps, and still diverge.
    const least = first > 1 ? 1 : (1 - SAME_GAIN) * first;
    for (let factor = STRIDE; factor * maxNorm(x) < Infinity; factor *= STRIDE)
      if (this.gain(x.map((value) => factor * value)) <= least) return false;
    return true;
  }

  /** The outcome of reaching a point where G is not finite. A sweep that fails leaves its own values in part. */
  fault(point: Float64Array, previous = point): FixedPointOutcome {
    const { kernels, targets } = this.map;
    const x = previous.slice();
    const failed = targets.findIndex((j) => !Number.isFinite(point[j]));
    for (const j of failed < 0 ? targets : targets.subarray(0, failed)) x[j] = point[j];
    const rows = new Float64Array(x.length);
    kernels.residual(x, rows);
    const row = failed < 0 ? rows.findIndex((value) => !Number.isFinite(value)) : failed;
    const { kind, text } = row < 0 ? { kind: "overflow", text: "overflow" } : kernels.system.fault(x, row);
    if (point === previous) return { status: "domain-error", reason: "undefined-start", fault: text };
    if (maxNorm(x) > maxNorm(previous) && this.leavesRange(previous, x)) return DIVERGED;
    return kind === "overflow"
      ? { status: "stalled", reason: "overflow", fault: text }
      : { status: "domain-error", reason: "left-domain", fault: text };
  }

  /** The factor by which a few plain steps enlarge x. Infinite if G is not finite on the way. */
  private gain(x: Float64Array): number {
    const { probe, box } = this;
    const next = x.slice();
    for (let count = 0; count < STEPS; count++) {
      if (!probe.moveTo(next)) return Infinity;
      next.set(probe.image);
      project(next, box);
    }
    return maxNorm(next) / maxNorm(x);
  }

  /** Whether G itself grows out of range on the way to x, and not merely a part of it, as in eˣ/(1 + eˣ). */
  private leavesRange(from: Float64Array, to: Float64Array): boolean {
    const { probe } = this;
    let [finite, failing] = [-OCTAVES, 0];
    for (let count = 0; count < BISECTIONS; count++) {
      const middle = (finite + failing) / 2;
      const share = 2 ** middle;
      if (!probe.moveTo(from.map((value, j) => (1 - share) * value + share * to[j]))) failing = middle;
      else if (maxNorm(probe.image) > NEAR_OVERFLOW) return true;
      else finite = middle;
    }
    return false;
  }
}
