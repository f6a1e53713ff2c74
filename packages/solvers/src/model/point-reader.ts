import { readPoint, type Point, type Unknowns } from "@zeroset/expr";

/** Reads starts as `readPoint` does, and faster where the same names come again with plain numbers. */
export class PointReader {
  /** The keys of the last start given by name, and the position of each, or -1 if it has several. */
  private names: string[] = [];
  private positions: number[] = [];

  constructor(private readonly unknowns: Unknowns) {}

  /** Writes the start over the unknowns that it names. */
  read(start: Point, into: Float64Array): void {
    const isListed = Array.isArray(start) || start instanceof Float64Array;
    if (isListed ? copyList(start, into) : this.copyNamed(start, into)) return;
    readPoint(start, this.unknowns, into, "start");
    if (isListed) return;
    this.names = Object.keys(start);
    this.positions = this.names.map((name) => {
      const positions = this.unknowns.positionsOf(name);
      return positions?.length === 1 ? positions[0] : -1;
    });
  }

  private copyNamed(start: object, into: Float64Array): boolean {
    const { names, positions } = this;
    let count = 0;
    for (const name in start) {
      const value: unknown = start[name as keyof object];
      if (name !== names[count] || positions[count] < 0 || !isFiniteNumber(value)) return false;
      into[positions[count++]] = value;
    }
    return count > 0;
  }
}

export function isFiniteNumber(value: unknown): value is number {
  return Number.isFinite(value);
}

function copyList(start: ArrayLike<unknown>, into: Float64Array): boolean {
  if (start.length !== into.length) return false;
  for (let j = 0; j < into.length; j++) {
    const value = start[j];
    if (!isFiniteNumber(value)) return false;
    into[j] = value;
  }
  return true;
}
