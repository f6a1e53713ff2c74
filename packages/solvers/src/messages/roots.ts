import type { Terms, Wording } from "@zeroset/expr";
import type { Limit } from "../iteration/outcome.js";
import type { Naming } from "../model/problem.js";
import type { Verdict } from "../termination/root/verdict.js";
import { AUTO_MESSAGES, type AutoOutcome } from "./auto.js";
import { LIMIT_MESSAGES } from "./limits.js";
import { messageFor, type Messages } from "./table.js";

/** Why a method of `solve` cannot go on. A `fault` names the equation, the subexpression and its value. */
type Failure =
  | {
      readonly status: "singular";
      readonly reason: "singular-jacobian" | "singular-path" | "singular-update" | "not-square";
    }
  | { readonly status: "stalled"; readonly reason: "no-move" | "stationary" | "trust-region-collapsed" }
  | {
      readonly status: "stalled";
      readonly reason: "zero-gradient" | "no-improvement" | "short-step" | "small-change";
    }
  | { readonly status: "diverged"; readonly reason: "runaway" }
  | { readonly status: "max-iterations"; readonly reason: "cycle" | "memory-limit" }
  | { readonly status: "domain-error"; readonly reason: "not-finite" }
  | {
      readonly status: "domain-error";
      readonly reason: "undefined-start" | "left-domain";
      readonly fault: string;
    };

/** How a search for a root ended. */
export type RootOutcome = Verdict | Failure | AutoOutcome | Limit;

function auto(terms: Terms): string {
  return terms.choice("method", "auto");
}

/** A cause, with the advice that suits a named method that has failed. */
function orAuto(cause: string): (outcome: unknown, terms: Terms) => string {
  return (_, terms) => `${cause} Try another start, or ${auto(terms)}.`;
}

const THEN_NEWTON = "Run Newton's method after it, or try another start.";

let messages: Messages<RootOutcome, Naming> | undefined;

/** The message for an outcome of `solve`. */
export function rootMessage(outcome: RootOutcome, naming: Naming): string | Wording {
  return messageFor((messages ??= rootMessages()), outcome, naming);
}

function rootMessages(): Messages<RootOutcome, Naming> {
  return {
    ...LIMIT_MESSAGES,
    ...AUTO_MESSAGES,
    root: "Found a root: every residual is within rounding error.",
    "within-tolerance": "Found a root to within the tolerance.",
    asymptote:
      "Rounding hides the residual over a wide range of x, as along an asymptote or beside a huge constant: " +
      "that is no root. If one should exist, try another start, or bounds.",
    indeterminate: ({ row, quotient }, _, naming) =>
      `Next to x, ${quotient ?? "a term"} is 0/0 in ${naming.describeEquation(row)}, and rounding ` +
      "hides its value: that is no root. If the answer lies in that hole, rewrite the equation without the 0/0.",
    jump: ({ row }, _, naming) =>
      `Next to x, ${naming.describeEquation(row)} jumps just where its two sides would meet, so they never do.`,
    "singular-jacobian": orAuto("The Jacobian is singular, so there is no Newton step."),
    "singular-path": orAuto("The Jacobian is singular on the homotopy path."),
    "singular-update": (_, terms) =>
      `Broyden's update would divide by zero: its matrix has become singular. Try ${auto(terms)}.`,
    "not-square": (_, terms) => `Broyden's method needs as many equations as unknowns. Try ${auto(terms)}.`,
    "no-move": orAuto("The step no longer changes x, and this is not a root."),
    stationary: "Stopped at a stationary point of ‖F‖ that is not a root. Try another start.",
    "trust-region-collapsed":
      "No step lowers ‖F‖: this is a local minimum, a kink or a jump, and not a root. Try another start.",
    "zero-gradient": "Zero gradient: g = Σf² is stationary here, but this is not a root. Try another start.",
    "no-improvement": `No likely improvement: no step down the gradient lowers g = Σf². ${THEN_NEWTON}`,
    "short-step": `No likely improvement: a step would have to be shorter than half the tolerance to lower g = Σf². ${THEN_NEWTON}`,
    "small-change": `Small change: g = Σf² fell by less than the tolerance, short of a root. ${THEN_NEWTON}`,
    runaway: "The iterates run off towards infinity. If a root should exist, try another start, or bounds.",
    cycle: orAuto("The iterates repeat in a cycle."),
    "memory-limit": (_, terms) =>
      `Broyden's updates have filled the memory set aside for them. Try ${auto(terms)}.`,
    "not-finite": "g = Σf² or its gradient is not finite here. Try another start.",
    "undefined-start": ({ fault }) =>
      `The equations are not defined at the start: ${fault}. Give a start at which they are.`,
    "left-domain": ({ fault }, terms) =>
      `A step left the domain: ${fault}. Try another start, bounds, or ${auto(terms)}.`,
  };
}
