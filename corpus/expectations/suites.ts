import { timed, type CaseResult, type Suite } from "../suite.js";
import type { Case, Expected, Observed } from "./case.js";
import { observe } from "./observe.js";

const DEFAULT_TOLERANCE = 1e-6;

/** The keys of `expected` that the observation does not meet. */
function misses(expected: Expected, seen: Observed): string[] {
  const { tol = DEFAULT_TOLERANCE } = expected;
  const isNear = (found: unknown, value: number): boolean =>
    typeof found === "number" && Math.abs(found - value) <= tol * (Math.abs(value) || 1);
  const matches = (
    found: Record<string, unknown> | undefined,
    values: Record<string, number | number[]>,
  ): boolean =>
    seen.converged === true &&
    Object.entries(values).every(([name, value]) =>
      [value].flat().some((each) => isNear(found?.[name], each)),
    );
  const says = (pattern: string): boolean => new RegExp(pattern).test(seen.message ?? "");
  const tests: { [Key in keyof Expected]: (value: NonNullable<Expected[Key]>) => boolean } = {
    values: (values) => matches(seen.values, values),
    outputs: (outputs) => matches(seen.outputs, outputs),
    minimum: (minimum) => seen.converged === true && isNear(seen.minimum, minimum),
    hessian: (entries) => entries.every((entry, k) => isNear(seen.hessian?.[k], entry)),
    events: (events) =>
      events.every(([kind, at]) =>
        seen.events?.some((event) => event.kind === kind && isNear(event.parameter, at)),
      ),
    maxRss: (most) => seen.converged === true && (seen.rss ?? NaN) <= most,
    notConverged: () => seen.converged === false,
    noEvents: () => seen.events?.length === 0,
    firstStable: (stable) => seen.points?.at(0)?.stable === stable,
    verdict: (verdict) =>
      seen.verdict === verdict || (verdict === "wrong" && seen.verdict === "inconclusive"),
    messageHas: says,
    says,
    never: (pattern) => !says(pattern),
    warns: () => isWarned(seen),
  };
  const checked = Object.entries(tests).filter(([key]) => key in expected);
  // A case that states no expectation need only converge.
  if (checked.length === 0) return seen.converged === true ? [] : ["converged"];
  return checked.filter(([key, test]) => !test(expected[key as keyof Expected] as never)).map(([key]) => key);
}

function isWarned({ refused, warnings = [] }: Observed): boolean {
  return refused === true || warnings.length > 0;
}

function runCase(problem: Case): CaseResult {
  const { id: name, expected } = problem;
  const { value: seen, milliseconds } = timed(() => observe(problem));
  const missed = misses(expected, seen);
  const failsHonestly = seen.converged === false && (seen.status ?? "refused") !== expected.notStatus;
  const isExcused =
    (expected.orWarn === true && isWarned(seen)) || (expected.orFail === true && failsHonestly);
  const verdict =
    missed.length === 0 ? "" : `${isExcused ? "excused from" : "misses"} ${missed.join(", ")}: `;
  const words = (seen.warnings?.at(0) ?? seen.message ?? "").trim().split("\n")[0];
  return { name, passed: missed.length === 0 || isExcused, milliseconds, detail: verdict + words };
}

/** Every case must pass. */
function expectationSuite(name: string): Suite {
  return {
    file: `${name}.json`,
    run(data) {
      const cases = (data as Case[]).map(runCase);
      return [{ name, required: cases.length, cases }];
    },
  };
}

export const expectationSuites = ["wrong-answers", "intended-answers", "models"].map(expectationSuite);
