/** An unknown this many times its typical size, or this large if that is below 1, has run off to infinity. */
const RUNAWAY = 1e12;

/** The size against which a change in each unknown is measured: |xⱼ|, but no less than its typical size. */
export class Scale {
  /** A method that learns better sizes as it goes may write them here. */
  readonly typical: Float64Array;

  constructor(unknowns: number) {
    this.typical = new Float64Array(unknowns);
  }

  /** Takes the typical sizes from a start: |start|, or 1 where that is 0. */
  adopt(start: Float64Array): this {
    const { typical } = this;
    for (let j = 0; j < typical.length; j++) typical[j] = start[j] === 0 ? 1 : Math.abs(start[j]);
    return this;
  }

  /** Raises the typical sizes to those at x, up to 1. */
  visit(x: Float64Array): void {
    const { typical } = this;
    for (let j = 0; j < typical.length; j++)
      if (typical[j] < 1) typical[j] = Math.min(Math.max(typical[j], Math.abs(x[j])), 1);
  }

  /** The size of unknown j at a value. One that has only been zero has size 1. */
  size(value: number, j: number): number {
    const magnitude = Math.abs(value);
    const typical = this.typical[j];
    return magnitude > typical ? magnitude : typical || 1;
  }

  /** The size by which to explore near a value. A huge start says nothing of the features there, nor a tiny one of those at zero. */
  fineSize(value: number, j: number): number {
    return value === 0 ? 1 : Math.max(Math.abs(value), Math.min(this.typical[j], 1));
  }

  /** Writes the size of each unknown at x. */
  sizesAt(x: Float64Array, out: Float64Array): void {
    for (let j = 0; j < x.length; j++) out[j] = this.size(x[j], j);
  }

  /** max |δⱼ| / sizeⱼ, with the sizes at x. NaN if any δⱼ is. */
  relativeSize(delta: Float64Array, x: Float64Array): number {
    let largest = 0;
    for (let j = 0; j < x.length; j++) largest = Math.max(largest, Math.abs(delta[j]) / this.size(x[j], j));
    return largest;
  }

  /** max |yⱼ − xⱼ| / sizeⱼ, with the sizes at x. */
  relativeDistance(x: Float64Array, y: Float64Array): number {
    let largest = 0;
    for (let j = 0; j < x.length; j++)
      largest = Math.max(largest, Math.abs(y[j] - x[j]) / this.size(x[j], j));
    return largest;
  }

  /** Whether x has grown out of all proportion to the start. */
  hasRunAway(x: Float64Array): boolean {
    return x.some((value, j) => Math.abs(value) > RUNAWAY * Math.max(this.typical[j], 1));
  }
}
