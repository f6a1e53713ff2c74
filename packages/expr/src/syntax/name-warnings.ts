// Names that the writer may have meant as something else. They are judged once the whole text is read.
import { WORK_PER_NAME, checkpoint } from "../checkpoint.js";
import { NONE } from "../graph/graph.js";
import { functionNamed } from "./functions.js";
import { isGreek } from "./occurrences.js";
import type { SystemTree, Use } from "./tree.js";

/** Names in common use that spell a function and a letter, or a product. */
const WORDS = /^(?:cost|cosy|sine|sing|sink|sect|tang|tank|logs|expo|Re|Pr|Nu|pH|d.)$/;

/** Warns of `e` as a factor or term, and of names such as `sinx`, `2xy` and `xe^x`. */
export function warnOfNames(tree: SystemTree): void {
  const { uses, source, reading, graph, equations } = tree;
  let defined: Set<number> | undefined;
  for (const [name, use] of uses) {
    checkpoint(WORK_PER_NAME);
    if (name === "e") warnOfEuler(tree, use);
    if (name === "x10" && !tree.declarations.has(name) && !reading.supply(name)) warnOfPowerOfTen(tree, use);
    if (name.length < 2 || use.subscripts > 0 || isNumbered(name) || WORDS.test(name)) continue;
    const meant =
      asCall(name, tree) ??
      asExponential(name, use, tree) ??
      asProduct(name, use, tree) ??
      asCoefficient(name, use, tree);
    if (meant === undefined || tree.declarations.has(name) || reading.supply(name)) continue;
    // With `cosphi = 0.8; P = U*I*cosphi`, the writer has made the name on purpose.
    defined ??= new Set(equations.flatMap(({ left, right }) => (right === NONE ? [] : [left])));
    if (use.count > 1 && defined.has(graph.symbol(name))) continue;
    source.warn(`"${name}" is read as one name. Did you mean ${meant}?`, use.position);
  }
}

/** `x1`, `x_a`: no second letter follows the first and its digits. The plain test spares most systems a slow pattern. */
function isNumbered(name: string): boolean {
  return /^.\d*$/.test(name) || !/^.\d*\p{L}/u.test(name);
}

function warnOfEuler(
  { graph, equations, declarations, knowns, source, reading }: SystemTree,
  use: Use,
): void {
  if (declarations.has("e") || knowns.has("e") || reading.supply("e") || use.subscripts > 0) return;
  const e = graph.symbol("e");
  let isLoose =
    equations.some(({ left, right }) => left === e || right === e) ||
    [...declarations.values()].some(({ value }) => value === e);
  for (let node = e + 1; node < graph.size && !isLoose; node++) {
    isLoose = [0, 1, 2].some((k) => graph.operand(node, k) === e && (k > 0 || graph.op(node) !== "pow"));
  }
  if (!isLoose) return;
  const advice = "If it is a name of yours, declare it or give it a value; if not, write exp(1).";
  source.warn(`"e" is read as the constant 2.718... ${advice}`, use.position);
}

/** `2.5x10^3`, where no x9 makes x10 one of a series. */
function warnOfPowerOfTen({ source, uses }: SystemTree, { position }: Use): void {
  if (uses.has("x9") || !/^\dx10[\^⁻⁰¹²³⁴-⁹]/.test(source.text.slice(position - 1, position + 4))) return;
  source.warn(`"x10" is read as one name. For a power of ten, write 2.5e3.`, position);
}

function stands(name: string, { uses, declarations }: SystemTree): boolean {
  return uses.has(name) || declarations.has(name);
}

/** `sinx`, `cos2theta`, `sqrt2`, and `lnK` beside a K. */
function asCall(name: string, tree: SystemTree): string | undefined {
  const call =
    /^((?:a|arc)?(?:sin|cos|tan)h?|sec|csc|cot|ln|log(?:10(?=\D))?|exp|sqrt|abs)(\d*)(\p{L}*\d*)$/u;
  const [, callee = "", factor = "", rest = ""] = call.exec(name) ?? [];
  const isArgument =
    rest === "" ? factor !== "" : /^[xyzt]\d*$/.test(rest) || isGreek(rest) || stands(rest, tree);
  if (!isArgument || !functionNamed(callee)) return undefined;
  return `${callee}(${factor}${factor && rest && "*"}${rest})`;
}

/** `xe^x`. */
function asExponential(name: string, { position }: Use, { source }: SystemTree): string | undefined {
  // A power whose exponent holds a name: e^x, e^-2t, e^(k*t).
  const varyingPower = /\s*(?:\^|\*\*)\s*(?:[({][^)}]*\p{L}|-?[\d.]*\p{L})/uy;
  varyingPower.lastIndex = position + name.length;
  const isGlued = /^\p{L}\d*e$/u.test(name) && varyingPower.test(source.text);
  return isGlued ? `${name.slice(0, -1)}*e^...` : undefined;
}

/**
 * `xy`, `2pir`, and letters that stand by themselves too. Among several equations, `Ts` beside a T and an s is
 * most likely meant, and if it is not, the count of unknowns shows that.
 */
function asProduct(name: string, { position }: Use, tree: SystemTree): string | undefined {
  const factors = name.match(/pi|\p{L}\d*|./gu) ?? [];
  if (factors.length < 2 || factors.length > 3 || new Set(factors).size < factors.length) return undefined;
  const followsNumber = /\d/.test(tree.source.text.charAt(position - 1));
  const allStand = factors.every((factor) => stands(factor, tree) || factor === "pi");
  const isTelling = followsNumber || /\d\p{L}/u.test(name) || (tree.equations.length === 1 && !isGreek(name));
  const isProduct =
    /^[xyz]+$/.test(name) || (allStand && isTelling) || (followsNumber && factors[0] === "pi");
  return isProduct ? factors.join("*") : undefined;
}

/** `pix`; the `ax` of `ax^2 + bx`; and `sin(kx)` or `e^(-kt)` beside an x or a t. With a `ky`, kx is a component. */
function asCoefficient(name: string, { position }: Use, tree: SystemTree): string | undefined {
  const [, coefficient = "", variable = ""] = /^(pi|[a-zα-ω])([xt])$/.exec(name) ?? [];
  if (coefficient === "" || stands(`${coefficient}y`, tree)) return undefined;
  const { text } = tree.source;
  const before = text.slice(Math.max(position - 6, 0), position);
  const after = text.slice(position + name.length, position + name.length + 2);
  const isPolynomial = name === "ax" && stands("bx", tree) && /^(\^|\*\*|[²³])/.test(after);
  const isPhase = /(sin|cos|exp|e\^)\(-?$/.test(before) && after.startsWith(")") && stands(variable, tree);
  return coefficient === "pi" || isPolynomial || isPhase ? `${coefficient}*${variable}` : undefined;
}
