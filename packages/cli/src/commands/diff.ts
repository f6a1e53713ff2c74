import { symbolicHessian, symbolicJacobian, type FormulaOptions } from "@zeroset/autodiff";
import { format, toLatex, type SystemText } from "@zeroset/expr";
import type { Flags } from "../arguments/flags.js";
import type { SystemOptions } from "../arguments/options.js";
import type { Request } from "../arguments/request.js";
import { readNames } from "../arguments/values.js";
import { badArgument } from "../failures.js";
import { namesFile } from "../input/files.js";
import { functionIn } from "../input/function.js";
import { evaluationPoint } from "../input/point.js";
import { deliver, type Answer } from "../output/answer.js";
import { derivativesAnswer, kindOf, type Derivatives } from "../output/derivatives.js";
import { derivativesAt, paramsAmong } from "./diff-at.js";
import { codeAnswer, readLanguage } from "./diff-code.js";
import { withSystem } from "./system.js";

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
  const language = readLanguage(flags);
  return withSystem(source, (texts, options) =>
    deliver(
      language ? codeAnswer(texts, options, language, flags) : differentiate(texts, options, wrt, flags),
      request,
    ),
  );
}

function isLoneName(operand: string): boolean {
  return /^\p{L}[\p{L}\w]*$/u.test(operand) && !namesFile(operand);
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
    ? derivativesAt(system, options, point, paramsAmong(texts, options), flags)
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
