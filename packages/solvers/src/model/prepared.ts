import { paramSetter, withParams, type Kernels } from "@zeroset/autodiff";
import { byName, ZerosetError, type Params, type Point } from "@zeroset/expr";
import { requireDetermined, type Model } from "./bind.js";
import { boxFor, type Box } from "./box.js";
import { NamedNumbers } from "./named-numbers.js";
import type { ModelOptions } from "./options.js";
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

const NO_NAMES: readonly string[] = [];

/** A system given as text, prepared for many solves. */
export class PreparedText implements Prepared {
  private kernels: Kernels;
  private instance: Instance;
  private reader: PointReader;
  /** The parameters last given, and once they have come twice, what sets them in place. */
  private params = new NamedNumbers();
  private setter: ((values: Float64Array) => void) | undefined = undefined;
  private hasSoughtSetter = false;

  constructor(
    model: Model,
    private readonly options: ModelOptions,
  ) {
    this.kernels = model.kernels;
    this.instance = instanceOf(this.kernels, model.box);
    this.reader = new PointReader(model.unknowns);
  }

  setParams(params: Params | undefined): void {
    if (params !== undefined && this.params.read(params)) this.setAgain(this.params.values);
    else this.setAnew(params, params ? Object.keys(params) : NO_NAMES);
  }

  setParamValues(names: readonly string[], values: Float64Array): void {
    if (names.length === 0) this.setAnew(undefined, NO_NAMES);
    else if (names === this.params.names) this.setAgain(values);
    else if (JSON.stringify(names) === JSON.stringify(this.params.names)) {
      this.params = new NamedNumbers(names);
      this.setAgain(values);
    } else this.setAnew(byName(names, values), names);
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

  private setAnew(params: Params | undefined, names: readonly string[]): void {
    if (names !== this.params.names) this.params = new NamedNumbers(names);
    this.setter = undefined;
    this.hasSoughtSetter = false;
    this.overlay(params);
  }

  private setAgain(values: Float64Array): void {
    if (this.setter !== undefined) {
      this.setter(values);
      return;
    }
    const { names } = this.params;
    this.overlay(byName(names, values));
    if (!this.hasSoughtSetter) this.setter = paramSetter(this.kernels, names);
    this.hasSoughtSetter = true;
  }

  private overlay(params: Params | undefined): void {
    const kernels = withParams(this.kernels, params);
    if (kernels === this.kernels) return;
    this.instance = instanceOf(kernels, boxFor(kernels.system, this.options.bounds));
    this.reader = new PointReader(kernels.system.unknowns);
    this.kernels = kernels;
  }
}

function instanceOf(kernels: Kernels, box: Box | undefined): Instance {
  const { system } = kernels;
  const { unknowns, warnings } = system;
  if (unknowns.count === 0) throw new ZerosetError("argument", "The system has no unknown to solve for.");
  return { problem: kernels, naming: system, box, start: new Float64Array(unknowns.count), warnings };
}
