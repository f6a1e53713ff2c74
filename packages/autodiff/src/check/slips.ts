// Slips within one entry. Each is a guess at how the claim was made, kept only if it gives the claim's values.
import { simplifyNodes, type Expression, type NodeId } from "@zeroset/expr";
import { forward } from "../calculus/forward.js";
import { partial } from "../calculus/partials.js";
import { numericFunction } from "../machine/interpreter.js";
import { symbolsUnder } from "../symbolic/derivative.js";
import { TextbookAlgebra } from "../symbolic/textbook-algebra.js";
import type { Observation } from "./evidence.js";
import { isClose } from "./misplacement.js";
import type { CheckProblem } from "./problem.js";

/** A formula, and its value at each observation. */
interface Part {
  readonly text: () => string;
  readonly values: readonly number[];
}

/** One operand of one operation, by which the variable reaches the equation. */
interface Route {
  /** What the derivative gains by this route. */
  readonly term: Part;
  /** For a function's argument, a base or a divisor: the operand and its derivative. */
  readonly chain?: { readonly inner: Part; readonly factor: Part };
}

/** An equation of more nodes than this gets only the hints that need no formulas. */
const MAX_NODES = 300;
const MAX_OBSERVATIONS = 6;

const shown = (value: number): string => String(Number(value.toPrecision(10)));

class Diagnosis {
  constructor(
    private readonly problem: CheckProblem,
    private readonly seen: readonly Observation[],
  ) {}

  /** Whether `model`, given the exact value and the observation's number, yields the claim every time. */
  fits(model: (exact: number, k: number) => number): boolean {
    const matches = ({ claimed, exact }: Observation, k: number): boolean => {
      const guess = model(exact, k);
      return (
        isClose(claimed, guess, Math.abs(exact)) &&
        Math.abs(claimed - guess) <= Math.abs(claimed - exact) / 64
      );
    };
    // Beside a far larger derivative, any claim matches a guess of nothing.
    const isTelling = ({ claimed, exact }: Observation, k: number): boolean =>
      isClose(claimed, model(exact, k), 1e3 * Math.abs(claimed));
    return this.seen.every(matches) && this.seen.some((seen, k) => seen.claimed === 0 || isTelling(seen, k));
  }

  constantFactor(): string | undefined {
    const factor = this.seen[0].claimed / this.seen[0].exact;
    if (factor === 0 || this.seen.length < 3 || !this.fits((exact) => factor * exact)) return undefined;
    if (Math.abs(factor - 1) >= 1e-5)
      return `It is off by a constant factor: the claim is ${shown(factor)} times the derivative.`;
    const excess = `1 ${factor > 1 ? "+" : "-"} ${Math.abs(factor - 1).toExponential(1)}`;
    return `It is off by a constant factor of ${excess}: a constant may be typed to too few digits.`;
  }

  constantOffset(): string | undefined {
    const offset = this.seen[0].claimed - this.seen[0].exact;
    const varies = this.seen.some(({ exact }) => exact !== this.seen[0].exact);
    if (!varies || !this.fits((exact) => exact + offset)) return undefined;
    return `A constant term is wrong: the claim is too ${offset > 0 ? "large" : "small"} by ${Number(Math.abs(offset).toPrecision(3))}.`;
  }

  missingChainFactor(routes: readonly Route[]): string | undefined {
    for (const { term, chain } of routes) {
      if (!chain) continue;
      const factors = chain.factor.values;
      const inOneTerm = this.fits((exact, k) => exact - term.values[k] + term.values[k] / factors[k]);
      if (!inOneTerm && !this.fits((exact, k) => exact / factors[k])) continue;
      const constant = factors.every((factor) => factor === factors[0])
        ? "A constant factor is missing: the"
        : "Missing the";
      return `${constant} chain-rule factor ${chain.factor.text()}, the derivative of ${chain.inner.text()}.`;
    }
    return undefined;
  }

  /** A term that is dropped or has the wrong sign. */
  wrongTerm(terms: readonly Part[]): string | undefined {
    const dropped = terms.find(({ values }) => this.fits((exact, k) => exact - values[k]));
    if (dropped) return `Dropped term: ${dropped.text()} is missing.`;
    const flipped = terms.find(({ values }) => this.fits((exact, k) => exact - 2 * values[k]));
    return flipped && `The sign of the term ${flipped.text()} is flipped.`;
  }

