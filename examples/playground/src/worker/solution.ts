import { solveFigure } from "@zeroset/plot";
import { ZerosetError, evaluate, solve } from "zeroset";
import type { Bounds, CompiledSystem, Point, SolveIterate, SolveMethod, SolveResult } from "zeroset";
import { SHOWN, type Outline, type Solution, type Step } from "../replies.js";
import type { Session } from "../session.js";
import { StartError, withoutPlace } from "./faults.js";

const COMPARED: readonly SolveMethod[] = ["newton", "broyden", "steepest-descent"];

export function solveSession(system: CompiledSystem, outline: Outline, session: Session): Solution {
  const start = readStart(outline, session.start);
  const methods = session.method === "compare" ? COMPARED : [session.method];
  const results = methods.map((method) => run(system, method, start));
  return {
    variables: system.variables.slice(0, SHOWN),
    unknownCount: system.variables.length,
    runs: results.map(({ method, status, message, iterations, x, history }) => {
      return { method, status, message, iterations, x: firstFew(x), history };
    }),
    warnings: [...new Set(results.flatMap((result) => result.warnings))],
    figure: solveFigure(system, results, { box: boxOf(system.variables, session.view, results) }),
  };
}

/** The history is gathered here, cut to the unknowns that are shown: in full, it could fill the memory. */
function run(
  system: CompiledSystem,
  method: SolveMethod,
  start: Point,
): Omit<SolveResult, "history"> & { history: Step[] } {
  const history: Step[] = [];
  const record = (iterate: SolveIterate): void => {
    history.push({ ...iterate, x: firstFew(iterate.x) });
  };
  solve(system, { method, start, maxIterations: 0, history: true }).history?.slice(0, 1).forEach(record);
  return { ...solve(system, { method, start, onIteration: record }), history };
}

function firstFew(x: Float64Array): number[] {
  return Array.from(x.subarray(0, SHOWN));
}

function readStart({ starts }: Outline, typed: Session["start"]): Point {
  const names = starts.map(([name]) => name).filter((name) => typed.get(name)?.trim());
  return Object.fromEntries(names.map((name) => [name, readNumber(name, typed.get(name) ?? "")]));
}

function readNumber(name: string, text: string): number {
  let value: number;
  try {
    value = evaluate(text, {});
  } catch (error) {
    throw error instanceof ZerosetError ? new StartError(name, withoutPlace(error.message)) : error;
  }
  if (Number.isFinite(value)) return value;
  throw new StartError(name, `It is ${value}.`);
}

/** The chosen view, unless the system has changed so much that none of the path is in it. */
function boxOf(
  variables: readonly string[],
  view: Session["view"],
  runs: readonly { history: readonly Step[] }[],
): Bounds | undefined {
  const holds = ({ x }: Step): boolean =>
    variables.every((name, j) => {
      const range = view.get(name);
      return range !== undefined && x[j] >= range[0] && x[j] <= range[1];
    });
  if (!runs.some(({ history }) => history.some(holds))) return undefined;
  return Object.fromEntries([...view].filter(([name]) => variables.includes(name)));
}
