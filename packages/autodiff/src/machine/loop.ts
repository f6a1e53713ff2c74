import type { IndexMap } from "./index-map.js";
import type { Tape } from "./tape.js";

/** A place in memory for each instance: in an argument of the kernel (0 to 3), or in a fixed array. */
export interface Access {
  readonly array: number | Float64Array;
  readonly at: IndexMap;
}

export interface Store extends Access {
  /** Whether to add to what is there. */
  readonly adds: boolean;
  /** The order of a derivative, which is then kept from being lost to an intermediate's overflow or underflow. */
  readonly derivative?: number;
}

/** A tape to run once for each instance. The generator and the interpreter both take this. */
export interface Loop {
  readonly tape: Tape;
  readonly count: number;
  /** One for each input of the tape, and one for each output. */
  readonly loads: readonly Access[];
  readonly stores: readonly Store[];
  /** Whether to take the instances from last to first. */
  readonly backward: boolean;
}

export type Kernel = (a0: Float64Array, a1: Float64Array, a2: Float64Array, a3: Float64Array) => void;
