import type { Hessian } from "../iteration/objective/hessian.js";
import { HessianProducts } from "./hessian/hessian-products.js";
import { SLIGHT_SHIFT } from "./hessian/shift.js";
import { Bfgs } from "./methods/bfgs.js";
import { FULL_MEMORY } from "./methods/inverse-hessian.js";
import type { Method } from "./methods/method.js";
import { Newton } from "./methods/newton.js";
import { Steepest } from "./methods/steepest.js";
import type { MinimizeMethod } from "./types.js";
import type { WolfeLineSearch } from "./wolfe-line-search.js";

/** A method, which runs until it can go no further or has made so many steps. */
export interface Stage {
  readonly method: Method;
  readonly steps: number;
}

/** A named method, or "auto" made to begin with BFGS. */
export type Strategy = MinimizeMethod | "bfgs-first";

/** Newton's method settles a function that is nearly quadratic, such as one with penalties, in this many steps. */
const QUADRATIC_STEPS = 10;
/** Limited-memory BFGS hands over to Newton's method after this many steps. */
const LIMITED_MEMORY_STEPS = 300;

/** The methods of a strategy, in turn. The last has no limit. */
export function stagesOf(strategy: Strategy, lineSearch: WolfeLineSearch, hessian: Hessian): Stage[] {
  const { n, model } = lineSearch.objective;
  if (strategy === "steepest-descent") return [{ method: new Steepest(lineSearch), steps: Infinity }];
  if (strategy === "bfgs") return [{ method: new Bfgs(lineSearch), steps: Infinity }];
  const newton = { method: new Newton(lineSearch, hessian), steps: Infinity };
  const isCostly = hessian instanceof HessianProducts || model.smoothness === "unknown";
  if (strategy === "newton" || (strategy === "auto" && model.smoothness === "smooth" && !isCostly))
    return [newton];

  const bfgs = { method: new Bfgs(lineSearch), steps: n > FULL_MEMORY ? LIMITED_MEMORY_STEPS : Infinity };
  if (strategy === "bfgs-first") return [bfgs, newton];
  // Second derivatives say nothing about kinks, and far from a minimum are not worth many gradients each.
  // So Newton's method opens only for as long as f is convex.
  const steps = isCostly || model.smoothness === "kinked" ? QUADRATIC_STEPS : LIMITED_MEMORY_STEPS;
  const maxShift = hessian instanceof HessianProducts ? SLIGHT_SHIFT : 0;
  return [{ method: new Newton(lineSearch, hessian, maxShift), steps }, bfgs, newton];
}
