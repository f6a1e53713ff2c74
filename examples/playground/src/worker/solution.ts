import { ZerosetError, compile, evaluate, fixedPoint, sensitivity, solve } from "zeroset";
import type { CompiledSystem, Iterate, Result, SolveMethod } from "zeroset";
import { SHOWN, type Outline, type Sensitivities, type Solution, type Step } from "../replies.js";
import type { Session } from "../session.js";
import { StartError, withoutPlace } from "./faults.js";
import { pictureOf } from "./picture.js";

type Start = Record<string, number>;
type Outcome = Omit<Result, "history"> & { history: Step[] };

const COMPARED: readonly SolveMethod[] = ["newton", "broyden", "steepest-descent"];

export function solveSession(full: CompiledSystem, outline: Outline, session: Session): Solution {
  const system = withoutKnowns(full);
  const { variables } = system;
  // Naming both unknowns tells `solve` that one equation for the two is meant.
  const isCurve = system.equationCount === 1 && variables.length === 2;
  const start = {
    ...(isCurve ? Object.fromEntries(outline.starts) : {}),
    ...readStart(outline, session.start),
  };
  const methods = session.method === "compare" ? COMPARED : [session.method];
  const results = methods.map((method) => run(system, method, start));
  const root = results.find((result) => result.converged);
  const { sensitivities, warnings = [] } = root && !isCurve ? sensitivitiesAt(full, root) : {};
  return {
    variables: variables.slice(0, SHOWN),
    unknownCount: variables.length,
    runs: results.map(({ method, status, message, iterations, x, history }) => {
      return { method, status, message, iterations, x: firstFew(x), history };
    }),
    warnings: [...new Set([...results.flatMap((result) => result.warnings), ...warnings])],
    sensitivities,
    isCurve,
    ...pictureOf(system, results, session.view, isCurve),
  };
}

/** Left out of `variables`, a known is plain data. So a model with one real unknown is drawn as a graph. */
function withoutKnowns(system: CompiledSystem): CompiledSystem {
  const knowns = system.inputs.filter(({ kind }) => kind === "known");
  const params = Object.fromEntries(knowns.map(({ name, value }) => [name, value]));
  const variables = system.variables.filter((name) => !Object.hasOwn(params, name));
  return knowns.length > 0 && variables.length > 0 ? compile(system, { variables, params }) : system;
}

/** The history is gathered here, cut to the unknowns that are shown: in full, it could fill the memory. */
function run(system: CompiledSystem, method: SolveMethod | "fixed-point", start: Start): Outcome {
  const history: Step[] = [];
  const onIteration = (iterate: Iterate): void => {
    history.push({ method, ...iterate, x: firstFew(iterate.x) });
  };
  const call = (options: {
    maxIterations?: number;
    history?: boolean;
    onIteration?: typeof onIteration;
  }): Result =>
    method === "fixed-point"
      ? fixedPoint(system, { start, ...options })
      : solve(system, { method, start, ...options });
  call({ maxIterations: 0, history: true }).history?.slice(0, 1).forEach(onIteration);
  return { ...call({ onIteration }), history };
}

/** The first few unknowns and `let`s, with their derivatives by the inputs that have sliders. */
function sensitivitiesAt(
  system: CompiledSystem,
  root: Outcome,
): { sensitivities?: Sensitivities; warnings?: string[] } {
  const wrt = system.inputs
    .filter(({ shape, structural }) => shape.length === 0 && !structural)
    .map(({ name }) => name);
  const outputs = Object.entries(root.outputs).slice(0, SHOWN);
  if (wrt.length === 0 && outputs.length === 0) return {};
  const values = [...root.variables.slice(0, SHOWN).map((name, j) => [name, root.x[j]] as const), ...outputs];
  // A bare expression means x = G(x) to fixed-point iteration, which is not the system that `sensitivity` would solve.
  const isComparable = wrt.length > 0 && root.method !== "fixed-point";
  const result = isComparable
    ? sensitivity(system, { start: root.values, of: values.map(([name]) => name), wrt })
    : undefined;
  const inputs = result?.converged ? wrt : [];
  const rows = values.map(([name, value]) => ({
    name,
    value,
    error: inputs.length > 0 ? (result?.standardErrors[name] ?? 0) : 0,
    slopes: inputs.map((input) => result?.derivatives[name][input] ?? NaN),
  }));
  return { sensitivities: { inputs, rows }, warnings: result?.warnings };
}

function firstFew(x: Float64Array): number[] {
  return Array.from(x.subarray(0, SHOWN));
}

function readStart({ starts }: Outline, typed: Session["start"]): Start {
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
