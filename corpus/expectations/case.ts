import type { Data } from "zeroset";

/** What a case must show. The corpus's README defines each key. */
export interface Expected {
  readonly values?: Record<string, number | number[]>;
  readonly outputs?: Record<string, number>;
  readonly minimum?: number;
  readonly hessian?: number[];
  readonly events?: [kind: string, parameter: number][];
  readonly tol?: number;
  readonly maxRss?: number;
  readonly notConverged?: boolean;
  readonly noEvents?: boolean;
  readonly firstStable?: boolean;
  readonly verdict?: string;
  readonly messageHas?: string;
  readonly says?: string;
  readonly never?: string;
  readonly warns?: boolean;
  readonly orWarn?: boolean;
  readonly orFail?: boolean;
  readonly notStatus?: string;
}

export interface Case {
  readonly id: string;
  readonly kind: "solve" | "latex" | "minimize" | "fit" | "trace" | "hessian" | "check" | "cli";
  readonly input: string;
  readonly options?: { at?: Record<string, number>; claim?: string };
  readonly data?: Data;
  readonly args?: string[];
  readonly files?: Record<string, string>;
  readonly expected: Expected;
}

/** What a call gave: whichever of these its result has. */
export interface Observed {
  readonly status?: string;
  readonly converged?: boolean;
  /** The input was refused, with `message`. */
  readonly refused?: boolean;
  readonly message?: string;
  readonly warnings?: readonly string[];
  readonly values?: Record<string, number>;
  readonly outputs?: Record<string, unknown>;
  readonly minimum?: number;
  readonly rss?: number;
  readonly hessian?: number[];
  readonly events?: readonly { kind: string; parameter: number }[];
  readonly points?: readonly { stable?: boolean }[];
  readonly verdict?: string;
}
