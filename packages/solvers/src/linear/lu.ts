import type { SparsityPattern } from "@zeroset/autodiff";
import { SmallLu } from "./dense/small-lu.js";
import type { Lu } from "./types.js";

/** The LU factorisation that suits a square pattern. */
export function createLu(pattern: SparsityPattern): Lu {
  return new SmallLu(pattern);
}
