import { BoundSystem, requireRecord, type Params } from "@zeroset/expr";
import type { Constants } from "../blocks/constants.js";
import { lower } from "../blocks/lower.js";
import type { Urgency } from "../machine/kernel.js";
import { ProgramKernels } from "./program-kernels.js";
import type { Kernels } from "./types.js";

interface Settings {
  readonly urgency?: Urgency;
  /** Whether the kernels belong to a compiled system, whose parameters must not change. */
  readonly frozen?: boolean;
  /** The parameters to return to, if not those that the system was bound with. */
  readonly defaults?: Params;
}

/** The kernels of a bound system. */
export class SystemKernels extends ProgramKernels implements Kernels {
  private readonly constants: Constants;
  private readonly defaults: Params;
  /** Whether the parameters differ from the defaults. */
  private overlaid: boolean;
  /** Takes new parameters in place of frozen kernels. */
  private copy: SystemKernels | undefined;
  private readonly frozen: boolean;

  constructor(
    readonly system: BoundSystem,
    { urgency, frozen = false, defaults = system.options.params ?? {} }: Settings = {},
  ) {
    const { program, constants } = lower(system);
    super(program, urgency);
    this.constants = constants;
    this.defaults = defaults;
    this.frozen = frozen;
    this.overlaid = system.options.params !== undefined && system.options.params !== defaults;
  }

  withParams(overlay: Params | undefined): SystemKernels {
    if (overlay === undefined && !this.overlaid) return this;
    if (overlay !== undefined) requireRecord(overlay, "params");
    const params = { ...this.defaults, ...overlay };
    if (this.frozen) return (this.copy = this.copy?.withParams(overlay) ?? this.rebound(params));
    this.overlaid = true;
    if (!this.system.setParams(params)) return this.rebound(params);
    this.constants.refresh();
    this.overlaid = overlay !== undefined;
    return this;
  }

  private rebound(params: Params): SystemKernels {
    const { tree, options } = this.system;
    return new SystemKernels(new BoundSystem(tree, { ...options, params }), { defaults: this.defaults });
  }
}

/**
 * The kernels with the parameters that they were compiled with, overlaid by these. They are the same object,
 * unless a parameter sizes a range or they belong to a compiled system.
 * @internal
 */
export function withParams(kernels: Kernels, params: Params | undefined): Kernels {
  return kernels instanceof SystemKernels ? kernels.withParams(params) : kernels;
}
