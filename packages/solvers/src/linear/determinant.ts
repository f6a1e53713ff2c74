/** A product of pivots, kept as a sign and a logarithm so that it cannot overflow. */
export class Determinant {
  sign = 1;
  logAbs = 0;

  multiply(factor: number): void {
    this.sign *= Math.sign(factor);
    this.logAbs += Math.log(Math.abs(factor));
  }

  divide(divisor: number): void {
    this.sign *= Math.sign(divisor);
    this.logAbs -= Math.log(Math.abs(divisor));
  }
}

/** Whether elimination can divide by this number. */
export function isUsablePivot(pivot: number): boolean {
  return pivot !== 0 && Number.isFinite(pivot);
}
