/** How one reference problem went. */
export interface CaseResult {
  readonly name: string;
  readonly passed: boolean;
  /** A wrong answer given with confidence. Any one of these fails the run. */
  readonly falseClaim?: boolean;
  readonly milliseconds: number;
  readonly detail: string;
}

/** Cases counted together, of which at least `required` must pass. */
export interface Tally {
  readonly name: string;
  readonly required: number;
  readonly cases: readonly CaseResult[];
}

/** Runs one JSON file of the corpus. */
export interface Suite {
  readonly file: string;
  /** Run only if its file is named, or with --slow. */
  readonly isSlow?: boolean;
  run(data: unknown, folder: string): Tally[];
}

/** Calls `work`, and measures how long it takes. */
export function timed<Value>(work: () => Value): { value: Value; milliseconds: number } {
  const began = performance.now();
  const value = work();
  return { value, milliseconds: performance.now() - began };
}
