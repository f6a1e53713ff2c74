import { kernelsFor, withParams, type Kernels, type System } from "@zeroset/autodiff";
import { byName, ZerosetError, type Params, type Point } from "@zeroset/expr";
import { requireDetermined } from "./bind.js";
import { boxFor, type Box } from "./box.js";
import { bindOptionsFor, type ModelOptions } from "./options.js";
import { PointReader } from "./point-reader.js";
import type { Naming, Problem } from "./problem.js";

/** A system of one shape, ready for a solve. It is the same object for as long as the shape is the same. */
export interface Instance {
  readonly problem: Problem;
  readonly naming: Naming;
  readonly box: Box | undefined;
  /** The start of the next solve, which may lie outside the box. */
  readonly start: Float64Array;
  readonly warnings: readonly string[];
}

/** A system that is bound once, and takes other parameters and starts. Each lasts for one solve. */
export interface Prepared {
  setParams(params: Params | undefined): void;
  /** As `setParams`. It is fast while `names` is the same list as at the last call. */
  setParamValues(names: readonly string[], values: Float64Array): void;
  /** The system at the present parameters, with this start laid over the prepared one. */
  instanceAt(start: Point | undefined): Instance;
}

/** A system given as text, prepared for many solves. */
export class PreparedText implements Prepared {
  private kernels: Kernels;
  private instance: Instance;
  private reader: PointReader;

  constructor(
    system: System,
    private readonly options: ModelOptions,
    urgency: "now" | "when-hot",
  ) {
    this.kernels = kernelsFor(system, bindOptionsFor(options), urgency);
    this.instance = instanceOf(this.kernels, options);
    this.reader = new PointReader(this.kernels.system.unknowns);
  }

  setParams(params: Params | undefined): void {
    const kernels = withParams(this.kernels, params);
    if (kernels === this.kernels) return;
    this.instance = instanceOf(kernels, this.options);
    this.reader = new PointReader(kernels.system.unknowns);
    this.kernels = kernels;
  }

  setParamValues(names: readonly string[], values: Float64Array): void {
    this.setParams(names.length > 0 ? byName(names, values) : undefined);
  }

  instanceAt(point: Point | undefined): Instance {
    const { options, instance, reader } = this;
    const { start, box } = instance;
    const { system } = this.kernels;
    const declared = system.start;
    for (let j = 0; j < start.length; j++) start[j] = declared[j];
    if (options.start !== undefined) reader.read(options.start, start);
    if (point !== undefined) reader.read(point, start);
    if (start.length > system.equationCount) requireDetermined(system, options.start, options.bounds, point);
    // Declared bounds may depend on the parameters.
    if (system.lower !== undefined) boxFor(system, options.bounds, box);
    return instance;
  }
}

function instanceOf(kernels: Kernels, options: ModelOptions): Instance {
  const { system } = kernels;
  const { unknowns, warnings } = system;
  if (unknowns.count === 0) throw new ZerosetError("argument", "The system has no unknown to solve for.");
  const box = boxFor(system, options.bounds);
  return { problem: kernels, naming: system, box, start: new Float64Array(unknowns.count), warnings };
}
