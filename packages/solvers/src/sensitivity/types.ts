import type { NamedValues } from "@zeroset/expr";
import type { SolveOptions, SolveResult } from "../roots/types.js";

export interface SensitivityOptions extends SolveOptions {
  /** The standard uncertainty of each parameter or known, over any that the text gives with `±`. */
  uncertainty?: NamedValues;
  /** The unknowns and `let`s to differentiate. By default, all. */
  of?: readonly string[];
  /** The parameters and knowns to differentiate by, beside those that are uncertain. By default, all. */
  wrt?: readonly string[];
}

/** The result of `solve`, with how it changes. If there is no root, these are empty. */
export interface SensitivityResult extends SolveResult {
  /** `derivatives[name][input]`, for unknowns and `let`s. NaN where there is none, and a warning says why. */
  derivatives: Record<string, Record<string, number>>;
  /** To first order, for inputs that vary independently. */
  standardErrors: Record<string, number>;
  /** `shares[name][input]`: the part of the variance that each uncertain input causes, from 0 to 1. */
  shares: Record<string, Record<string, number>>;
  /** What was differentiated by. */
  inputs: Record<string, { value: number; uncertainty: number }>;
}