  /** A term that is there, but scaled. */
  scaledTerm(terms: readonly Part[]): string | undefined {
    const [{ claimed, exact }] = this.seen;
    for (const { text, values } of this.seen.length < 3 ? [] : terms) {
      const excess = (claimed - exact) / values[0];
      if (
        values.every((value) => value === values[0]) ||
        !this.fits((right, k) => right + excess * values[k])
      )
        continue;
      return `The term ${text()} is off by a constant factor: the claim has ${shown(1 + excess)} times it.`;
    }
    return undefined;
  }

  routes(residual: NodeId, variable: NodeId): Route[] {
    const { graph } = this.problem;
    const nodes = graph.postorder([residual]);
    if (nodes.length > MAX_NODES) return [];
    const m = new TextbookAlgebra(graph);
    const slopes = forward(m, nodes, new Map([[variable, m.one]]));
    const slopeOf = new Map(nodes.map((node, k) => [node, slopes[k]]));
    return nodes.flatMap((node) =>
      [0, 1, 2].flatMap((which): Route[] => {
        const [op, operand] = [graph.op(node), graph.operand(node, which)];
        const slope = slopeOf.get(operand) ?? m.zero;
        if (slope === m.zero) return [];
        const [gain] = forward(m, [residual], new Map([[node, m.weigh(partial(m, node, which), slope)]]));
        const [term, inner, factor] = simplifyNodes(graph, [gain, operand, slope], "widen").map((part) =>
          this.part(part),
        );
        const isOuter =
          graph.operator(node)?.symbol === undefined
            ? op !== "if"
            : op === "pow" || (op === "div" && which === 1);
        return [{ term, chain: isOuter && slope !== m.one ? { inner, factor } : undefined }];
      }),
    );
  }

  /** The terms of a formula's outermost sum, with their signs. */
  termsOf({ graph, root }: Expression): Part[] {
    const terms: NodeId[] = [];
    let rest = root;
    while ((graph.op(rest) === "add" || graph.op(rest) === "sub") && terms.length < MAX_NODES) {
      const last = graph.operand(rest, 1);
      terms.push(graph.op(rest) === "sub" ? graph.add("neg", last) : last);
      rest = graph.operand(rest, 0);
    }
    return simplifyNodes(graph, [...terms, rest], "widen").map((term) => this.part(term));
  }

  private part(formula: Expression): Part {
    const { graph, root } = formula;
    const { positions, paramValue, graph: system } = this.problem;
    const symbols = symbolsUnder(graph, [root]);
    const evaluate = numericFunction(graph, symbols, [root]);
    const valueAt = (x: Float64Array, name: string): number => {
      const position = positions.get(system.symbol(name));
      return position === undefined ? paramValue(name) : x[position];
    };
    const values = this.seen.map(
      ({ x }) => evaluate(symbols.map((symbol) => valueAt(x, graph.name(symbol))))[0],
    );
    return { text: () => formula.toString(), values };
  }
}

/** The slip that explains how an entry differs from `expected` at the points of conflict, if one does. */
export function likelySlip(
  problem: CheckProblem,
  entry: number,
  conflicts: readonly Observation[],
  expected: Expression,
): string | undefined {
  const { graph, residuals, unknowns } = problem;
  const [residual, variable] = [
    residuals[Math.floor(entry / unknowns.length)],
    unknowns[entry % unknowns.length],
  ];
  if (problem.exact[entry] === problem.algebra.zero && !symbolsUnder(graph, [residual]).includes(variable)) {
    return `The ${problem.kind === "gradient" ? "expression" : "equation"} does not depend on ${graph.name(variable)}.`;
  }
  const seen = conflicts.filter(({ claimed }) => Number.isFinite(claimed)).slice(0, MAX_OBSERVATIONS);
  const diagnosis = new Diagnosis(problem, seen);
  if (diagnosis.fits((exact) => -exact)) return "The sign is flipped.";
  const routes = diagnosis.routes(residual, variable);
  const terms = [...diagnosis.termsOf(expected), ...routes.map(({ term }) => term)];
  return (
    diagnosis.missingChainFactor(routes) ??
    diagnosis.wrongTerm(terms) ??
    diagnosis.constantFactor() ??
    diagnosis.scaledTerm(terms) ??
    diagnosis.constantOffset()
  );
}
