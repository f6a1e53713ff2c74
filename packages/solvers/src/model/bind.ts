import { bindSystem, kernelsOf, type Kernels, type System } from "@zeroset/autodiff";
import { isList, readPoint, type BindOptions, type BoundSystem, type Unknowns } from "@zeroset/expr";
import { boxFor, project, type Box } from "./box.js";
import { bindOptionsFor, namesIn, type ModelOptions } from "./options.js";

/** The unknowns of a system, with any start and bounds that its text declares. */
export interface Declarations {
  readonly unknowns: Unknowns;
  readonly start?: Float64Array;
  readonly lower?: Float64Array;
  readonly upper?: Float64Array;
}

/** Where a method starts, and where it may go. */
export interface Region {
  /** In the box. */
  readonly start: Float64Array;
  readonly box: Box | undefined;
}

/** A system with its names settled, and the caller's start and bounds laid over those of the text. */
export class Model implements Region {
  readonly unknowns: Unknowns;
  readonly warnings: readonly string[];
  readonly start: Float64Array;
  readonly box: Box | undefined;
  private compiled: Kernels | undefined = undefined;

  constructor(
    readonly system: BoundSystem,
    options: ModelOptions,
    private readonly urgency: BindSettings["urgency"],
  ) {
    this.unknowns = system.unknowns;
    this.warnings = system.warnings;
    // A list that fits the equations but not the unknowns may tell of a function that was read as a name.
    const isSuspect = isList(options.start) && options.start.length === system.equationCount;
    if (isSuspect && system.warnings.length > 0) system.requireDetermined();
    ({ start: this.start, box: this.box } = regionOf(system, options));
  }

  /** Compiled on first use. */
  get kernels(): Kernels {
    return (this.compiled ??= kernelsOf(this.system, this.urgency));
  }
}

/** What an entry point adds to its caller's options. */
export interface BindSettings extends BindOptions {
  /** For one use of a small system, "when-hot" is faster than generating code at once. */
  readonly urgency?: "now" | "when-hot";
}

/** Settles the names, start and bounds of a system. Every entry point begins here. */
export function bind(system: System, options: ModelOptions, { urgency, ...more }: BindSettings = {}): Model {
  return new Model(bindSystem(system, bindOptionsFor(options, more)), options, urgency);
}

/** The caller's start and bounds, laid over those declared. */
export function regionOf(declared: Declarations, options: ModelOptions): Region {
  const box = boxFor(declared, options.bounds);
  const start = declared.start?.slice() ?? new Float64Array(declared.unknowns.count).fill(1);
  if (options.start !== undefined) readPoint(options.start, declared.unknowns, start, "start");
  project(start, box);
  return { start, box };
}

/** Refuses a surplus of unknowns that the caller has not named: they are probably slips. A list names them all. */
export function requireDetermined(system: BoundSystem, ...given: ModelOptions["start"][]): void {
  if (!given.some(isList)) system.requireDetermined(given.flatMap(namesIn));
}
