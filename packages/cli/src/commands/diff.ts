import {
  CompiledSystem,
  bindSystem,
  derivative,
  hessian,
  kernelsFor,
  symbolicJacobian,
} from "@zeroset/autodiff";
import {
  Expression,
  byName,
  flattenSystem,
  format,
  inNaturalOrder,
  parse,
  suggest,
  toLatex,
} from "@zeroset/expr";
import type { BoundSystem, Point } from "@zeroset/expr";
import type { Request } from "../arguments/request.js";
import type { Flags } from "../arguments/flags.js";
import { namesOf, readNames } from "../arguments/values.js";
import { badArgument } from "../failures.js";
import { withEquations } from "../input/equations.js";
import { namesFile } from "../input/files.js";
import { namesInText } from "../input/names.js";
import { readEvaluationPoint, separateParams, vectorAt } from "../input/point.js";
import { deliver, type Answer } from "../output/answer.js";
import { derivativesAnswer, type Kind } from "../output/derivatives.js";

/** A name to differentiate by, and its position in x; undefined if the system does not hold it. */
interface Direction {
  readonly name: string;
  readonly position: number | undefined;
}

export function run(request: Request): Promise<number> {
  const { flags, operands } = request;
  // As in `zeroset diff "x^2*y" x`.
  const namesFollow =
    operands.length > 1 && !flags.wrt && !flags.jacobian && operands.slice(1).every(isLoneName);
  const wrt = readNames(namesFollow ? operands.slice(1) : flags.wrt);
  if (wrt && new Set(wrt).size < wrt.length) {
    throw badArgument("A name is listed twice. For second derivatives, use --hessian.");
  }
  const source = namesFollow ? { ...request, operands: [operands[0]] } : request;
  return withEquations(source, (texts) => deliver(differentiate(texts, wrt, flags), request));
}

function isLoneName(operand: string): boolean {
  return /^\p{L}[\p{L}\w]*$/u.test(operand) && !namesFile(operand);
}

function differentiate(texts: string[], wrt: string[] | undefined, flags: Flags): Answer {
  const { point, params } = separateParams(texts, readEvaluationPoint(flags));
  const given = [...namesOf(point), ...(wrt ?? [])];
  const parameters = [...namesInText(texts, [...given, ...namesOf(params)]).params, ...namesOf(params)];
  const free = wrt?.filter((name) => parameters.includes(name));
  const system = bindSystem(texts, { variables: readNames(flags.variables), params, given, free });
  const directions = directionsOf(system, wrt);
  const kind = kindOf(flags, system.equationCount, directions.length);
  const print = flags.latex ? toLatex : format;
  const entries = point
    ? numbers(texts, system, point, directions, kind)
    : formulas(texts, system, directions, kind).map((row) => row.map(print));
  const names = directions.map(({ name }) => name);
  const answer = derivativesAnswer(kind, names, entries, flags.latex === true);
  const absent = wrt ? directions.filter(({ position }) => position === undefined) : [];
  const doubts = absent.map(
    ({ name }) => `Nothing depends on "${name}".${suggest(name, system.unknowns.names)}`,
  );
  return { ...answer, warnings: [...system.warnings, ...doubts, ...(answer.warnings ?? [])] };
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
  system: BoundSystem,
  directions: readonly Direction[],
  kind: Kind,
): Expression[][] {
  const zero = parse("0");
  const select = ({ variables, entries }: ReturnType<typeof symbolicJacobian>): Expression[][] => {
    const columns = directions.map(({ name }) => variables.indexOf(name));
    return entries.map((row) => columns.map((column) => (column < 0 ? zero : row[column])));
  };
  const first = select(symbolicJacobian(texts, system.options));
  if (kind !== "hessian") return first;
  // The gradient is a system of its own, in which the user's `e` or `pi` must stay a name.
  const given = ["e", "pi", "π"].filter((name) => system.roleOf(name) !== "constant");
  const second = select(symbolicJacobian(first[0], { given }));
  return second.map((row, i) => row.map((entry, j) => (j > i ? second[j][i] : entry)));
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
