import type { RootRun } from "../run.js";
import type { Attempts, Outcomes } from "./attempts.js";

/** f at a value of the one unknown. It is 0 where its sign is unknown. */
interface Sample {
  readonly x: number;
  readonly f: number;
}

/** The fine grid: its distances from the start, relative to it, grow by a sixth from the nearest to the farthest. */
const NEAREST = 1e-2;
const FARTHEST = 1e5;
const GROWTH = 7 / 6;
/** The coarse grid has every power of ten up to the first, and every fourth up to the second. */
const COMMON_POWER = 20;
const LARGEST_POWER = 100;
/** Poles and jumps change the sign too, so a few brackets may be needed. */
const MAX_BRACKETS = 8;
/** They narrow any bracket of the grid to neighbouring doubles, unless it holds zero. */
const BISECTIONS = 80;
/** The Newton steps from a narrowed bracket, and from the sample of least |f|. */
const STEPS_FROM_BRACKET = 3;
const STEPS_FROM_SAMPLE = 30;

/** The points of both grids and one more, nearest the start first. */
function grid(start: number, size: number, seen: number): number[] {
  const points = [seen, 0];
  for (let distance = NEAREST; distance < FARTHEST; distance *= GROWTH)
    points.push(start - distance * size, start + distance * size);
  for (let power = -LARGEST_POWER; power <= LARGEST_POWER; power++)
    if (Math.abs(power) <= COMMON_POWER || power % 4 === 0) points.push(-(10 ** power), 10 ** power);
  // Each side is put in order first, since the distances of tiny values round alike.
  const ascending = Float64Array.from(points.filter(Number.isFinite)).sort();
  const outward = [...ascending.filter((x) => x < start).reverse(), ...ascending.filter((x) => x > start)];
  return outward.sort((a, b) => Math.abs(a - start) - Math.abs(b - start));
}

/** At a value, or at the nearest bound. */
function sampleAt({ iterate }: RootRun, value: number): Sample {
  const isFinite = iterate.tryPoint([value]);
  return { x: iterate.trial.x[0], f: isFinite ? iterate.trial.f[0] : 0 };
}

/** Whether the sign of the last sample may be rounding error, as it is beside a 0/0. */
function isNoise({ problem, iterate }: RootRun): boolean {
  const noise = new Float64Array(1);
  problem.roundingErrors(iterate.trial.x, noise);
  return Math.abs(iterate.trial.f[0]) <= noise[0];
}

/** Narrows a bracket to neighbouring doubles, or to a point where f is zero or undefined. */
function bisect(run: RootRun, near: Sample, far: Sample): Sample {
  let middle = far;
  for (let count = 0; count < BISECTIONS; count++) {
    middle = sampleAt(run, near.x / 2 + far.x / 2);
    if (middle.f === 0 || middle.x === near.x || middle.x === far.x) break;
    if (Math.sign(middle.f) === Math.sign(near.f)) near = middle;
    else far = middle;
  }
  return middle;
}

/**
 * For one equation in one unknown: scans outward from the start, no farther than a root in hand, and bisects where
 * f changes sign. Failing that, it starts from the sample of least |f|, beside which a pair of roots may hide.
 */
export function* bisectSignChanges(attempts: Attempts): Outcomes {
  const { run, intent, inHand } = attempts;
  const [start] = intent.start;
  const size = run.iterate.scale.size(start, 0);
  const reach = inHand ? Math.abs(inHand.x[0] - start) : Infinity;
  let least = sampleAt(run, start);
  const lastOnSide = [least, least];
  let brackets = 0;
  for (const value of grid(start, size, intent.opposite)) {
    const distance = Math.abs(value - start);
    if (distance >= reach || brackets === MAX_BRACKETS) break;
    const side = value < start ? 0 : 1;
    const [near, far] = [lastOnSide[side], sampleAt(run, value)];
    const changes = Math.sign(near.f) === -Math.sign(far.f);
    if (far.f === 0 || (changes && isNoise(run))) continue;
    lastOnSide[side] = far;
    if (Math.abs(far.f) < Math.abs(least.f) && distance < FARTHEST * size) least = far;
    if (!changes) continue;
    brackets++;
    const { x, f } = bisect(run, near, far);
    const isPole = Math.abs(f) > Math.max(Math.abs(near.f), Math.abs(far.f));
    if (!isPole) yield* attempts.polish(Float64Array.of(x), "bisection", STEPS_FROM_BRACKET);
  }
  if (!inHand) yield* attempts.polish(Float64Array.of(least.x), "bisection", STEPS_FROM_SAMPLE);
}
