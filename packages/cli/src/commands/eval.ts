import { kernelsFor } from "@zeroset/autodiff";
import {
  ZerosetError,
  byName,
  evaluate,
  freeVariables,
  listedUnknowns,
  readPoint,
  toExpression,
} from "@zeroset/expr";
import type { Expression, NamedValues } from "@zeroset/expr";
import type { Request } from "../arguments/request.js";
import { isNamed, namesOf, readNames } from "../arguments/values.js";
import { withEquations } from "../input/equations.js";
import { readEvaluationPoint, separateParams, vectorAt, type EvaluationPoint } from "../input/point.js";
import { deliver, type Answer } from "../output/answer.js";
import { GAP, MOST, abridge } from "../output/layout.js";
import { formatNumber } from "../numbers.js";

export function run(request: Request): Promise<number> {
  const at = readEvaluationPoint(request.flags);
  const variables = readNames(request.flags.variables);
  return withEquations(request, (texts) => {
    const expression = soleExpression(
      texts,
      namesOf(isNamed(at.point) ? elementwise(at.point) : {}, at.params),
    );
    const answer = expression
      ? valueOf(expression, at, variables)
      : residualsOf(texts, separateParams(texts, at), variables);
    return deliver(answer, request);
  });
}

/** Undefined if the texts are anything else; reading them as a system then shows any slip in them. */
function soleExpression(texts: readonly string[], supplied: readonly string[]): Expression | undefined {
  if (texts.length > 1) return undefined;
  try {
    return toExpression(texts[0], (name) => supplied.includes(name));
  } catch (error) {
    if (error instanceof ZerosetError && error.code === "syntax") return undefined;
    throw error;
  }
}

function valueOf(expression: Expression, at: EvaluationPoint, variables: string[] | undefined): Answer {
  const value = evaluate(expression, { ...at.params, ...valuesByName(expression, at, variables) });
  const found = Number.isFinite(value);
  const doubts = found ? [] : ["The expression has no finite value here."];
  return {
    found,
    result: value,
    warnings: [...expression.warnings, ...doubts],
    text: () => [formatNumber(value)],
  };
}

function valuesByName(
  expression: Expression,
  { point = {}, params }: EvaluationPoint,
  variables?: string[],
): Record<string, number> {
  if (isNamed(point)) return elementwise(point);
  const names = variables ?? freeVariables(expression).filter((name) => !Object.hasOwn(params, name));
  const x = new Float64Array(names.length);
  readPoint(point, listedUnknowns(names), x, "The point");
  return byName(names, x);
}

/** A list gives the elements from 1. */
function elementwise(point: NamedValues): Record<string, number> {
  const entries = Object.entries(point).flatMap(([name, value]): [string, number][] =>
    typeof value === "number" ? [[name, value]] : Array.from(value, (item, k) => [`${name}[${k + 1}]`, item]),
  );
  return Object.fromEntries(entries);
}

function residualsOf(
  texts: string[],
  { point, params }: EvaluationPoint,
  variables: string[] | undefined,
): Answer {
  const kernels = kernelsFor(texts, { variables, params, given: namesOf(point) });
  const { system } = kernels;
  const x = vectorAt(system, point);
  const f = new Float64Array(system.equationCount);
  kernels.residual(x, f);
  const failed = f.findIndex((value) => !Number.isFinite(value));
  return {
    found: failed < 0,
    result: f,
    warnings: [...system.warnings, ...(failed < 0 ? [] : [`No finite value: ${system.explain(x, failed)}`])],
    text: () => abridge(f.length, MOST.lines, (row) => formatNumber(f[row]), GAP),
  };
}
