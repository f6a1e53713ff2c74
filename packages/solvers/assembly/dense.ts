// Arguments count doubles from the start of the heap. Inside, positions and strides are in bytes.

/** The tile of C that stays in registers is TILE x TILE: eight of the sixteen that x86-64 has. */
export const TILE: i32 = 4;
/** A TILE x DEPTH sliver of A stays in the first-level cache, and DEPTH x WIDTH of B in the second. */
export const DEPTH: i32 = 256;
export const HEIGHT: i32 = 96;
const WIDTH: i32 = 256;

/** Where the product of one tile is left. */
export const PRODUCT: usize = 1024;
export const PACKED_A: usize = 2048;
const PACKED_B: usize = PACKED_A + 8 * HEIGHT * DEPTH;
/** Where the caller's heap starts. `HEAP_OFFSET` is set by the build, which also tells the caller. */
export const HEAP: usize = HEAP_OFFSET;
if (PACKED_B + 8 * WIDTH * DEPTH > HEAP) ERROR("The packing buffers overlap the heap.");

// A triangular solve works on ever shorter or longer tails of one vector. `dot` and `axpy` pair the numbers from
// the end, so that each load matches an earlier store, and each runs the way that its solve goes through memory.

export function dot(length: i32, x: usize, y: usize): f64 {
  x = HEAP + 8 * (x + length);
  y = HEAP + 8 * (y + length);
  let even = f64x2.splat(0);
  let odd = even;
  for (; length >= 4; length -= 4) {
    odd = addProduct(odd, v128.load((x -= 32), 16), v128.load((y -= 32), 16));
    even = addProduct(even, v128.load(x), v128.load(y));
  }
  const lanes = f64x2.add(even, odd);
  let sum = f64x2.extract_lane(lanes, 0) + f64x2.extract_lane(lanes, 1);
  for (; length > 0; length--) sum += load<f64>((x -= 8)) * load<f64>((y -= 8));
  return sum;
}

export function axpy(length: i32, alpha: f64, x: usize, y: usize): void {
  x = HEAP + 8 * x;
  y = HEAP + 8 * y;
  for (; length % 4 > 0; length--, x += 8, y += 8) store<f64>(y, load<f64>(y) + alpha * load<f64>(x));
  const factor = f64x2.splat(alpha);
  for (; length > 0; length -= 4, x += 32, y += 32) {
    v128.store(y, addProduct(v128.load(y), factor, v128.load(x)));
    v128.store(y, addProduct(v128.load(y, 16), factor, v128.load(x, 16)), 16);
  }
}

export function scale(length: i32, alpha: f64, x: usize): void {
  x = HEAP + 8 * x;
  const factor = f64x2.splat(alpha);
  for (; length >= 2; length -= 2, x += 16) v128.store(x, f64x2.mul(factor, v128.load(x)));
  if (length > 0) store<f64>(x, alpha * load<f64>(x));
}

export function clear(length: usize, x: usize): void {
  // `memory.fill` calls into the engine, which costs more than a short loop.
  if (length > 64) memory.fill(HEAP + 8 * x, 0, 8 * length);
  else for (x *= 8; length > 0; length--, x += 8) store<f64>(x, 0, HEAP);
}

export function packRows(m: i32, n: i32, a: usize, aDown: usize, out: usize): void {
  out = HEAP + 8 * out;
  for (let i = 0; i < m; i++) {
    let from = HEAP + 8 * (a + i * aDown);
    let length = n;
    for (; length >= 2; length -= 2, from += 16, out += 16) v128.store(out, v128.load(from));
    if (length > 0) store<f64>(out, load<f64>(from));
    out += 8 * length;
  }
}

export function addScattered(m: i32, n: i32, a: usize, places: usize): void {
  a = HEAP + 8 * a;
  const rows = HEAP + 4 * places;
  const columns = rows + 4 * m;
  const end = columns + 4 * n;
  for (let i = 0; i < m; i++) {
    const row = HEAP + 8 * load<u32>(rows + 4 * i);
    for (let column = columns; column < end; column += 4, a += 8) {
      const at = row + 8 * load<u32>(column);
      store<f64>(at, load<f64>(at) + load<f64>(a));
    }
  }
}

export function eliminateBelow(m: i32, n: i32, pivot: usize, down: usize): void {
  pivot = HEAP + 8 * pivot;
  const divisor = load<f64>(pivot);
  const end = <usize>(8 * n);
  for (let row = pivot + 8 * down; m > 0; m--, row += 8 * down) {
    const multiplier = load<f64>(row) / divisor;
    store<f64>(row, multiplier);
    for (let j: usize = 8; j <= end; j += 8) {
      store<f64>(row + j, load<f64>(row + j) - multiplier * load<f64>(pivot + j));
    }
  }
}

