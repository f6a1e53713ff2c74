import { isList, requireRecord, describeValue } from "../arguments.js";
import { ZerosetError } from "../error.js";
import { inNaturalOrder } from "../natural-order.js";
import { suggest } from "../suggest.js";
import type { Bounds, NamedValues, Point, Unknowns } from "../types.js";

const NAMES_SHOWN = 8;
/** The names of more unknowns are not made just to be searched. */
const MOST_SEARCHED = 10_000;

/** The first few of some names, for a message. */
export function listNames(count: number, nameOf: (k: number) => string): string {
  const shown = Array.from({ length: Math.min(count, NAMES_SHOWN) }, (_, k) => nameOf(k)).join(", ");
  return count > NAMES_SHOWN ? `${shown} and ${count - NAMES_SHOWN} more` : shown;
}

function positionsNamed(name: string, unknowns: Unknowns, label: string): readonly number[] {
  const positions = unknowns.positionsOf(name);
  if (positions) return positions;
  // With no declaration, x[1] and x[2] are plain names.
  const names = unknowns.count <= MOST_SEARCHED ? unknowns.names : [];
  const elements = inNaturalOrder(names.filter((other) => other.startsWith(`${name}[`)));
  if (elements.length > 0) return elements.flatMap((other) => unknowns.positionsOf(other) ?? []);
  const listed = listNames(unknowns.count, (k) => unknowns.nameOf(k));
  const advice = suggest(name, names) || ` The unknowns are: ${listed}.`;
  throw new ZerosetError("unknown-name", `${label} names "${name}", which is not an unknown.${advice}`);
}

function finite(value: unknown, unknowns: Unknowns, position: number, label: string): number {
  if (typeof value === "number" && Number.isFinite(value)) return value;
  const message = `${label} for "${unknowns.nameOf(position)}" must be a finite number, not ${describeValue(value)}.`;
  throw new ZerosetError("argument", message);
}

/**
 * Writes a point into a vector, over only the unknowns that it names. `label` names it in errors.
 * @internal
 */
export function readPoint(point: Point, unknowns: Unknowns, into: Float64Array, label: string): void {
  if (isList(point)) {
    if (point.length !== unknowns.count) {
      const listed = listNames(unknowns.count, (k) => unknowns.nameOf(k));
      const message = `${label} has ${point.length} values, but there are ${unknowns.count} unknowns: ${listed}.`;
      throw new ZerosetError("shape", message);
    }
    for (let k = 0; k < point.length; k++) into[k] = finite(point[k], unknowns, k, label);
    return;
  }
  requireRecord(point, label);
  const named: NamedValues = point;
  for (const name of Object.keys(named)) {
    const positions = positionsNamed(name, unknowns, label);
    const value = named[name];
    const listed = isList(value);
    if (listed && value.length !== positions.length) {
      throw new ZerosetError(
        "shape",
        `${label} for "${name}" has ${value.length} values, not ${positions.length}.`,
      );
    }
    for (let k = 0; k < positions.length; k++) {
      into[positions[k]] = finite(listed ? value[k] : value, unknowns, positions[k], label);
    }
  }
}

/**
 * Writes bounds into two vectors, over only the unknowns that they name.
 * @internal
 */
export function readBounds(
  bounds: Bounds,
  unknowns: Unknowns,
  lower: Float64Array,
  upper: Float64Array,
  label: string,
): void {
  requireRecord(bounds, label);
  for (const [name, pair] of Object.entries<unknown>(bounds)) {
    const [low, high] = isList(pair) && pair.length === 2 ? [pair[0], pair[1]] : [];
    if (typeof low !== "number" || typeof high !== "number" || !isInterval(low, high)) {
      throw new ZerosetError(
        "argument",
        `${label} for "${name}" must be [lower, upper], with lower <= upper.`,
      );
    }
    for (const position of positionsNamed(name, unknowns, label)) {
      lower[position] = low;
      upper[position] = high;
    }
  }
}

/** Whether some finite number lies between the two. */
export function isInterval(lower: number, upper: number): boolean {
  return lower <= upper && lower < Infinity && upper > -Infinity;
}

/**
 * The values by name, in a plain object in which `__proto__` is only a name.
 * @internal
 */
export function byName(names: readonly string[], x: ArrayLike<number>): Record<string, number> {
  if (names.includes("__proto__")) return Object.fromEntries(names.map((name, k) => [name, x[k]]));
  const record: Record<string, number> = {};
  // The engine caches one key at each store, so the first few have their own.
  if (names.length > 0) record[names[0]] = x[0];
  if (names.length > 1) record[names[1]] = x[1];
  if (names.length > 2) record[names[2]] = x[2];
  for (let k = 3; k < names.length; k++) record[names[k]] = x[k];
  return record;
}
