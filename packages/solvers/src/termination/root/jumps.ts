/** Each stretch that is searched ends this many times as far out as it begins. */
const STRETCH = 4;
const MAX_STRETCHES = 20;
/** Halvings that leave 1e-16 of a smooth second difference, and all of a jump. */
const HALVINGS = 26;
/** A jump counts from this share of the change over its stretch, and from that share of the values themselves. */
const SHARE_OF_CHANGE = 1e-3;
const SHARE_OF_VALUE = 1e-12;
/** And from this share of any earlier change: where the ripples of sin(x)/x are too fine to bisect, they are smaller. */
const SHARE_OF_EARLIER = 1e-5;

/**
 * Whether f jumps by more than `least` between two distances, as a rounded numerator makes a quotient do. It closes
 * in on a jump by bisection, always keeping the half with the larger second difference.
 */
export function hasJump(f: (distance: number) => number, from: number, to: number, least: number): boolean {
  for (let count = 0; count < MAX_STRETCHES && from < to; count++, from *= STRETCH) {
    let low = from;
    let width = (STRETCH - 1) * from;
    let [first, middle, last] = [f(low), f(low + width / 2), f(low + width)];
    const change = Math.abs(last - first);
    const floor = Math.max(least, SHARE_OF_CHANGE * change, SHARE_OF_VALUE * Math.abs(last));
    least = Math.max(least, SHARE_OF_EARLIER * change || 0);
    for (let halving = 0; halving < HALVINGS; halving++) {
      width /= 2;
      const [left, right] = [f(low + width / 2), f(low + 1.5 * width)];
      const isLeft = Math.abs(first - 2 * left + middle) >= Math.abs(middle - 2 * right + last);
      [low, first, middle, last] = isLeft ? [low, first, left, middle] : [low + width, middle, right, last];
    }
    if (Math.abs(first - 2 * middle + last) > floor) return true;
  }
  return false;
}