/** C −= A B by Goto's scheme: blocks of A and B are packed so that the innermost loop reads them in order. */
export function subtractProduct(
  m: i32,
  n: i32,
  k: i32,
  a: usize,
  aDown: usize,
  aAcross: usize,
  b: usize,
  bDown: usize,
  bAcross: usize,
  c: usize,
  cDown: usize,
): void {
  for (let j = 0; j < n; j += WIDTH) {
    const width = min(WIDTH, n - j);
    for (let p = 0; p < k; p += DEPTH) {
      const depth = min(DEPTH, k - p);
      pack(PACKED_B, HEAP + 8 * (b + p * bDown + j * bAcross), width, 8 * bAcross, depth, 8 * bDown);
      for (let i = 0; i < m; i += HEIGHT) {
        const height = min(HEIGHT, m - i);
        pack(PACKED_A, HEAP + 8 * (a + i * aDown + p * aAcross), height, 8 * aDown, depth, 8 * aAcross);
        subtractPacked(height, width, depth, HEAP + 8 * (c + i * cDown + j), 8 * cDown);
      }
    }
  }
}

/** Interleaves `lines` rows or columns, TILE at a time. The last line is repeated to fill the last tile. */
function pack(to: usize, from: usize, lines: i32, lineStride: usize, depth: i32, step: usize): void {
  for (; lines > 0; lines -= TILE, from += TILE * lineStride) {
    const second = min(1, lines - 1) * lineStride;
    const third = min(2, lines - 1) * lineStride;
    const fourth = min(3, lines - 1) * lineStride;
    for (let p = 0, at = from; p < depth; p++, at += step, to += 8 * TILE) {
      store<f64>(to, load<f64>(at));
      store<f64>(to, load<f64>(at + second), 8);
      store<f64>(to, load<f64>(at + third), 16);
      store<f64>(to, load<f64>(at + fourth), 24);
    }
  }
}

function subtractPacked(height: i32, width: i32, depth: i32, c: usize, stride: usize): void {
  for (let i = 0; i < height; i += TILE) {
    const a = PACKED_A + 8 * i * depth;
    for (let j = 0; j < width; j += TILE) {
      multiplyTile(depth, a, PACKED_B + 8 * j * depth, 8 * TILE);
      subtractTile(min(TILE, height - i), width - j, c + i * stride + 8 * j, stride);
    }
  }
}

/** A tile may overhang C. Only its part inside is taken off. */
function subtractTile(height: i32, width: i32, c: usize, stride: usize): void {
  for (let from = PRODUCT; height > 0; height--, c += stride, from += 8 * TILE) {
    if (width >= TILE) {
      v128.store(c, f64x2.sub(v128.load(c), v128.load(from)));
      v128.store(c, f64x2.sub(v128.load(c, 16), v128.load(from, 16)), 16);
    } else for (let j = 0; j < 8 * width; j += 8) store<f64>(c + j, load<f64>(c + j) - load<f64>(from + j));
  }
}

/** The micro-kernel: a sum of `depth` outer products, held as a left and a right pair for each row. */
export function multiplyTile(depth: i32, a: usize, b: usize, bStride: usize): void {
  const zero = f64x2.splat(0);
  let left0 = zero;
  let left1 = zero;
  let left2 = zero;
  let left3 = zero;
  let right0 = zero;
  let right1 = zero;
  let right2 = zero;
  let right3 = zero;
  const end = a + 8 * TILE * depth;
  do {
    const left = v128.load(b);
    const right = v128.load(b, 16);
    let factor = v128.load64_splat(a);
    left0 = addProduct(left0, factor, left);
    right0 = addProduct(right0, factor, right);
    factor = v128.load64_splat(a, 8);
    left1 = addProduct(left1, factor, left);
    right1 = addProduct(right1, factor, right);
    factor = v128.load64_splat(a, 16);
    left2 = addProduct(left2, factor, left);
    right2 = addProduct(right2, factor, right);
    factor = v128.load64_splat(a, 24);
    left3 = addProduct(left3, factor, left);
    right3 = addProduct(right3, factor, right);
    a += 8 * TILE;
    b += bStride;
  } while (a < end);
  storeRow(PRODUCT, left0, right0);
  storeRow(PRODUCT + 8 * TILE, left1, right1);
  storeRow(PRODUCT + 16 * TILE, left2, right2);
  storeRow(PRODUCT + 24 * TILE, left3, right3);
}

function storeRow(at: usize, left: v128, right: v128): void {
  v128.store(at, left);
  v128.store(at, right, 16);
}

function addProduct(sum: v128, x: v128, y: v128): v128 {
  return f64x2.add(sum, f64x2.mul(x, y));
}
