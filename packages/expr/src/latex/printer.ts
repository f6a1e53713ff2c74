import { ZerosetError } from "../error.js";
import { NONE, type Graph, type NodeId } from "../graph/graph.js";
import { PRECEDENCE, isOperator, type Op } from "../graph/operators.js";
import { LIMITS } from "../limits.js";
import { WHERE } from "../print/format.js";
import { nameToLatex, numberToLatex } from "./names.js";
import { BESSEL, COMMANDS } from "./vocabulary.js";

/** The LaTeX of a node, with what its neighbours need to know of it. */
interface Piece {
  /** Without any leading minus sign. */
  readonly body: string;
  readonly negative?: boolean;
  readonly precedence: number;
  /** It begins with a digit or a fraction, which would run into a factor before it. */
  readonly numeric?: boolean;
  /** It ends in a Σ or Π, which would take in a factor after it. */
  readonly open?: boolean;
}

const FENCES: Partial<Record<Op, readonly [string, string]>> = {
  sqrt: ["\\sqrt{", "}"],
  cbrt: ["\\sqrt[3]{", "}"],
  abs: ["\\left|", "\\right|"],
  floor: ["\\left\\lfloor ", "\\right\\rfloor"],
  ceil: ["\\left\\lceil ", "\\right\\rceil"],
};

const BUILT_IN = /^(sinh?|cosh?|tanh?|sec|csc|coth?|exp|min|max)$/;
/** Their powers are written sin²(x). */
const TRIGONOMETRIC = /^(sinh?|cosh?|tanh?|sec|csc|cot)$/;

const atom = (body: string): Piece => ({ body, precedence: PRECEDENCE.atom });
const textOf = ({ body, negative }: Piece): string => (negative ? `-${body}` : body);
const bracket = (piece: Piece): Piece => atom(`\\left(${textOf(piece)}\\right)`);

/** The piece, bracketed if it binds less tightly than `least`. */
function bound(piece: Piece, least: number): Piece {
  return piece.precedence < least ? bracket(piece) : piece;
}

/** The same, for a place where a minus sign cannot stand. */
function unsigned(piece: Piece, least: number): Piece {
  return piece.negative ? bracket(piece) : bound(piece, least);
}

function product(first: Piece, second: Piece): Piece {
  const left = first.open ? bracket(first) : bound(first, PRECEDENCE.product);
  const right = unsigned(second, PRECEDENCE.product);
  // Side by side, \Delta T would be one name and \Gamma (x) a call.
  const gap = right.numeric || /\\(Delta|Gamma|Phi)$/.test(left.body.slice(-6)) ? " \\cdot " : " ";
  return { ...left, body: left.body + gap + right.body, precedence: PRECEDENCE.product, open: right.open };
}

function fraction(top: Piece, bottom: Piece): Piece {
  const negative = top.negative === true && top.precedence > PRECEDENCE.sum;
  const above = negative ? top.body : textOf(top);
  // \frac{d y}{d x} would be a derivative.
  const below = /^d\b/.test(above)
    ? textOf(bottom).replace(/^d (?![-+]|\\cdot)/, "d \\cdot ")
    : textOf(bottom);
  const body = `\\frac{${above}}{${below}}`;
  return { body, negative, precedence: PRECEDENCE.power, numeric: true };
}

/** Writes nodes as they stand, not simplified. */
export class LatexPrinter {
  private readonly pieces = new Map<NodeId, Piece>();

  constructor(private readonly graph: Graph) {}

  print(root: NodeId): string {
    const { graph, pieces } = this;
    // An indexed `let` is shown by its name.
    const follow = (node: NodeId): number => (pieces.has(node) ? 0 : graph.op(node) === "alias" ? 1 : 7);
    for (const node of graph.postorder([root], follow)) {
      const piece =
        pieces.get(node) ?? (isOperator(graph.op(node)) ? this.operator(node) : this.structure(node));
      if (piece.body.length > 2 * LIMITS.textLength) {
        throw new ZerosetError("limit", "This expression is too long to write out as LaTeX.");
      }
      pieces.set(node, piece);
    }
    return textOf(this.piece(root));
  }

  private piece(node: NodeId): Piece {
    return this.pieces.get(node) ?? atom("");
  }

  private operands(node: NodeId): Piece[] {
    return [0, 1, 2].map((which) => this.piece(this.graph.operand(node, which)));
  }

