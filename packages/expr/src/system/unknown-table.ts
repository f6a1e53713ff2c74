import { ZerosetError } from "../error.js";
import { suggest } from "../suggest.js";
import type { Family } from "../evaluate/family.js";
import type { Unknowns } from "../types.js";

interface Segment {
  readonly name: string;
  /** Absent for a plain name. */
  readonly family: Family | undefined;
  readonly first: number;
}

/** The unknowns of a system. Each has a slot, in the order they were added, and a position in x. */
export class UnknownTable implements Unknowns {
  count = 0;
  private readonly segments: Segment[] = [];
  private readonly byName = new Map<string, Segment>();
  private allNames: string[] | undefined;
  /** Both absent while positions are slots. */
  private positionOfSlot: Int32Array | undefined;
  private slotAt: Int32Array | undefined;

  get names(): string[] {
    return (this.allNames ??= Array.from({ length: this.count }, (_, position) => this.nameOf(position)));
  }

  /** The plain names and the names of families. */
  get declaredNames(): Iterable<string> {
    return this.byName.keys();
  }

  add(name: string, family?: Family): void {
    const segment = { name, family, first: this.count };
    this.segments.push(segment);
    this.byName.set(name, segment);
    this.count += family?.count ?? 1;
  }

  has(name: string): boolean {
    return this.byName.has(name);
  }

  /** Puts the unknowns in the order of a list that names each once. */
  reorder(variables: readonly string[]): void {
    const positionOfSlot = new Int32Array(this.count).fill(-1);
    const slotAt = new Int32Array(this.count);
    let position = 0;
    for (const name of variables) {
      const slots = this.positionsOf(name);
      if (!slots)
        throw new ZerosetError("unknown-name", `variables lists "${name}", which is not an unknown.`);
      for (const slot of slots) {
        if (positionOfSlot[slot] >= 0) throw new ZerosetError("argument", `variables lists "${name}" twice.`);
        slotAt[position] = slot;
        positionOfSlot[slot] = position++;
      }
    }
    if (position < this.count) {
      const name = this.nameOf(positionOfSlot.indexOf(-1));
      const message = `variables leaves out the unknown "${name}".${suggest(name, variables)}`;
      throw new ZerosetError("unknown-name", message);
    }
    this.positionOfSlot = positionOfSlot;
    this.slotAt = slotAt;
  }

  /** The slot of a plain name or of a family's first element, or -1. */
  firstSlot(name: string): number {
    return this.byName.get(name)?.first ?? -1;
  }

  position(slot: number): number {
    return this.positionOfSlot ? this.positionOfSlot[slot] : slot;
  }

  nameOf(position: number): string {
    const { name, family, offset } = this.locate(position);
    return family?.nameOf(offset) ?? name;
  }

  /** The name that covers a position, and which of its elements is there. */
  locate(position: number): { name: string; family: Family | undefined; offset: number } {
    const { segments } = this;
    const slot = this.slotAt ? this.slotAt[position] : position;
    let [low, high] = [0, segments.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (segments[middle].first <= slot) low = middle;
      else high = middle - 1;
    }
    const { name, family, first } = segments[low];
    return { name, family, offset: slot - first };
  }

  positionsOf(name: string): readonly number[] | undefined {
    const whole = this.byName.get(name);
    if (whole) {
      const positions: number[] = [];
      for (let k = 0; k < (whole.family?.count ?? 1); k++) positions.push(this.position(whole.first + k));
      return positions;
    }
    const element = /^(.+)\[([-\d, ]+)\]$/.exec(name);
    if (!element) return undefined;
    const segment = this.byName.get(element[1]);
    const offset = segment?.family?.offsetOf(element[2].split(",").map(Number)) ?? -1;
    return segment && offset >= 0 ? [this.position(segment.first + offset)] : undefined;
  }
}

/**
 * Unknowns that are a plain list of names.
 * @internal
 */
export function listedUnknowns(names: readonly string[]): Unknowns {
  const table = new UnknownTable();
  for (const name of names) {
    if (table.has(name)) throw new ZerosetError("argument", `variables lists "${name}" twice.`);
    table.add(name);
  }
  return table;
}
