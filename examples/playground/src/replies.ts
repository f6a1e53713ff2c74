import type { Figure } from "@zeroset/plot";
import type { Status } from "zeroset";

/** The most unknowns, and the most equations, that are shown one by one. */
export const SHOWN = 8;

/** Input that was refused, and where it was typed. */
export interface Fault {
  readonly message: string;
  /** A place in the system, from 1. */
  readonly line?: number;
  readonly column?: number;
  /** The unknown whose start is at fault. */
  readonly start?: string;
}

/** What the system is, before any solving. */
export interface Outline {
  /** The names that get a field for their start, with the start that the text gives them. */
  readonly starts: readonly (readonly [name: string, value: number])[];
  /** LaTeX, or undefined if there is too much to typeset. */
  readonly equations: string | undefined;
  readonly jacobian: string | undefined;
  /** The shape of the Jacobian, if it is small enough to fill in by hand. */
  readonly claims: { readonly rows: number; readonly variables: readonly string[] } | undefined;
}

export interface Step {
  readonly iteration: number;
  /** The first few unknowns. */
  readonly x: readonly number[];
  readonly residualNorm: number;
  readonly method: string;
}

export interface Run {
  readonly method: string;
  readonly status: Status;
  readonly message: string;
  readonly iterations: number;
  /** The first few unknowns of the best point. */
  readonly x: readonly number[];
  readonly history: readonly Step[];
}

export interface Solution {
  /** The names of the first few unknowns. */
  readonly variables: readonly string[];
  readonly unknownCount: number;
  readonly runs: readonly Run[];
  readonly warnings: readonly string[];
  readonly figure: Figure;
}

/** The verdict on one derivative worked by hand. */
export interface Finding {
  readonly row: number;
  readonly variable: string;
  readonly verdict: "correct" | "wrong" | "inconclusive" | "unreadable";
  readonly message: string;
}

/** The worker answers a session with these, in order. It stops at a fault, and always ends with "done". */
export type Reply =
  | { readonly kind: "outline"; readonly outline: Outline }
  | { readonly kind: "findings"; readonly findings: readonly Finding[] }
  | { readonly kind: "solution"; readonly solution: Solution }
  | { readonly kind: "fault"; readonly fault: Fault }
  | { readonly kind: "done" };
