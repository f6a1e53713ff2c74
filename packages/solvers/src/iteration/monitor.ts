import { interruptible } from "@zeroset/expr";
import type { IterationOptions } from "./options.js";
import type { Interruption } from "./outcome.js";
import type { Iterate } from "./result.js";

/** What the monitor sees of a running method. */
export interface Progress<Extra> {
  readonly x: Float64Array;
  readonly residualNorm: number;
  /** Further fields for the history entry. Called only if someone is watching. */
  details(): Extra;
}

/** Counts the work of one run, keeps its history, and watches the caller's signal and time limit. */
export class Monitor<Extra extends object = object> {
  iterations = 0;
  /** Methods add to this themselves. */
  evaluations = 0;
  history: (Iterate & Extra)[] | undefined = undefined;
  /** Whether the caller has given a signal or a time limit. */
  readonly isLimited: boolean;
  private deadline = Infinity;
  private readonly keepsHistory: boolean;
  private readonly onIteration: IterationOptions<Iterate & Extra>["onIteration"];
  private readonly signal: IterationOptions["signal"];
  private readonly timeLimitMs: number;

  constructor(options: IterationOptions<Iterate & Extra>) {
    this.keepsHistory = options.history === true;
    this.onIteration = options.onIteration;
    this.signal = options.signal;
    this.timeLimitMs = options.timeLimitMs ?? Infinity;
    this.isLimited = this.signal !== undefined || this.timeLimitMs < Infinity;
    this.reset();
    this.startClock();
  }

  /** Clears the counts and the history, for another run. */
  reset(): void {
    this.iterations = 0;
    this.evaluations = 0;
    this.history = this.keepsHistory ? [] : undefined;
  }

  /** The time limit counts from now. */
  startClock(): void {
    if (this.timeLimitMs < Infinity) this.deadline = Date.now() + this.timeLimitMs;
  }

  /** Records iterate 0, unless an earlier method of the run has. */
  recordStart(progress: Progress<Extra>): void {
    if (this.history?.length === 0) this.history.push(this.entry(progress));
  }

  /** Counts an iteration and reports its iterate. */
  record(progress: Progress<Extra>): void {
    this.iterations++;
    this.history?.push(this.entry(progress));
    this.onIteration?.(this.entry(progress));
  }

  /** The outcome "aborted", if the caller's signal or time limit says to stop. */
  interruption(): Interruption | undefined {
    const { signal, deadline, timeLimitMs } = this;
    if (signal?.aborted === true) return { status: "aborted", reason: "signal" };
    if (deadline === Infinity || Date.now() < deadline) return undefined;
    return { status: "aborted", reason: "time-limit", timeLimitMs };
  }

  /** Runs some work, which the signal or the time limit ends at its next `checkpoint`. */
  guard<Value>(work: () => Value): Value | Interruption {
    return this.isLimited ? interruptible(() => this.interruption(), work) : work();
  }

  private entry(progress: Progress<Extra>): Iterate & Extra {
    const { x, residualNorm } = progress;
    return { iteration: this.iterations, x: x.slice(), residualNorm, ...progress.details() };
  }
}
