// Supernodal elimination. ../src/linear/dense/panels.ts describes the heap, and holds the plain twins.
import { addScattered, axpy, clear, dot, HEAP, subtractProduct } from "./dense";

declare function checkpoint(work: f64): void;

/** Rows factored without a matrix product. */
const LEAF: i32 = 4;
/** Rows updated by one matrix product: strips skip most of what lies below the diagonal. */
const STRIP: i32 = 96;
/** Updates of fewer multiplications are not worth reporting. */
const CHECKED_WORK: f64 = 1e4;

/** A record in the heap. A finished panel waits, in a linked list, at the next supernode that it reaches. */
@unmanaged
class Supernode {
  first: i32;
  columns: i32;
  panel: i32;
  waiting: usize;
  next: usize;
  /** How many of its columns have been passed on. */
  reached: i32;
}

let order: i32;
let lower: i32;
let scratch: i32;
let maxGrowth: f64;
let positiveOnly: bool;

function get(at: i32): f64 {
  return load<f64>(8 * at, HEAP);
}
function set(at: i32, value: f64): void {
  store<f64>(8 * at, value, HEAP);
}
function integer(at: i32): i32 {
  return load<i32>(4 * at, HEAP);
}
function setInteger(at: i32, value: i32): void {
  store<i32>(4 * at, value, HEAP);
}
function supernodeOf(step: i32): Supernode {
  return changetype<Supernode>(HEAP + 16 * order + offsetof<Supernode>() * integer(2 * order + step));
}
function after(s: Supernode): Supernode {
  return changetype<Supernode>(changetype<usize>(s) + offsetof<Supernode>());
}
function heightOf(s: Supernode): i32 {
  return after(s).first - s.first;
}
function widthOf(s: Supernode): i32 {
  return after(s).columns - s.columns;
}
/** The place in the panel at work of the column listed at `at`. */
function placeOf(at: i32): i32 {
  return integer(3 * order + integer(at));
}

/** Left-looking (Ng and Peyton): each panel takes the updates of those before it, and is then factored. */
export function factorPanels(n: i32, triangle: i32, growth: f64, positive: bool): bool {
  begin(n, triangle);
  maxGrowth = growth;
  positiveOnly = positive;
  for (let s = supernodeOf(0); s.first < n; s = after(s)) s.waiting = 0;
  for (let s = supernodeOf(0); s.first < n; s = after(s)) {
    for (let j = 0; j < widthOf(s); j++) setInteger(3 * n + integer(s.columns + j), j);
    while (s.waiting) {
      const source = changetype<Supernode>(s.waiting);
      s.waiting = source.next;
      let end = source.reached;
      while (end < widthOf(source) && integer(source.columns + end) < after(s).first) end++;
      update(source, 0, heightOf(source), s, source.reached, end);
      wait(source, end);
    }
    if (!factorRows(s, 0, heightOf(s))) return false;
    wait(s, heightOf(s));
  }
  return true;
}

/** Each supernode's part of the vector is gathered, so that the inner loops are dense. */
export function solvePanels(n: i32, triangle: i32): void {
  begin(n, triangle);
  const local = scratch;
  for (let s = supernodeOf(0); s.first < n; s = after(s)) {
    const width = widthOf(s);
    for (let j = 0; j < width; j++) set(local + j, get(integer(s.columns + j)));
    for (let r = 0, diagonal = s.panel; r < heightOf(s); r++, diagonal += width + 1)
      axpy(width - r - 1, -get(local + r) / get(diagonal), triangle + diagonal + 1, local + r + 1);
    for (let j = 0; j < width; j++) set(integer(s.columns + j), get(local + j));
  }
  for (let step = n; step > 0;) {
    const s = supernodeOf(step - 1);
    const width = widthOf(s);
    for (let j = heightOf(s); j < width; j++) set(local + j, get(integer(s.columns + j)));
    while (step > s.first) {
      const r = --step - s.first;
      const diagonal = s.panel + r * width + r;
      const value = (get(step) - dot(width - r - 1, diagonal + 1, local + r + 1)) / get(diagonal);
      set(local + r, value);
      set(step, value);
    }
  }
}

