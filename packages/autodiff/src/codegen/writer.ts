import {
  NONE,
  OPERATORS,
  PRECEDENCE,
  isCondition,
  type Graph,
  type NodeId,
  type OperatorName,
} from "@zeroset/expr";
import type { Dialect } from "./dialect.js";

interface Code {
  readonly text: string;
  readonly precedence: number;
}

/** A longer part gets a line of its own, which also keeps a long sum within what parsers nest. */
const MAX_LENGTH = 72;
/** A shorter part, such as x**2, is easier to read in place than under a name, unless it calls a function. */
const MAX_REPEATED = 8;
/** Of `a ? b : c`. */
const CHOICE = 0;

const atom = (text: string): Code => ({ text, precedence: PRECEDENCE.atom });
const bound = ({ text, precedence }: Code, least: number): string =>
  precedence < least ? `(${text})` : text;

/** Writes the nodes of one function as code, naming each part that is used more than once. */
export class Writer {
  readonly locals: [name: string, code: string][] = [];
  private readonly codes = new Map<NodeId, Code>();

  constructor(
    private readonly graph: Graph,
    private readonly dialect: Dialect,
    private readonly symbol: (name: string) => string,
    private readonly localName: (index: number) => string,
  ) {}

  write(roots: readonly NodeId[]): string[] {
    const { graph, codes } = this;
    const order = graph.postorder(roots);
    const uses = new Int32Array(graph.size);
    const isRoot = new Set(roots);
    for (const root of roots) uses[root]++;
    for (const node of order)
      for (let k = 0; k < 3 && graph.operand(node, k) !== NONE; k++) uses[graph.operand(node, k)]++;
    for (const node of order) {
      const code = this.code(node);
      const isTrivial = code.text.length <= MAX_REPEATED && !code.text.includes("(");
      const isWorthNaming = uses[node] > 1 ? !isTrivial : code.text.length > MAX_LENGTH && !isRoot.has(node);
      const isLeaf = graph.operand(node, 0) === NONE || graph.literal(node) !== undefined;
      if (isWorthNaming && !isLeaf && (!isCondition(graph.op(node)) || code.text.length > MAX_LENGTH)) {
        const name = this.localName(this.locals.length + 1);
        this.locals.push([name, code.text]);
        codes.set(node, atom(name));
      } else codes.set(node, code);
    }
    return roots.map((root) => codes.get(root)?.text ?? "");
  }

  private code(node: NodeId): Code {
    const { graph, dialect } = this;
    const op = graph.op(node);
    if (op === "symbol") return atom(this.symbol(graph.name(node)));
    if (op === "pi" || op === "e") return atom(dialect.constants[op]);
    if (op === "number") {
      const value = graph.value(node);
      return atom(
        Number.isFinite(value)
          ? dialect.number(value)
          : dialect.constants[Number.isNaN(value) ? "NaN" : "Infinity"],
      );
    }
    const operands = [0, 1, 2].map((which) => this.codes.get(graph.operand(node, which)) ?? atom(""));
    const filled = (template: string, least: number): string =>
      template.replace(/\$(\d)/g, (_, k: string) => bound(operands[Number(k) - 1], least));
    if (op === "if") return { text: filled(dialect.choice, CHOICE + 1), precedence: CHOICE };
    const template = dialect.functions[op as OperatorName];
    return template === undefined
      ? this.operator(op as OperatorName, operands)
      : atom(filled(template, CHOICE));
  }

  private operator(op: OperatorName, [a, b]: readonly Code[]): Code {
    const { symbol = "", precedence = PRECEDENCE.atom, arity } = OPERATORS[op];
    const mark = this.dialect.operators[op] ?? symbol;
    // JavaScript refuses -a ** b, and C and JavaScript bind ! more tightly than a comparison.
    if (arity === 1) return { text: mark + bound(a, PRECEDENCE.atom), precedence };
    if (op === "pow")
      return { text: `${bound(a, PRECEDENCE.atom)} ${mark} ${bound(b, PRECEDENCE.atom)}`, precedence };
    // Compilers warn of && within || that has no brackets.
    const least = op === "or" ? PRECEDENCE.not : precedence;
    return { text: `${bound(a, least)} ${mark} ${bound(b, least + 1)}`, precedence };
  }
}
