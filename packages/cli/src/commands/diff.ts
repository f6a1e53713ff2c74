import {
  CompiledSystem,
  bindSystem,
  derivative,
  hessian,
  kernelsFor,
  symbolicJacobian,
} from "@zeroset/autodiff";
import { Expression, byName, flattenSystem, inNaturalOrder, parse, suggest, toLatex } from "@zeroset/expr";
import type { BindOptions, BoundSystem, Point } from "@zeroset/expr";
import type { Request } from "../arguments/commands.js";
import type { Flags } from "../arguments/flags.js";
import { namesOf, readNames } from "../arguments/values.js";
import { badArgument } from "../failures.js";
import { withEquations } from "../input/equations.js";
import { namesInText } from "../input/names.js";
import { readSite, sortSite, vectorAt } from "../input/site.js";
import { deliver } from "../output/answer.js";
import { derivativesAnswer, type Kind } from "../output/derivatives.js";

/** A name to differentiate by, and its position in x; undefined if the system does not hold it. */
interface Direction {
  readonly name: string;
  readonly position: number | undefined;
}

export function run(request: Request): Promise<number> {
  const { flags } = request;
  const wrt = readNames(flags.wrt);
  if (wrt && new Set(wrt).size < wrt.length)
    throw badArgument("--wrt lists a name twice. For second derivatives, use --hessian.");
  return withEquations(request, (texts) => {
    const { point, params } = sortSite(texts, readSite(flags));
    const given = [...namesOf(point), ...(wrt ?? [])];
    const parameters = [...namesInText(texts, [...given, ...namesOf(params)]).params, ...namesOf(params)];
    const free = wrt?.filter((name) => parameters.includes(name));
    const options: BindOptions = { variables: readNames(flags.variables), params, given, free };
    const system = bindSystem(texts, options);
    const directions = directionsOf(system, wrt);
    const kind = kindOf(flags, system.equationCount, directions.length);
    const entries = point
      ? numbers(texts, system, point, directions, kind)
      : formulas(texts, options, directions, kind).map((row) =>
          row.map((entry) => (flags.latex ? toLatex(entry) : String(entry))),
        );
    const answer = derivativesAnswer(
      kind,
      directions.map(({ name }) => name),
      entries,
      flags.latex === true,
    );
    const absent = wrt ? directions.filter(({ position }) => position === undefined) : [];
    const doubts = absent.map(
      ({ name }) => `Nothing depends on "${name}".${suggest(name, system.unknowns.names)}`,
    );
    return deliver(
      { ...answer, warnings: [...system.warnings, ...doubts, ...(answer.warnings ?? [])] },
      request,
    );
  });
}

/** The name of an indexed unknown stands for all its elements. A constant is differentiated by x. */
function directionsOf({ unknowns }: BoundSystem, wrt: readonly string[] | undefined): Direction[] {
  return (wrt ?? (unknowns.count > 0 ? unknowns.names : ["x"])).flatMap((name): Direction[] => {
    const positions = unknowns.positionsOf(name);
    if (positions) return positions.map((position) => ({ name: unknowns.nameOf(position), position }));
    // This refuses anything that is not a name.
    derivative("0", name);
    return [{ name, position: undefined }];
  });
}

function kindOf(flags: Flags, equations: number, directions: number): Kind {
  const asked = (["gradient", "jacobian", "hessian"] as const).find((kind) => flags[kind]);
  const kind = asked ?? (equations > 1 ? "jacobian" : directions > 1 ? "gradient" : "derivative");
  if (kind === "jacobian" || equations === 1) return kind;
  throw badArgument(`--${kind} needs one expression, but there are ${equations}. Use --jacobian.`);
}

function formulas(
  texts: string[],
  options: BindOptions,
  directions: readonly Direction[],
  kind: Kind,
): Expression[][] {
  const zero = parse("0");
  const first = symbolicJacobian(texts, options).entries.map((row) =>
    directions.map(({ position }) => (position === undefined ? zero : row[position])),
  );
  if (kind !== "hessian") return first;
  const lower = first[0].map((_, i) =>
    first[0].slice(0, i + 1).map((slope) => derivative(slope, directions[i].name)),
  );
  return lower.map((_, i) => lower.map((_, j) => lower[Math.max(i, j)][Math.min(i, j)]));
}

function numbers(
  texts: string[],
  system: BoundSystem,
  point: Point,
  directions: readonly Direction[],
  kind: Kind,
): number[][] {
  const x = vectorAt(system, point);
  const select = (row: readonly number[] | undefined): number[] =>
    directions.map(({ position }) => (row && position !== undefined ? row[position] : 0));
  if (kind !== "hessian")
    return new CompiledSystem(kernelsFor(texts, system.options)).jacobian(x).map(select);
  const matrix = hessianAt(system, x);
  return directions.map(({ position }) => select(position === undefined ? undefined : matrix[position]));
}

/** In variable order, where the library's is natural order. */
function hessianAt(system: BoundSystem, x: Float64Array): number[][] {
  const { names } = system.unknowns;
  const { graph, equations } = flattenSystem(system, "substituted");
  const matrix = hessian(new Expression(graph, equations[0].residual), byName(names, x));
  const sorted = inNaturalOrder([...names]);
  const order = names.map((name) => sorted.indexOf(name));
  return order.map((i) => order.map((j) => matrix[i][j]));
}
