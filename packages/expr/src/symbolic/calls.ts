// Functions, powers and conditions, whose operands are already simplified.
import { NONE, type NodeId } from "../graph/graph.js";
import { OPERATORS, PRECEDENCE, type OperatorName } from "../graph/operators.js";
import type { Forms } from "./forms.js";
import { HALF, magnitude, root } from "./fraction.js";
import { multiplyTerms, powerOf } from "./products.js";
import { addTerms, opposite } from "./sums.js";

const EVEN = /^(cosd?|sech?|cosh|abs)$/;
const ODD = /^(a?sin[dh]?|a?tan[dh]?|csch?|coth?|acsc|radians|degrees|round|cbrt|erf|sign)$/;
/** These round nothing. */
const EXACT = /^(abs|sign|min|max|floor|ceil|round)$/;

function power(forms: Forms, base: NodeId, exponent: NodeId): NodeId {
  const { graph } = forms;
  const constant = forms.constantOf(exponent);
  if (constant && constant.top !== 0) return multiplyTerms(forms, [powerOf(forms, base, constant)]);
  const isOne = constant ? forms.mayDrop(base) : graph.literal(base) === 1 && forms.mayDrop(exponent);
  return isOne ? graph.number(1) : graph.add("pow", base, exponent);
}

/** The truth of a comparison of two literals. */
function truthOf({ graph }: Forms, condition: NodeId): boolean | undefined {
  const operator = graph.operator(condition);
  if (operator?.precedence !== PRECEDENCE.comparison) return undefined;
  const [a, b] = [0, 1].map((which) => graph.literal(graph.operand(condition, which)) ?? NaN);
  const truth = operator.apply(a, b, 0);
  return Number.isNaN(truth) ? undefined : truth === 1;
}

function choice(forms: Forms, condition: NodeId, whenTrue: NodeId, whenFalse: NodeId): NodeId {
  const { graph } = forms;
  const truth = truthOf(forms, condition);
  if (truth !== undefined) return truth ? whenTrue : whenFalse;
  const settled = (branch: NodeId, which: number): NodeId =>
    graph.op(branch) === "if" && graph.operand(branch, 0) === condition
      ? graph.operand(branch, which)
      : branch;
  const [a, b] = [settled(whenTrue, 1), settled(whenFalse, 2)];
  return a === b && forms.mayDrop(condition) ? a : graph.add("if", condition, a, b);
}

/** The value at literal arguments, where it is a literal too. */
function exactValue(forms: Forms, op: OperatorName, a: NodeId, b: NodeId): NodeId | undefined {
  const { graph } = forms;
  if (op === "log" && graph.op(a) === "e") return graph.number(1);
  const [p, q] = [graph.literal(a) ?? NaN, b === NONE ? 0 : (graph.literal(b) ?? NaN)];
  if (!Number.isFinite(p + q)) return undefined;
  const value = OPERATORS[op].apply(p, q, 0);
  if (EXACT.test(op)) return graph.number(value + 0);
  const cubeRoot = op === "cbrt" ? root({ top: p, bottom: 1 }, 3) : undefined;
  if (cubeRoot) return forms.constant(cubeRoot);
  // No function comes to 0 or 1 at these arguments by rounding alone.
  const isKnown = b === NONE && (p === 0 || p === 1) && (value === 0 || value === 1);
  return isKnown ? graph.number(value + 0) : undefined;
}

function functionCall(forms: Forms, op: OperatorName, a: NodeId, b: NodeId): NodeId {
  const { graph } = forms;
  if (op === "log" && graph.op(a) === "exp") return graph.operand(a, 0);
  if (op === "abs" && forms.traits.of(a).nonNegative) return a;
  if ((op === "min" || op === "max") && a === b) return a;
  const { coefficient, factors } = forms.termOf(a);
  if (coefficient.top >= 0 || !(EVEN.test(op) || ODD.test(op))) {
    return exactValue(forms, op, a, b) ?? graph.add(op, a, b);
  }
  const mirrored = functionCall(
    forms,
    op,
    forms.product({ coefficient: magnitude(coefficient), factors }),
    b,
  );
  return EVEN.test(op) ? mirrored : addTerms(forms, forms.termsOf(mirrored).map(opposite));
}

/** Any operator but those of sums and products. */
export function call(forms: Forms, op: OperatorName, a: NodeId, b: NodeId, c: NodeId): NodeId {
  if (op === "pow") return power(forms, a, b);
  if (op === "sqrt") return power(forms, a, forms.constant(HALF));
  if (op === "if") return choice(forms, a, b, c);
  return OPERATORS[op].symbol === undefined ? functionCall(forms, op, a, b) : forms.graph.add(op, a, b);
}
