import { evaluate, gradient } from "zeroset";
import { tallies } from "./roots.js";
import { timed, type CaseResult, type Suite } from "./suite.js";

type Values = Record<string, number>;

type Report = { id: string } & (
  | { kind: "value"; expression: string; at: Values; value: number }
  | { kind: "gradient"; expression: string; at: Values; gradient: Values }
  | { kind: "solve"; equations: string[]; start: Values; expect: "root" | "no-root"; root?: Values }
);

function compare(name: string, compute: () => Values, expected: Values): CaseResult {
  const { value: found, milliseconds } = timed(compute);
  const passed = Object.entries(expected).every(
    ([key, value]) => Math.abs(found[key] - value) <= 1e-12 * Math.abs(value),
  );
  return { name, passed, milliseconds, detail: JSON.stringify(found) };
}

function checkExpression(report: Report): CaseResult[] {
  if (report.kind === "solve") return [];
  const { id, expression, at } = report;
  if (report.kind === "value")
    return [compare(id, () => ({ value: evaluate(expression, at) }), { value: report.value })];
  return (["forward", "reverse"] as const).map((mode) =>
    compare(`${id}, ${mode}`, () => gradient(expression, at, { mode }), report.gradient),
  );
}

/** Small cases modelled on faults that users reported in other tools. */
export const reports: Suite = {
  file: "reports.json",
  run(data) {
    const all = data as Report[];
    const cases = all.flatMap(checkExpression);
    const solves = all
      .filter((report) => report.kind === "solve")
      .map(({ id, equations, start, expect, root }) => ({
        name: id,
        equations,
        start,
        hasRoot: expect === "root",
        expected: root,
      }));
    return [
      { name: "reports, values and gradients", required: cases.length, cases },
      ...tallies("reports, solves", solves),
    ];
  },
};
