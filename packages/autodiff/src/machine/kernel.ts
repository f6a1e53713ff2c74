import { generate } from "./generator.js";
import { interpret } from "./interpreter.js";
import type { Kernel, Loop } from "./loop.js";

/** V8 does not optimise a much larger function, and its bytecode is slower than our interpreter. */
const LARGEST_GENERATED = 2000;
/** Instances to interpret before generating code is worth its cost. */
const WARM_UP = 100;
/** V8 runs a long function as slow bytecode for thousands of calls, so it takes many more to pay. */
const LONG = 200;
const LONG_WARM_UP = 10_000;

/**
 * When to generate code: at once, or once the kernel has been used enough to pay for it. Never generating
 * gives the same results.
 */
export type Urgency = "now" | "when-hot" | "never";

export function createKernel(loop: Loop, urgency: Urgency): Kernel {
  const size = loop.tape.instructions.length + loop.loads.length + loop.stores.length;
  if (urgency === "never" || size > LARGEST_GENERATED) return interpret(loop);
  if (urgency === "now" || loop.count >= WARM_UP) return generate(loop) ?? interpret(loop);
  let kernel = interpret(loop);
  let callsLeft = Math.ceil((size > LONG ? LONG_WARM_UP : WARM_UP) / loop.count);
  return (a0, a1, a2, a3) => {
    if (callsLeft > 0 && --callsLeft === 0) kernel = generate(loop) ?? kernel;
    kernel(a0, a1, a2, a3);
  };
}
