import type { Fault } from "@zeroset/autodiff";
import { LIBRARY_TERMS, type Wording } from "@zeroset/expr";
import type { Interruption } from "../iteration/outcome.js";
import { LIMIT_MESSAGES } from "./limits.js";
import { inTerms, messageFor, plural, rounded, type Messages } from "./table.js";

/** Why nothing can be proven of a system, wherever one looks. */
export type Unprovable =
  | { readonly reason: "no-interval-rule"; readonly name: string }
  | { readonly reason: "rounded-condition"; readonly condition: string };

interface NotSquare {
  readonly reason: "not-square";
  readonly equations: number;
  readonly unknowns: number;
}

/** How a search for all roots ended. */
export type SearchOutcome =
  | { readonly reason: "complete"; readonly roots: number; readonly onEdge: number }
  | { readonly reason: "box-limit"; readonly boxes: number }
  | { readonly reason: "singular"; readonly alsoNotSmooth: boolean }
  | { readonly reason: "not-smooth" }
  | NotSquare
  | Unprovable
  | Interruption;

/** Why a root was not certified. */
export type CertifyFailure =
  | { readonly reason: "fault"; readonly equation: string; readonly fault: Fault | "steep" }
  | { readonly reason: "no-root" | "singular" | "too-far" }
  | NotSquare
  | Unprovable;

/** A hypothesis of the fixed-point theorem that was not shown. */
export type ContractionFailure =
  | {
      readonly reason: "leaves-box";
      readonly name: string;
      readonly reached: number;
      readonly ends: readonly [number, number];
    }
  | { readonly reason: "not-contracting"; readonly equation: string; readonly constant: number }
  | { readonly reason: "fault"; readonly equation: string; readonly fault: Fault | "steep" }
  | Unprovable;

/** What a fault on a box means, after "equation 2". */
const FAULTS: Readonly<Record<Fault | "steep", string>> = {
  undefined: "has no value",
  domain: "may leave a function's domain",
  pole: "may have a pole",
  jump: "may have a jump",
  kink: "may have a kink",
  steep: "may overflow or have an infinite slope",
};

const SINGULAR = "a multiple root, a curve of roots, or roots closer than rounding can tell apart";
const NOT_SMOOTH = "a pole, a jump, an overflow or the edge of a function's domain";

export function describeShape({ equations, unknowns }: Omit<NotSquare, "reason">): string {
  return `${plural(equations, "equation")} in ${plural(unknowns, "unknown")}`;
}

function noIntervalRule({ name }: { readonly name: string }): string {
  return `Nothing can be proven with ${name}, whose error has no rigorous bound.`;
}

function roundedCondition({ condition }: { readonly condition: string }): string {
  return `Rounding may decide the condition ${condition}, so the equations are in doubt. Compare whole numbers, or leave a margin.`;
}

const SEARCH_MESSAGES: Messages<SearchOutcome> = {
  complete: ({ roots, onEdge }) =>
    onEdge === 0
      ? `The box holds ${roots === 0 ? "no root" : `exactly ${plural(roots, "root")}`}.`
      : `The box holds ${plural(roots, "root")} and no other, counting ${onEdge} within rounding of its edge.`,
  "box-limit": ({ boxes }, terms) =>
    `Stopped at the budget of ${plural(boxes, "box", "boxes")}: raise ${terms.option("maxBoxes")}, or search a smaller box.`,
  singular: ({ alsoNotSmooth }) => `There may be ${SINGULAR}${alsoNotSmooth ? `; or ${NOT_SMOOTH}` : ""}.`,
  "not-smooth": () => `There may be ${NOT_SMOOTH}.`,
  "not-square": (shape) => `With ${describeShape(shape)}, roots can be ruled out but not proven.`,
  "no-interval-rule": noIntervalRule,
  "rounded-condition": roundedCondition,
  signal: (outcome, terms) => inTerms(messageFor(LIMIT_MESSAGES, outcome, undefined), terms),
  "time-limit": (outcome, terms) => inTerms(messageFor(LIMIT_MESSAGES, outcome, undefined), terms),
};

/** The message of a search. One that is not complete first says how far it came. */
export function searchMessage(outcome: SearchOutcome, roots: number, undecided: number): Wording {
  const tally = `${plural(roots, "root")} proven, and ${plural(undecided, "box", "boxes")} undecided. `;
  const message = messageFor(SEARCH_MESSAGES, outcome, undefined);
  return (terms) => (outcome.reason === "complete" ? "" : tally) + inTerms(message, terms);
}

const CERTIFY_MESSAGES: Messages<CertifyFailure> = {
  fault: ({ equation, fault }) => `Near the point, ${equation} ${FAULTS[fault]}.`,
  "no-root": "There is no root near the point.",
  singular:
    "The Jacobian is singular or nearly so near the point: there may be a double root, several roots, or none.",
  "too-far": (_, terms) =>
    `The point is not close enough to a simple root. Refine it with ${terms.routine("solve")}.`,
  "not-square": (shape) => `A proof needs a square system, not ${describeShape(shape)}.`,
  "no-interval-rule": noIntervalRule,
  "rounded-condition": roundedCondition,
};

export function certifyMessage(failure: CertifyFailure): string {
  return inTerms(messageFor(CERTIFY_MESSAGES, failure, undefined), LIBRARY_TERMS);
}

const CONTRACTION_MESSAGES: Messages<ContractionFailure> = {
  "leaves-box": ({ name, reached, ends: [lower, upper] }) =>
    `Could not show that G maps the box into itself: "${name}" may reach ${reached}, outside [${lower}, ${upper}].`,
  "not-contracting": ({ equation, constant }) =>
    `Could not show that K < 1: the partials of ${equation} may sum to ${rounded(constant, 4)} in size.`,
  fault: ({ equation, fault }) => `Could not bound the partials: in the box, ${equation} ${FAULTS[fault]}.`,
  "no-interval-rule": noIntervalRule,
  "rounded-condition": roundedCondition,
};

export function contractionMessage(failures: readonly ContractionFailure[]): string {
  return failures
    .map((failure) => inTerms(messageFor(CONTRACTION_MESSAGES, failure, undefined), LIBRARY_TERMS))
    .join(" ");
}
