import {
  byName,
  keepWording,
  LIBRARY_TERMS,
  type BoundSystem,
  type Unknowns,
  type Wording,
} from "@zeroset/expr";
import { defineLazily } from "./lazy.js";
import type { Outcome, Status } from "./outcome.js";

/** One entry of a history. */
export interface Iterate {
  /** Its position in the history: 0 for the start. */
  iteration: number;
  x: Float64Array;
  /** max |fᵢ| at x. */
  residualNorm: number;
}

/** One method that was tried, and how it ended. */
export interface Attempt {
  method: string;
  status: Status;
  iterations: number;
  residualNorm: number;
}

/** What every iterative method returns. */
export interface Result<Entry extends Iterate = Iterate> {
  status: Status;
  converged: boolean;
  /** A stable code for the cause, such as "iteration-limit". */
  reason: string;
  /** The cause, in the user's names, and what to try. */
  message: string;
  /** The names of the unknowns, in the order of `x`. */
  variables: string[];
  /** The best point. */
  x: Float64Array;
  /** The best point, by name. */
  values: Record<string, number>;
  /** Each `let` at x, by name. Built on first use. */
  outputs: Record<string, number>;
  /** max |fᵢ| at x. */
  residualNorm: number;
  iterations: number;
  /** How many times the function was evaluated, with or without its derivatives. */
  evaluations: number;
  /** The method that produced x. */
  method: string;
  attempts: Attempt[];
  warnings: string[];
  /** With `history: true`. Entry k is iterate k, and entry 0 the start. */
  history?: Entry[];
}

/** The facts from which a result is built. */
export interface Report<Entry extends Iterate> {
  readonly outcome: Outcome;
  /** From `messageFor`. */
  readonly message: string | Wording;
  readonly unknowns: Unknowns;
  /** The text, if there is one: it gives the outputs. */
  readonly system?: BoundSystem;
  /** Copied, so it may be a workspace. */
  readonly x: Float64Array;
  readonly residualNorm: number;
  readonly method: string;
  /** The counts and the history: a `Monitor`. */
  readonly progress: { iterations: number; evaluations: number; history: Entry[] | undefined };
  /** By default, the one method. */
  readonly attempts?: Attempt[];
  readonly warnings?: readonly string[];
}

/** Past this many unknowns, names cost more than a solve, so they are made on first use. */
const EAGER_NAMES = 1000;

/** Add further fields with `Object.assign(result, …)`: spreading it would build the lazy names. */
export function buildResult<Entry extends Iterate>(report: Report<Entry>): Result<Entry> {
  const { outcome, message, unknowns, system, residualNorm, method, progress } = report;
  const { status, reason } = outcome;
  const { iterations, evaluations, history } = progress;
  const x = new Float64Array(report.x);
  const names = x.length <= EAGER_NAMES ? unknowns.names : [];
  const result = {
    status,
    converged: status === "converged",
    reason,
    message: typeof message === "string" ? message : message(LIBRARY_TERMS),
    variables: names.slice(),
    x,
    values: byName(names, x),
    residualNorm,
    iterations,
    evaluations,
    method,
    attempts: report.attempts ?? [{ method, status, iterations, residualNorm }],
    warnings: report.warnings?.length ? report.warnings.slice() : [],
  } as Result<Entry>;
  if (x.length > EAGER_NAMES) {
    defineLazily(result, "variables", () => unknowns.names.slice());
    defineLazily(result, "values", () => byName(unknowns.names, x));
  }
  if (system !== undefined && system.lets.length > 0) defineLazily(result, "outputs", system.outputsAt(x));
  else result.outputs = {};
  if (history !== undefined) result.history = history;
  return typeof message === "string" ? result : keepWording(result, message);
}