function begin(n: i32, triangle: i32): void {
  order = n;
  lower = triangle;
  scratch = after(supernodeOf(n - 1)).panel + triangle;
}

function wait(s: Supernode, reached: i32): void {
  if (reached === widthOf(s)) return;
  const target = supernodeOf(integer(s.columns + reached));
  s.reached = reached;
  s.next = target.waiting;
  target.waiting = changetype<usize>(s);
}

/** Finishes rows `from` to `to - 1` of a panel by halves, given that earlier rows have been taken off. */
function factorRows(s: Supernode, from: i32, to: i32): bool {
  if (to - from > LEAF) {
    const middle = from + LEAF * ((to - from + 2 * LEAF - 1) / (2 * LEAF));
    if (!factorRows(s, from, middle)) return false;
    update(s, from, middle, s, middle, to);
    return factorRows(s, middle, to);
  }
  const width = widthOf(s);
  for (let r = from; r < to; r++) {
    const diagonal = s.panel + r * width + r;
    const pivot = get(diagonal);
    const size = positiveOnly ? pivot : abs(pivot);
    const row = dot(width - r - 1, diagonal + 1, diagonal + 1);
    const column = lower ? dot(width - r - 1, lower + diagonal + 1, lower + diagonal + 1) : row;
    if (!(size > get(s.first + r) && sqrt(row * column) <= maxGrowth * size)) return false;
    for (let i = 1; r + i < to; i++) {
      const at = diagonal + i;
      axpy(width - r - i, -get(lower + at) / pivot, at, at + i * width);
      if (lower) axpy(width - r - i, -get(at) / pivot, lower + at, lower + at + i * width);
    }
  }
  return true;
}

/** Takes rows `from` to `to - 1` of a panel off the target's rows that its columns `left` to `right - 1` name. */
function update(source: Supernode, from: i32, to: i32, target: Supernode, left: i32, right: i32): void {
  for (; left < right; left += STRIP) {
    const rows = min(STRIP, right - left);
    updateStrip(source, from, to - from, target, left, rows, 0);
    if (lower) updateStrip(source, from, to - from, target, left, rows, lower);
  }
}

/** U₂₂ −= L₂₁ D₁⁻¹ U₁₂ where `side` is 0, and the same for Lᵀ where it is `lower`. */
function updateStrip(
  source: Supernode,
  from: i32,
  depth: i32,
  target: Supernode,
  left: i32,
  rows: i32,
  side: i32,
): void {
  const width = widthOf(source);
  const length = width - left;
  const multipliers = scratch;
  const first = source.panel + from * width;
  for (let r = 0, row = first; r < depth; r++, row += width) {
    const inverse = 1 / get(row + from + r);
    for (let i = 0; i < rows; i++)
      set(multipliers + r * rows + i, get(lower - side + row + left + i) * inverse);
  }

  const corner = side + first + left;
  const work = <f64>depth * rows * length;
  if (work > CHECKED_WORK) checkpoint(work);
  const origin = side + target.panel;
  const down = widthOf(target);
  const isOwn = source === target;
  const product = isOwn ? origin + left * down + left : multipliers + depth * rows;
  if (!isOwn) clear(rows * length, product);
  subtractProduct(
    rows,
    length,
    depth,
    multipliers,
    1,
    rows,
    corner,
    width,
    1,
    product,
    isOwn ? down : length,
  );
  if (isOwn) return;
  const places = 2 * (product + rows * length);
  for (let j = 0; j < length; j++) {
    const place = placeOf(source.columns + left + j);
    if (j < rows) setInteger(places + j, origin + place * down);
    setInteger(places + rows + j, place);
  }
  addScattered(rows, length, product, places);
}
