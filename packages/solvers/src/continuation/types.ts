import type { Point } from "@zeroset/expr";
import type { ModelOptions } from "../model/options.js";

export interface TraceOptions extends ModelOptions {
  /** The name that varies: a declared `param`, a known, or a free name. */
  parameter: string;
  /** The curve is followed from the first value towards the second, which may be the smaller. */
  range: readonly [number, number] | readonly number[];
  /** A guess at the first point. If it names the parameter, the curve is followed both ways from there. */
  start?: Point;
  /** Follow the branches that cross at branch points too. */
  followBranches?: boolean;
  /** Mark stability and Hopf points of x′ = F(x). By default, for up to 100 unknowns whose equations read as rates. */
  stability?: boolean;
  /** The longest step in the parameter. By default, 1/40 of the range. */
  maxStep?: number;
  /** The most points, over all branches. By default, 10,000. */
  maxPoints?: number;
  /** An `AbortSignal`, read before each step. */
  signal?: { readonly aborted: boolean };
  timeLimitMs?: number;
}

/** Why a branch ends. */
export type TraceStatus =
  | "left-range"
  | "closed-loop"
  | "bound"
  | "joined"
  | "diverged"
  | "domain-error"
  | "stalled"
  | "max-points"
  | "aborted"
  | "no-start";

export interface BranchEnd {
  status: TraceStatus;
  /** A stable code for the cause. */
  reason: string;
  message: string;
}

export interface TracePoint {
  parameter: number;
  /** The unknowns, in the order of `variables`. */
  x: Float64Array;
  /** The position of its branch in `branches`. */
  branch: number;
  /** Whether it attracts under x′ = F(x). Absent if not computed, or if the eigenvalues leave it open. */
  stable?: boolean;
}

export interface TraceEvent {
  kind: "fold" | "branch-point" | "hopf";
  parameter: number;
  x: Float64Array;
  /** The branch on which it was found. */
  branch: number;
  /** At a Hopf point: ω, where the eigenvalues ±iω cross the imaginary axis. */
  frequency?: number;
}

export interface TraceResult {
  /** How the first branch ended, unless a limit stopped the whole trace. */
  status: TraceStatus;
  reason: string;
  message: string;
  /** The name of the parameter. */
  parameter: string;
  /** The names of the unknowns, in the order of every `x`. */
  variables: string[];
  /** Branch after branch, each in order along the curve. Events are among them. */
  points: TracePoint[];
  events: TraceEvent[];
  /** How each branch ended. */
  branches: BranchEnd[];
  /** What `stable` assumes, in words. Absent if stability was not computed. */
  dynamics?: string;
  warnings: string[];
}
