import { byInverse, requireOperands, type Enclose, type Narrow } from "./registers.js";

export interface Rule {
  readonly enclose: Enclose;
  readonly narrow: Narrow;
  /** The operator can have a value where an operand has none, so `enclose` returns all the faults itself. */
  readonly lazy: boolean;
}

export function strict(enclose: Enclose, narrow: Narrow = requireOperands): Rule {
  return { enclose, narrow, lazy: false };
}

export function invertible(enclose: Enclose, inverse: Enclose): Rule {
  return strict(enclose, byInverse(inverse));
}
