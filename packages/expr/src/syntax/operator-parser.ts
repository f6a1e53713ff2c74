import { NONE, type Graph, type NodeId } from "../graph/graph.js";
import { OPERATORS, PRECEDENCE, isCondition, type OperatorName } from "../graph/operators.js";
import type { Lexer } from "./lexer.js";
import type { Names } from "./names.js";
import { checkExponent, checkJuxtaposition, checkPlusMinus, warnOfDivisor } from "./operator-warnings.js";

const precedenceOf = (op: OperatorName): number => OPERATORS[op].precedence ?? PRECEDENCE.atom;

interface Infix {
  readonly op: OperatorName;
  readonly precedence: number;
}

const infixOf = (op: OperatorName): Infix => ({ op, precedence: precedenceOf(op) });

// The operators that group from the left.
const [PLUS, MINUS, TIMES, OVER, JUXTAPOSITION] = (["add", "sub", "mul", "div", "mul"] as const).map(infixOf);
const IN_CONDITIONS: ReadonlyMap<string, Infix> = new Map([
  ...(["lt", "le", "gt", "ge", "eq", "ne", "and", "or"] as const).map(
    (op) => [OPERATORS[op].symbol ?? op, infixOf(op)] as const,
  ),
  ["=", infixOf("eq")],
]);

/** One level of a tower of powers. */
interface SignedBase {
  readonly minuses: number;
  readonly base: NodeId;
  readonly start: number;
}

/** Precedence climbing over operators. It recurses on brackets only, never on the length of a formula. */
export abstract class OperatorParser {
  /** Inside the condition of an `if`, where comparisons, `and`, `or` and `not` are operators. */
  protected inCondition = false;
  /** A word that ends the expression: `in` after the start of a `var`, or `where` after a range. */
  protected stopWord = "";
  /** How many brackets are open, and how many were when the innermost `|` was opened. */
  protected depth = 0;
  protected barDepth = -1;

  constructor(
    readonly lexer: Lexer,
    readonly graph: Graph,
    readonly names: Names,
  ) {}

  /** A number, name, call or bracket. */
  protected abstract primary(): NodeId;

  /** An expression whose operators bind at least this tightly. */
  protected operators(least: number): NodeId {
    const { start } = this.lexer.token;
    let left = this.inCondition && this.lexer.token.text === "not" ? this.negatedCondition() : this.factor();
    let last: Infix | undefined;
    let lastRight = NONE;
    for (let infix = this.joint(); infix && infix.precedence >= least; infix = this.joint()) {
      const at = this.stepOver(infix, start, left);
      const right = this.operators(infix.precedence + 1);
      if (infix === JUXTAPOSITION && last?.op === "div") warnOfDivisor(this.lexer, start, at);
      const isChained = infix.precedence === PRECEDENCE.comparison && last?.precedence === infix.precedence;
      left = this.combine(at, infix.op, left, right, isChained ? lastRight : NONE);
      last = infix;
      lastRight = right;
    }
    return left;
  }

  /** Whether the token begins a factor, which after another one means a product. */
  atFactor(): boolean {
    const { kind, text, mark } = this.lexer.token;
    if (kind === "name")
      return this.infix() === undefined && (text !== this.stopWord || this.lexer.peek().text === ":");
    if (mark === "|") return this.barDepth !== this.depth;
    return kind === "number" || mark === "(" || mark === "[" || mark === "{";
  }

  protected requireNumber(node: NodeId, at: number): NodeId {
    if (!this.inCondition || !isCondition(this.graph.op(node))) return node;
    throw this.lexer.source.error("syntax", "A condition is not a number. Write if(condition, 1, 0).", at);
  }

  protected requireCondition(node: NodeId, at: number): NodeId {
    if (isCondition(this.graph.op(node))) return node;
    throw this.lexer.source.error("syntax", "A condition is needed here, such as x > 0.", at);
  }

  /** What joins the next operand to the last, if anything does. */
  private joint(): Infix | undefined {
    return this.infix() ?? (this.atFactor() ? JUXTAPOSITION : undefined);
  }

  private infix(): Infix | undefined {
    const { mark, text } = this.lexer.token;
    if (mark === "+" || mark === "-") return mark === "+" ? PLUS : MINUS;
    if (mark === "*" || mark === "/") return mark === "*" ? TIMES : OVER;
    return this.inCondition ? IN_CONDITIONS.get(text) : undefined;
  }

  /** Steps over an operator, and returns its place. `left` began at `start`. */
  private stepOver(infix: Infix, start: number, left: NodeId): number {
    const { lexer } = this;
    const at = lexer.token.start;
    if (infix === JUXTAPOSITION) checkJuxtaposition(lexer, this.names);
    else lexer.advance();
    if (infix === PLUS ? lexer.at("-") : infix === MINUS && lexer.at("+"))
      checkPlusMinus(lexer, start, this.graph.literal(left) !== undefined);
    return at;
  }

  /** With a `middle`, as b is in a < b < c, it makes a < b and b < c. */
  private combine(at: number, op: OperatorName, left: NodeId, right: NodeId, middle: NodeId): NodeId {
    if (middle === NONE) return this.build(at, op, left, right);
    return this.build(at, "and", left, this.build(at, op, middle, right));
  }

  private build(at: number, op: OperatorName, a: NodeId, b = NONE): NodeId {
    if (this.inCondition) {
      for (const operand of b === NONE ? [a] : [a, b]) {
        if (precedenceOf(op) < PRECEDENCE.comparison) this.requireCondition(operand, at);
        else this.requireNumber(operand, at);
      }
    }
    this.graph.position = at;
    return this.graph.add(op, a, b);
  }

  private negatedCondition(): NodeId {
    const { start } = this.lexer.token;
    let count = 0;
    while (this.lexer.takeWord("not")) count++;
    let node = this.operators(PRECEDENCE.comparison);
    while (count-- > 0) node = this.build(start, "not", node);
    return node;
  }

  /** Signs and a tower of powers: -a^-b^c is -(a^(-(b^c))). */
  private factor(): NodeId {
    let tower: SignedBase[] | undefined;
    do {
      const { start } = this.lexer.token;
      const minuses = this.countMinuses();
      const base = this.raised(this.primary());
      if (!tower && minuses === 0 && !this.lexer.at("^")) return base;
      (tower ??= []).push({ start, minuses, base });
    } while (this.lexer.take("^"));
    return this.joinTower(tower);
  }

  private countMinuses(): number {
    const { lexer } = this;
    let minuses = 0;
    while (lexer.at("-") || lexer.at("+")) if (lexer.advance().mark === "-") minuses++;
    return minuses;
  }

  private joinTower(tower: readonly SignedBase[]): NodeId {
    if (tower.length === 2) checkExponent(this.lexer, this.graph, tower[0].base, tower[0].start);
    let node = NONE;
    for (let level = tower.length - 1; level >= 0; level--) {
      const { minuses, base, start } = tower[level];
      node = node === NONE ? base : this.build(start, "pow", base, node);
      for (let k = 0; k < minuses; k++) node = this.build(start, "neg", node);
    }
    return node;
  }

  /** x² and x⁻¹. */
  private raised(base: NodeId): NodeId {
    if (this.lexer.token.kind !== "superscript") return base;
    const { text, start } = this.lexer.advance();
    return this.build(start, "pow", base, this.graph.number(Number(text)));
  }
}
