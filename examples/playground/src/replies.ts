import type { Status } from "zeroset";
import type { Picture } from "./worker/picture.js";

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
  /** The parameters and knowns that get a slider, with the value that the text gives them. */
  readonly inputs: readonly { readonly name: string; readonly value: number; readonly isWhole: boolean }[];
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

export interface Sensitivities {
  readonly inputs: readonly string[];
  /** For each unknown and `let`: its standard error, and its derivative by each input. */
  readonly rows: readonly {
    readonly name: string;
    readonly value: number;
    readonly error: number;
    readonly slopes: readonly number[];
  }[];
}

export interface Solution extends Picture {
  /** The names of the first few unknowns. */
  readonly variables: readonly string[];
  readonly unknownCount: number;
  readonly runs: readonly Run[];
  readonly warnings: readonly string[];
  readonly sensitivities: Sensitivities | undefined;
  /** One equation in two unknowns. */
  readonly isCurve: boolean;
}

/** The verdict on one derivative worked by hand. */
export interface Finding {
  readonly row: number;
  readonly variable: string;
  readonly verdict: "correct" | "wrong" | "inconclusive" | "unreadable";
  readonly message: string;
}

/** A session is answered with these, in order. A fault cuts them short, and the latest session ends with "done". */
export type Reply =
  | { readonly kind: "outline"; readonly outline: Outline }
  | { readonly kind: "findings"; readonly findings: readonly Finding[] }
  | { readonly kind: "solution"; readonly solution: Solution }
  | { readonly kind: "fault"; readonly fault: Fault }
  | { readonly kind: "done" };
