// The allocator behind `new`. It only moves a mark up, and the caller moves it back.
import { HEAP } from "./dense";

/** Throws, so that the caller can try again in more memory. */
declare function overflow(): void;

let top: usize = HEAP;
/** Memory from here on has never been used. It is zero, and takes no room until it is written. */
let untouched: usize = HEAP;

/** The address of so many zero bytes. */
export function allocate(bytes: f64): usize {
  const at = top;
  if (at + bytes + 8 > 65536.0 * memory.size()) overflow();
  top += (<usize>bytes + 7) & ~7;
  memory.fill(at, 0, min(top, untouched) - at);
  untouched = max(top, untouched);
  return at;
}

/** An array is the address of its first element. Its length lies just before that. */
export function allocateArray(length: i32, elementBytes: i32): usize {
  const at = allocate(8 + <f64>length * elementBytes);
  store<i32>(at, length, 4);
  return at + 8;
}

/** Frees everything from this address on. */
export function release(at: usize): void {
  top = at;
}
