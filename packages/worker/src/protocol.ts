// What passes between a caller and its worker. One call runs at a time.
import type { ErrorCode } from "@zeroset/expr";

/** The functions that a worker offers, by name. */
export type Tasks = Record<string, (...args: never[]) => unknown>;

export interface Call {
  readonly task: string;
  /** Without their signals and callbacks. */
  readonly args: unknown[];
  /** Where the callbacks stood. */
  readonly callbacks: readonly (readonly [argument: number, key: string])[];
}

/** A `ZerosetError`, whose own fields cloning would drop. */
export interface Refusal {
  readonly code: ErrorCode;
  readonly message: string;
  readonly line?: number;
  readonly column?: number;
}

export type Reply =
  | { readonly kind: "progress"; readonly callback: number; readonly value: unknown }
  | { readonly kind: "result"; readonly value: unknown }
  | { readonly kind: "refusal"; readonly refusal: Refusal }
  | { readonly kind: "failure"; readonly error: unknown };

/** A browser's `Worker`, or one from `node:worker_threads`. */
export interface Thread {
  postMessage(message: unknown): void;
  terminate(): unknown;
}
