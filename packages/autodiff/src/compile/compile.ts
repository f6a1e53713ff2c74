import { ParsedSystem, bind, checkKeys, checkOptionTypes, keepsReading } from "@zeroset/expr";
import type { BindOptions, BoundSystem, Functions, Params, SystemText } from "@zeroset/expr";
import type { Urgency } from "../machine/kernel.js";
import { CompiledSystem } from "./compiled-system.js";
import { SystemKernels } from "./system-kernels.js";
import type { Kernels } from "./types.js";

export { CompiledSystem, modeOf, type ModeOptions } from "./compiled-system.js";

/** Equations as one text, as a list of texts, parsed, or compiled. */
export type System = SystemText | CompiledSystem;

export interface CompileOptions {
  /** All the unknowns, in the order wanted. */
  readonly variables?: readonly string[];
  /** Values for parameters and knowns, and for free names that are to be constants. */
  readonly params?: Params;
  /** Your own code, which the text may call. */
  readonly functions?: Functions;
  /** Names that are unknowns of yours, be they `e` or `gamma`. */
  readonly given?: readonly string[];
  /** Parameters and knowns to make the last unknowns. A known loses its equation. */
  readonly free?: readonly string[];
}

/**
 * The bound system of a compiled one holds its kernels. A WeakMap would do, but its entries outlive the young
 * generation, which triples the cost of compiling a small system.
 */
type Compilable = BoundSystem & { compiledKernels?: Kernels };

/**
 * Compiles a system. Given a compiled one and new `params`, it reuses the generated code.
 * @example
 * compile("x^2 + y^2 = 4; x*y = 1").jacobian({ x: 2, y: 0.5 }); // [[4, 1], [0.5, 2]]
 */
export function compile(system: System, options: CompileOptions = {}): CompiledSystem {
  checkKeys("compile", options, ["variables", "params", "functions", "given", "free"]);
  const bound: Compilable = bindSystem(system, options);
  return new CompiledSystem((bound.compiledKernels ??= new SystemKernels(bound, { frozen: true })));
}

/**
 * Settles the names of any kind of system. A compiled one keeps its options, under the new ones.
 * @internal
 */
export function bindSystem(system: System, options: BindOptions = {}): BoundSystem {
  if (!(system instanceof CompiledSystem)) return bind(system, options);
  checkOptionTypes(options);
  const old = system.kernels.system;
  const { params, functions, given = [], free, columns, holdKnowns, purpose } = options;
  const isPlain = !options.variables && !params && !functions && !free && !columns && !holdKnowns;
  if (isPlain && purpose !== "fit" && keepsReading(old, options)) return old;
  const staysUnknown = (name: string): boolean =>
    !Object.hasOwn(params ?? {}, name) || old.tree.knowns.has(name);
  return bind(new ParsedSystem(old.tree), {
    ...options,
    variables: options.variables ?? old.options.variables?.filter(staysUnknown),
    params: { ...old.parameters.overrides, ...params },
    functions: (old.options.functions ?? functions) && { ...old.options.functions, ...functions },
    given: [...(old.options.given ?? []), ...given],
    free: old.options.free ? [...new Set([...old.options.free, ...(free ?? [])])] : free,
  });
}

/**
 * The kernels of a bound system. For one use of a small one, "when-hot" is faster than generating code.
 * @internal
 */
export function kernelsOf(system: BoundSystem, urgency?: Urgency): Kernels {
  return (system as Compilable).compiledKernels ?? new SystemKernels(system, { urgency });
}

/** @internal */
export function kernelsFor(system: System, options: BindOptions = {}, urgency?: Urgency): Kernels {
  return kernelsOf(bindSystem(system, options), urgency);
}