  private operator(node: NodeId): Piece {
    const op = this.graph.op(node);
    const { symbol, precedence = PRECEDENCE.atom } = this.graph.operator(node) ?? {};
    const [a, b] = this.operands(node);
    switch (op) {
      case "mul":
      case "weigh":
        return product(a, b);
      case "div":
        return fraction(a, b);
      case "pow":
        return this.power(node);
      case "neg":
        return { ...unsigned(a, PRECEDENCE.product), negative: true, precedence };
      case "not":
        return { body: `\\lnot ${bracket(a).body}`, precedence };
      case "if":
        return this.cases(node);
      default: {
        if (symbol === undefined) return this.call(node);
        const left = bound(a, precedence);
        const right = (precedence === PRECEDENCE.sum ? unsigned : bound)(b, precedence + 1);
        return { ...left, body: `${left.body} ${COMMANDS[op] ?? symbol} ${textOf(right)}`, precedence };
      }
    }
  }

  private call(node: NodeId, power = ""): Piece {
    const op = this.graph.op(node);
    const [a, b] = this.operands(node).map(textOf);
    const fence = FENCES[op];
    if (fence) return atom(fence[0] + a + fence[1]);
    const letter = Object.keys(BESSEL).find((key) => BESSEL[key] === op);
    if (letter) return atom(`\\operatorname{${letter}}_{${a}}\\left(${b}\\right)`);
    const name = COMMANDS[op] ?? (BUILT_IN.test(op) ? `\\${op}` : `\\operatorname{${op}}`);
    return atom(`${name}${power}\\left(${b === "" ? a : `${a}, ${b}`}\\right)`);
  }

  private power(node: NodeId): Piece {
    const { graph } = this;
    const [a, b] = this.operands(node);
    const [base, exponent] = [graph.operand(node, 0), graph.literal(graph.operand(node, 1)) ?? NaN];
    const raised = `^{${textOf(b)}}`;
    const onName = TRIGONOMETRIC.test(graph.op(base)) && Number.isInteger(exponent) && exponent > 0;
    const written = onName ? this.call(base, raised) : unsigned(a, PRECEDENCE.atom);
    return { ...written, body: onName ? written.body : written.body + raised, precedence: PRECEDENCE.power };
  }

  /** if(p, a, if(q, b, c)) is one list of three cases. */
  private cases(node: NodeId): Piece {
    const opening = "\\begin{cases} ";
    const [condition, value, other] = this.operands(node).map(textOf);
    const continues = this.graph.op(this.graph.operand(node, 2)) === "if";
    const rest = continues ? other.slice(opening.length) : `${other} & \\text{otherwise} \\end{cases}`;
    return { body: `${opening}${value} & \\text{if } ${condition} \\\\ ${rest}`, precedence: PRECEDENCE.sum };
  }

  private structure(node: NodeId): Piece {
    const { graph } = this;
    const op = graph.op(node);
    const [a, b, c] = this.operands(node);
    switch (op) {
      case "number": {
        const body = numberToLatex(graph.digits(node));
        return { body, precedence: body.includes("^") ? PRECEDENCE.product : PRECEDENCE.atom, numeric: true };
      }
      case "symbol":
      case "column": {
        const list = /^len\((.+)\)$/.exec(graph.name(node))?.[1];
        return atom(
          list === undefined
            ? nameToLatex(graph.name(node))
            : `\\operatorname{len}\\left(${nameToLatex(list)}\\right)`,
        );
      }
      case "index":
        return atom(this.index(graph.payload(node)));
      case "element":
        return atom(nameToLatex(graph.name(node), [a.body]));
      case "subscript":
        return atom(graph.operand(node, 1) === NONE ? textOf(a) : `${textOf(a)},${b.body}`);
      case "alias":
        return a;
      case "comma":
        return atom(`${textOf(a)}, ${textOf(b)}`);
      case "call": {
        const { name, lists, by } = graph.callee(node);
        const tables = lists.map((list) =>
          typeof list === "string" ? nameToLatex(list) : `\\left[${list.join(", ")}\\right]`,
        );
        const args = [textOf(a), ...tables, ...(by.length > 0 ? [by.length] : [])];
        return atom(`\\operatorname{${name.replaceAll("_", "\\_")}}\\left(${args.join(", ")}\\right)`);
      }
      case "sum":
      case "prod": {
        const inner = graph.operand(node, 2);
        const [filter, term] =
          graph.op(inner) === "if" && graph.payload(inner) === WHERE ? this.operands(inner) : [undefined, c];
        const first = `${this.index(graph.payload(node))}=${textOf(a)}`;
        const limits = `_{${filter ? `\\substack{${first} \\\\ ${textOf(filter)}}` : first}}^{${textOf(b)}}`;
        const body = `\\${op}${limits} ${unsigned(term, PRECEDENCE.product).body}`;
        return { body, precedence: PRECEDENCE.product, open: true };
      }
      default:
        return atom(nameToLatex(op));
    }
  }

  index(index: number): string {
    return nameToLatex(this.graph.indexNames[index]);
  }
}
