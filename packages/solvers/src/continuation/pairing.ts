import type { SparsityPattern } from "@zeroset/autodiff";
import { maximumMatching } from "../linear/matching.js";
import { densePattern } from "../linear/sparse-matrix.js";
import { maxNorm } from "../linear/vector.js";
import type { Model } from "../model/bind.js";
import { inOrderOfText, isPlacedByUser } from "../model/equation-forms.js";
import { submatrix } from "./submatrix.js";

/** A slope below this share of the largest in its row is a zero but for rounding, as a predator's is at rest. */
const NEUTRAL = 1e-9;

interface Pairing {
  readonly states: number[];
  /** −∂fₖ/∂xₖ for each rate. */
  readonly selfDamping: number[];
  /** Only a guess says which equation belongs to which unknown. */
  readonly isDoubtful: boolean;
}

/**
 * Pairs the rates with the unknowns that no constraint holds, in order. Where that order is only the
 * alphabet's, a pairing in which each quantity damps itself is preferred, as in most models each does;
 * then one in which none feeds itself; then the order of the text.
 */
export function pairStates(
  model: Model,
  entries: Float64Array,
  { rates, signs, held }: Record<"rates" | "signs" | "held", readonly number[]>,
  boundary: ReadonlySet<number>,
): Pairing {
  const { pattern } = model.kernels;
  const isHeld = new Set(held);
  const inOrder = Array.from({ length: pattern.rows }, (_, j) => j).filter((j) => !isHeld.has(j));
  const damping = (k: number, j: number): number => {
    const first = pattern.rowStart[rates[k]];
    const at = pattern.columnIndex.subarray(first, pattern.rowStart[rates[k] + 1]).indexOf(j);
    return at < 0 ? 0 : -signs[k] * entries[first + at];
  };
  const dampingOf = (states: readonly number[]): number[] => states.map((j, k) => damping(k, j));
  const selfDamping = dampingOf(inOrder);
  // Both end cells may be written before the cells between them.
  if (rates.some((row, k) => boundary.has(row) && selfDamping[k] === 0)) {
    const ends = [...boundary];
    const interior = rates.filter((row) => !boundary.has(row));
    const own = ownUnknowns(pattern, interior, new Map(ends.map((row) => [row, undefined])));
    if (own?.every((j) => !isHeld.has(j))) {
      const rest = inOrder.filter((j) => !own.includes(j)).reverse();
      const states = rates.map((row) => (boundary.has(row) ? own[ends.indexOf(row)] : (rest.pop() ?? 0)));
      return { states, selfDamping: dampingOf(states), isDoubtful: false };
    }
  }
  const unplaced = inOrder.filter((j) => !isPlacedByUser(model.system, j));
  if (isSequence(unplaced.map((j) => model.unknowns.nameOf(j))))
    return { states: inOrder, selfDamping, isDoubtful: false };

  const written = [...inOrder.filter((j) => !unplaced.includes(j)), ...inOrderOfText(model.system, unplaced)];
  const size = (k: number): number =>
    maxNorm(entries, pattern.rowStart[rates[k]], pattern.rowStart[rates[k] + 1]);
  const states =
    pairWhere(written, (k, j) => damping(k, j) > 0) ??
    pairWhere(written, (k, j) => damping(k, j) >= -NEUTRAL * size(k)) ??
    written;
  return { states, selfDamping: dampingOf(states), isDoubtful: true };
}

/** An order of the unknowns in which each suits the rate in its place: the one given, if that will do. */
function pairWhere(
  unknowns: number[],
  suits: (rate: number, unknown: number) => boolean,
): number[] | undefined {
  if (unknowns.every((j, k) => suits(k, j))) return unknowns;
  const n = unknowns.length;
  const all = [...unknowns.keys()];
  const suited = submatrix(densePattern(n, n), all, all, (at, k) => suits(k, unknowns[at % n]));
  const { size, columnOfRow } = maximumMatching(suited.pattern);
  return size === n ? Array.from(columnOfRow, (k) => unknowns[k]) : undefined;
}

/** Names such as x, y, z or c1, c2, whose order is meant. */
function isSequence(names: readonly string[]): boolean {
  const stems = names.map((name) => name.replace(/_?\d+$/, ""));
  const follows = (stem: string, k: number): boolean =>
    stem.length === 1 && stem.charCodeAt(0) === stems[0].charCodeAt(0) + k;
  return stems.every((stem) => stem === stems[0]) || stems.every(follows);
}

/**
 * The unknown that each definition or boundary row governs: the one it names, else the one that the fewest rates read, as a
 * ghost cell beyond the boundary. Undefined if they cannot each have their own.
 */
export function ownUnknowns(
  pattern: SparsityPattern,
  rates: readonly number[],
  governing: ReadonlyMap<number, number | undefined>,
): number[] | undefined {
  const { rows: n, rowStart, columnIndex } = pattern;
  const columnsOf = (row: number): number[] =>
    [...columnIndex.subarray(rowStart[row], rowStart[row + 1])].filter((j) => j < n);
  const readers = new Int32Array(n + 1);
  for (const row of rates) for (let k = rowStart[row]; k < rowStart[row + 1]; k++) readers[columnIndex[k]]++;
  const candidates = new Set<number>();
  for (const [row, named] of governing) {
    const columns = named === undefined ? columnsOf(row) : [named];
    const fewest = columns.reduce((least, j) => Math.min(least, readers[j]), Infinity);
    for (const j of columns) if (readers[j] === fewest) candidates.add(j);
  }
  const columns = [...candidates];
  const { size, columnOfRow } = maximumMatching(submatrix(pattern, [...governing.keys()], columns).pattern);
  return size === governing.size ? Array.from(columnOfRow, (k) => columns[k]) : undefined;
}
