import { ParsedSystem, bind, byName, requireRecord, setParams } from "@zeroset/expr";
import type { BoundSystem, Params } from "@zeroset/expr";
import type { Constants } from "../blocks/constants.js";
import { lower } from "../blocks/lower.js";
import { affineRows } from "../blocks/affine.js";
import type { Program } from "../blocks/program.js";
import type { Urgency } from "../machine/kernel.js";
import { ProgramKernels } from "./program-kernels.js";
import { Subsystems } from "./subsystems.js";
import type { Kernels, Subsystem } from "./types.js";

interface Settings {
  readonly urgency?: Urgency;
  /** Whether the kernels belong to a compiled system, whose parameters must not change. */
  readonly frozen?: boolean;
  /** The parameters to return to, if not those that the system was bound with. */
  readonly defaults?: Params;
}

type Setter = (values: Float64Array) => void;

/** The kernels of a bound system. */
export class SystemKernels extends ProgramKernels implements Kernels {
  readonly lowered: Program;
  subsystems: Subsystems | undefined;
  private readonly constants: Constants;
  private readonly defaults: Params;
  /** Whether the parameters differ from the defaults. */
  private overlaid: boolean;
  /** The revision of the parameters that the constants were last computed for. */
  private refreshedAt: number;
  /** Takes new parameters in place of frozen kernels. */
  private copy: SystemKernels | undefined;
  private readonly frozen: boolean;

  constructor(
    readonly system: BoundSystem,
    { urgency, frozen = false, defaults }: Settings = {},
  ) {
    const { program, constants } = lower(system);
    super(program, urgency);
    this.lowered = program;
    this.constants = constants;
    this.defaults = defaults ?? (system.options.params ? system.parameters.overrides : {});
    this.frozen = frozen;
    this.refreshedAt = system.parameters.revision;
    this.overlaid = defaults !== undefined;
  }

  withParams(overlay: Params | undefined): SystemKernels {
    if (overlay === undefined && !this.overlaid) return this;
    if (overlay !== undefined) requireRecord(overlay, "params");
    const params = { ...this.defaults, ...overlay };
    if (this.frozen) return (this.copy = this.copy?.withParams(overlay) ?? this.rebound(params));
    const { parameters } = this.system;
    // A setter, or a change that was refused, may have left any constant behind.
    const wasCurrent = parameters.revision === this.refreshedAt;
    this.overlaid = true;
    const changed = setParams(this.system, params);
    if (!changed) return this.rebound(params);
    this.constants.refresh(wasCurrent ? changed : undefined);
    this.refreshedAt = parameters.revision;
    this.overlaid = overlay !== undefined;
    return this;
  }

  paramSetter(names: readonly string[]): Setter | undefined {
    const { parameters } = this.system;
    let set = this.frozen ? undefined : this.constants.setter(names);
    if (!set) return undefined;
    let served = parameters.all;
    return (values) => {
      if (served !== parameters.all) {
        this.withParams(byName(names, values));
        [set, served] = [this.constants.setter(names), parameters.all];
      }
      set?.(values);
    };
  }

  private rebound(params: Params): SystemKernels {
    const { tree, options } = this.system;
    return new SystemKernels(bind(new ParsedSystem(tree), { ...options, params }), {
      defaults: this.defaults,
    });
  }
}

/**
 * The kernels with the parameters that they were compiled with, overlaid by these. They are the same object,
 * unless a parameter shapes the system or they belong to a compiled system.
 * @internal
 */
export function withParams(kernels: Kernels, params: Params | undefined): Kernels {
  return kernels instanceof SystemKernels ? kernels.withParams(params) : kernels;
}

/**
 * For kernels that `withParams` has just returned for these names: a function that does the same for new values,
 * in place and with no allocation. Undefined if a name is a list's, or shapes the system.
 * @internal
 */
export function paramSetter(kernels: Kernels, names: readonly string[]): Setter | undefined {
  return kernels instanceof SystemKernels ? kernels.paramSetter(names) : undefined;
}

/**
 * Kernels whose rows are the `let`s of a system, in the order of its `outputs.names`.
 * After its parameters have changed in place, `refresh` makes them follow.
 * @internal
 */
export function outputKernels(system: BoundSystem): Omit<Kernels, "system"> & { refresh(): void } {
  const { program, constants } = lower(system, system.outputs.equations);
  return Object.assign(new ProgramKernels(program, "when-hot"), {
    refresh: () => {
      constants.refresh();
    },
  });
}

/**
 * These rows as a system in just these unknowns, at the present parameters. The other unknowns are read from `held`
 * at each call. After the first, making one and calling it cost what those rows do.
 * @internal
 */
export function subsystem(
  kernels: Kernels,
  rows: ArrayLike<number>,
  columns: ArrayLike<number>,
  held: Float64Array,
): Subsystem | undefined {
  if (!(kernels instanceof SystemKernels)) return undefined;
  return (kernels.subsystems ??= new Subsystems(kernels.lowered)).of(rows, columns, held);
}

/**
 * 1 for each equation that is certainly affine in the unknowns.
 * @internal
 */
export function linearRows(kernels: Kernels): Uint8Array | undefined {
  return kernels instanceof SystemKernels ? affineRows(kernels.lowered) : undefined;
}
