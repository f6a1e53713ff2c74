import { compile } from "@zeroset/autodiff";
import { ZerosetError, evaluate, parse, type SystemText } from "@zeroset/expr";
import type { Request } from "../arguments/request.js";
import { isNamed } from "../arguments/values.js";
import { functionIn, namesIn } from "../input/function.js";
import { evaluationPoint, vectorAt, type EvaluationPoint } from "../input/point.js";
import { formatNumber } from "../numbers.js";
import { deliver, type Answer } from "../output/answer.js";
import { GAP, MOST, abridge } from "../output/layout.js";
import { withSystem } from "./system.js";

export function run(request: Request): Promise<number> {
  return withSystem(request, (texts, { params, variables }) => {
    const at = evaluationPoint(texts, request.flags, params);
    return deliver(answerAt(texts, at, variables), request);
  });
}

function answerAt(texts: string[], at: EvaluationPoint, variables: string[] | undefined): Answer {
  const { point = {}, params, given } = at;
  const warnings = warningsOfExpression(texts, given);
  if (!isNamed(point)) return residualsOf(texts, at, variables, warnings !== undefined);
  if (warnings) {
    const value = evaluate(texts[0], point, { params });
    const found = Number.isFinite(value);
    const doubts = found ? [] : ["The expression has no finite value here."];
    return { found, result: value, warnings: [...warnings, ...doubts], text: () => [formatNumber(value)] };
  }
  const { system, name } = functionIn(texts, given);
  return residualsOf(system, at, variables, name !== undefined);
}

/** Undefined if the texts are more than one bare expression; reading them as a system then shows any slip. */
function warningsOfExpression(
  texts: readonly string[],
  given: readonly string[],
): readonly string[] | undefined {
  try {
    const isBare = namesIn(texts, given).every(({ role }) => role === "undeclared" || role === "constant");
    return texts.length === 1 && isBare ? parse(texts[0], { given }).warnings : undefined;
  } catch (error) {
    if (error instanceof ZerosetError && error.code === "syntax") return undefined;
    throw error;
  }
}

function residualsOf(
  text: SystemText,
  { point, params, given }: EvaluationPoint,
  variables: string[] | undefined,
  isOneValue: boolean,
): Answer {
  const system = compile(text, { variables, params, given });
  const x = vectorAt(system, point);
  const f = system.residual(x);
  const fault = system.explain(x);
  return {
    found: fault === undefined,
    result: isOneValue ? f[0] : f,
    warnings: [...system.warnings, ...(fault === undefined ? [] : [`No finite value: ${fault}`])],
    text: () => abridge(f.length, MOST.lines, (row) => formatNumber(f[row]), GAP),
  };
}
