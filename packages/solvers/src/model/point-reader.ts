import { readPoint, type Point, type Unknowns } from "@zeroset/expr";
import { isFiniteNumber, NamedNumbers } from "./named-numbers.js";

/** Reads starts as `readPoint` does, and faster where they are lists, or the same single unknowns each time. */
export class PointReader {
  private named = new NamedNumbers();
  private positions: number[] = [];

  constructor(private readonly unknowns: Unknowns) {}

  /** Writes the start over the unknowns that it names. */
  read(start: Point, into: Float64Array): void {
    const isListed = Array.isArray(start) || start instanceof Float64Array;
    if (isListed ? copyList(start, into) : this.copyNamed(start, into)) return;
    readPoint(start, this.unknowns, into, "start");
    if (isListed) return;
    const names = Object.keys(start);
    const positions = names.map((name) => this.unknowns.positionsOf(name) ?? []);
    if (positions.some(({ length }) => length !== 1)) return;
    this.named = new NamedNumbers(names);
    this.positions = positions.flat();
  }

  private copyNamed(start: object, into: Float64Array): boolean {
    const { named, positions } = this;
    if (!named.read(start)) return false;
    for (let k = 0; k < positions.length; k++) into[positions[k]] = named.values[k];
    return true;
  }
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
