import type { Wording } from "@zeroset/expr";
import type { Naming } from "../model/problem.js";
import { rootMessage, type RootOutcome } from "./roots.js";
import { inTerms, rounded } from "./table.js";

/** What is wrong at the best point of a failed solve, and in the structure of its system. */
export interface Diagnosis {
  /** The equation with the largest residual. */
  readonly worst?: { readonly row: number; readonly residual: number };
  /** The first unknown that a bound keeps from lowering ‖F‖. */
  readonly held?: { readonly column: number; readonly bound: number };
  /** Sentences on the parts of the system that are over-determined or left free. */
  readonly over?: string;
  readonly under?: string;
}

/** The message of a failed solve. */
export function failureMessage(
  outcome: RootOutcome,
  { worst, held, over, under }: Diagnosis,
  naming: Naming,
): Wording {
  const details = [
    worst &&
      `The largest residual is ${rounded(worst.residual, 3)}, in ${naming.describeEquation(worst.row)}.`,
    held && `${naming.unknowns.nameOf(held.column)} is held at its bound of ${held.bound}.`,
    over,
    under,
  ].filter((part) => part !== undefined);
  return (terms) => [inTerms(rootMessage(outcome, naming), terms), ...details].join(" ");
}

/** The warning for a root of a system that leaves unknowns `free`. */
export function notUniqueWarning(isShortOfEquations: boolean, free: string): string {
  const cause = isShortOfEquations
    ? "There are fewer equations than unknowns"
    : "The equations do not determine every unknown";
  return `${cause}, so this root may be one of many. ${free}`;
}
