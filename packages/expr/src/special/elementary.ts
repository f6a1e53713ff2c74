// Functions in degrees, and others whose plain formulas would lose digits or exactness.

export function radians(angle: number): number {
  return angle * (Math.PI / 180);
}

export function degrees(angle: number): number {
  return angle * (180 / Math.PI);
}

/** sin(angle + 90°·quarters). The angle is reduced exactly, so multiples of 30° and 45° come out as they should. */
function sine(angle: number, quarters: number): number {
  const turn = angle % 360;
  const nearest = Math.round(turn / 90);
  const rest = turn - 90 * nearest;
  const quadrant = (nearest + quarters) & 3;
  const size = Math.abs(rest);
  const odd = size === 30 ? 0.5 : size === 45 ? Math.cos(radians(size)) : Math.sin(radians(size));
  const value = quadrant & 1 ? Math.cos(radians(size)) : Math.sign(rest) * odd;
  return (quadrant & 2 ? -value : value) + 0;
}

export function sind(angle: number): number {
  return sine(angle, 0);
}

export function cosd(angle: number): number {
  return sine(angle, 1);
}

export function tand(angle: number): number {
  return sind(angle) / cosd(angle) + 0;
}

/** An angle in degrees, made whole if the whole angle has x as its `ratio`: asind(0.5) is 30. */
export function wholeDegrees(angle: number, ratio: (angle: number) => number, x: number): number {
  const whole = Math.round(degrees(angle));
  return ratio(whole) === x ? whole : degrees(angle);
}

/** √(x² − 1), the other leg of a right triangle with hypotenuse |x|. acos(1/x) would lose digits near ±1. */
export function leg(x: number): number {
  return Math.sqrt(Math.abs(x) - 1) * Math.sqrt(Math.abs(x) + 1);
}

/** a − b·floor(a/b), which has the sign of b. */
export function mod(a: number, b: number): number {
  const rest = a % b;
  return rest + (Math.sign(rest) === -Math.sign(b) ? b : 0);
}

/** A half goes away from zero. */
export function round(x: number): number {
  return Math.sign(x) * Math.round(Math.abs(x));
}
