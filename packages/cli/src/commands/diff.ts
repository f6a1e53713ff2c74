import {
  compile,
  generateCode,
  hessian,
  symbolicHessian,
  symbolicJacobian,
  type CodeOptions,
  type FormulaOptions,
} from "@zeroset/autodiff";
import {
  ParsedSystem,
  format,
  parseSystem,
  suggest,
  toLatex,
  type Point,
  type SystemText,
} from "@zeroset/expr";
import type { Flags } from "../arguments/flags.js";
import { readChoice, type SystemOptions } from "../arguments/options.js";
import type { Request } from "../arguments/request.js";
import { namesOf, readNames } from "../arguments/values.js";
import { badArgument } from "../failures.js";
import { namesFile } from "../input/files.js";
import { functionIn, namesIn } from "../input/function.js";
import { evaluationPoint, vectorAt } from "../input/point.js";
import { deliver, type Answer } from "../output/answer.js";
import { derivativesAnswer, type Derivatives, type Kind } from "../output/derivatives.js";
import { positionsNamed } from "../output/selection.js";
import { withSystem } from "./system.js";

const LANGUAGE_NAMES = new Map<string | undefined, string>([
  ["js", "javascript"],
  ["py", "python"],
  ["numpy", "python"],
  ["c99", "c"],
]);

export function run(request: Request): Promise<number> {
  const { flags, operands } = request;
  // As in `zeroset diff "x^2*y" x`.
  const namesFollow =
    operands.length > 1 &&
    !flags.wrt &&
    !flags.jacobian &&
    !flags.code &&
    operands.slice(1).every(isLoneName);
  const wrt = readNames(namesFollow ? operands.slice(1) : flags.wrt);
  if (wrt && new Set(wrt).size < wrt.length) {
    throw badArgument("A name is listed twice. For second derivatives, use --hessian.");
  }
  const source = namesFollow ? { ...request, operands: [operands[0]] } : request;
  const language = readChoice("--code", LANGUAGE_NAMES.get(flags.code) ?? flags.code, [
    "javascript",
    "python",
    "c",
  ]);
  return withSystem(source, (texts, options) =>
    deliver(
      language ? code(texts, options, language, flags) : differentiate(texts, options, wrt, flags),
      request,
    ),
  );
}

function isLoneName(operand: string): boolean {
  return /^\p{L}[\p{L}\w]*$/u.test(operand) && !namesFile(operand);
}

function code(
  texts: string[],
  { variables, params }: SystemOptions,
  language: CodeOptions["language"],
  flags: Flags,
): Answer {
  const given = [...namesOf(params), ...(variables ?? [])];
  const system = flags.jacobian ? texts : functionIn(texts, given).system;
  const source = generateCode(system, { language, variables, params });
  const { warnings } = system instanceof ParsedSystem ? system : parseSystem(texts, { given });
  return { found: true, result: source, warnings, text: () => [source.trimEnd()] };
}

function differentiate(
  texts: string[],
  { variables, params: values }: SystemOptions,
  wrt: string[] | undefined,
  flags: Flags,
): Answer {
  const { point, params, given: named } = evaluationPoint(texts, flags, values);
  const given = [...named, ...(wrt ?? []), ...(variables ?? [])];
  const { system, name, warnings } = flags.jacobian
    ? { system: texts, name: undefined, warnings: [] }
    : functionIn(texts, given);
  const options = { variables, params, given, wrt };
  const derivatives = point
    ? numbers(system, options, point, paramsAmong(texts, options), flags)
    : formulas(system, options, flags);
  const answer = derivativesAnswer(
    derivatives.variables.length > 0 ? derivatives : ofConstant(derivatives, point ? 0 : "0"),
    { name, isLatex: flags.latex === true },
  );
  const doubts = derivatives.kind === "jacobian" ? [] : warnings;
  return { ...answer, warnings: [...doubts, ...(answer.warnings ?? [])] };
}

/** A constant is differentiated by x. */
function ofConstant(derivatives: Derivatives, zero: number | string): Derivatives {
  const rows = derivatives.kind === "jacobian" ? derivatives.entries : [[]];
  return { ...derivatives, variables: ["x"], entries: rows.map(() => [zero]) };
}

function kindOf(flags: Flags, equations: number, columns: number): Kind {
  const asked = (["gradient", "jacobian", "hessian"] as const).find((kind) => flags[kind]);
  const kind = asked ?? (equations > 1 ? "jacobian" : columns > 1 ? "gradient" : "derivative");
  if (kind === "jacobian" || equations === 1) return kind;
  throw badArgument(`--${kind} needs one expression, but there are ${equations}. Use --jacobian.`);
}

function formulas(system: SystemText, options: FormulaOptions, flags: Flags): Derivatives {
  const first = symbolicJacobian(system, options);
  const kind = kindOf(flags, first.entries.length, first.variables.length);
  const { variables, entries, warnings } = kind === "hessian" ? symbolicHessian(system, options) : first;
  return {
    kind,
    variables,
    entries: entries.map((row) => row.map((entry) => (flags.latex ? toLatex : format)(entry))),
    warnings,
  };
}

/** The parameters that are to be differentiated by. */
function paramsAmong(texts: string[], { wrt = [], params, given = [] }: FormulaOptions): string[] {
  const declared = namesIn(texts, given).filter(({ role }) => role === "param");
  const all = [...declared.map(({ name }) => name), ...namesOf(params)];
  return [...new Set(wrt.map((name) => name.replace(/\[.*/, "")))].filter((name) => all.includes(name));
}

function numbers(
  text: SystemText,
  { wrt, ...options }: FormulaOptions,
  point: Point,
  free: string[],
  flags: Flags,
): Derivatives {
  const system = compile(text, { ...options, free });
  const x = vectorAt(system, point);
  const { columns, warnings } = columnsOf(system.variables, wrt);
  const kind = kindOf(flags, system.equationCount, columns.length);
  const matrix = kind === "hessian" ? hessian(system, x) : system.jacobian(x);
  const rows =
    kind === "hessian" ? columns.map(({ position }) => (position < 0 ? [] : matrix[position])) : matrix;
  return {
    kind,
    variables: columns.map(({ name }) => name),
    entries: rows.map((row) => columns.map(({ position }) => (position in row ? row[position] : 0))),
    warnings: [...system.warnings, ...warnings],
  };
}

/** The names to differentiate by, and their positions in x: -1 for one that the system does not hold. */
function columnsOf(
  variables: readonly string[],
  wrt = variables,
): { columns: { name: string; position: number }[]; warnings: string[] } {
  const warnings: string[] = [];
  const columns = wrt.flatMap((name) => {
    const positions = positionsNamed(variables, name);
    if (positions.length > 0) return positions.map((position) => ({ name: variables[position], position }));
    warnings.push(`Nothing depends on "${name}".${suggest(name, variables)}`);
    return { name, position: -1 };
  });
  return { columns, warnings };
}
