/** Numbers by name, for a caller that sends the same names again and again. */
export class NamedNumbers {
  readonly values: Float64Array;

  constructor(readonly names: readonly string[] = []) {
    this.values = new Float64Array(names.length);
  }

  /** Reads a record into `values`, if it holds just these names, in this order, with finite numbers. */
  read(record: object): boolean {
    const { names, values } = this;
    let count = 0;
    for (const name in record) {
      const value: unknown = record[name as keyof object];
      if (name !== names[count] || !isFiniteNumber(value)) return false;
      values[count++] = value;
    }
    return count > 0 && count === names.length;
  }
}

export function isFiniteNumber(value: unknown): value is number {
  return Number.isFinite(value);
}
