// The update of one supernode by another. Most are small, so it packs only the multipliers, and adds each tile
// of the product straight to its scattered places.
import { DEPTH, HEIGHT, multiplyTile, PACKED_A, PRODUCT, TILE } from "./dense";

/** The twin of ../src/linear/dense/trapezoid.ts. Places and strides are in bytes, except those in the two lists. */
export function subtractScattered(
  m: i32,
  n: i32,
  k: i32,
  heap: usize,
  pivot: usize,
  l: usize,
  u: usize,
  stride: usize,
  rows: usize,
  columns: usize,
): void {
  for (let p = 0; p < k; p += DEPTH) {
    const depth = min(DEPTH, k - p);
    for (let top = 0; top < m; top += HEIGHT) {
      const bottom = min(top + HEIGHT, m);
      packMultipliers(bottom - top, depth, pivot + p * (stride + 8), l + p * stride + 8 * top, stride);
      for (let j = top; j < n; j += TILE) {
        for (let i = top, a = PACKED_A; i < bottom && i <= j; i += TILE, a += 8 * TILE * depth) {
          multiplyTile(depth, a, u + p * stride + 8 * j, stride);
          scatterTile(min(TILE, m - i), n - j, heap, rows + 4 * i, columns + 4 * j);
        }
      }
    }
  }
}

/** Interleaves the columns of L D⁻¹, TILE rows at a time. */
function packMultipliers(height: i32, depth: i32, pivot: usize, from: usize, stride: usize): void {
  for (let p = 0; p < depth; p++, pivot += stride + 8, from += stride) {
    const inverse = f64x2.splat(1 / load<f64>(pivot));
    for (let i = 0, to = PACKED_A + 8 * TILE * p; i < height; i += TILE, to += 8 * TILE * depth) {
      v128.store(to, f64x2.mul(inverse, v128.load(from + 8 * i)));
      v128.store(to, f64x2.mul(inverse, v128.load(from + 8 * i, 16)), 16);
    }
  }
}

/** A tile may overhang the product. What is read and computed there is never stored. */
function scatterTile(height: i32, width: i32, heap: usize, rows: usize, columns: usize): void {
  const first = heap + 8 * load<u32>(columns);
  const second = heap + 8 * load<u32>(columns, 4);
  const third = heap + 8 * load<u32>(columns, 8);
  const fourth = heap + 8 * load<u32>(columns, 12);
  for (let from = PRODUCT; height > 0; height--, rows += 4, from += 8 * TILE) {
    const row = 8 * load<u32>(rows);
    subtract(row + first, load<f64>(from));
    if (width > 1) subtract(row + second, load<f64>(from, 8));
    if (width > 2) subtract(row + third, load<f64>(from, 16));
    if (width > 3) subtract(row + fourth, load<f64>(from, 24));
  }
}

function subtract(at: usize, value: f64): void {
  store<f64>(at, load<f64>(at) - value);
}
