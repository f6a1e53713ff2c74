import { NONE, isCondition, type NodeId, type Op, type Operator } from "@zeroset/expr";
import { Constants } from "../interval/constants.js";
import { EMPTY, OUTSIDE, RESERVED, Registers, type Faults } from "../interval/registers.js";
import { ruleFor, type Rule } from "../interval/rules.js";
import { callOperation } from "./calls.js";
import type { CheckProblem } from "./problem.js";

/** A value as doubles compute it, and an interval that holds the true one. All NaN where there is none. */
export interface Reading {
  readonly value: number;
  readonly lo: number;
  readonly hi: number;
}

const PERIODIC = /^(sin|cos|tan|sec|csc|cot)$/;

interface Operation {
  readonly op: Op;
  readonly apply: Operator["apply"];
  readonly rule: Rule;
  readonly target: number;
  readonly a: number;
  readonly b: number;
  readonly c: number;
}

/** A constant of this many digits is taken for a rounded one, good to its 15th digit. */
const LONG_CONSTANT = 12;
const CONSTANT_ERROR = 1e-14;

const isStep = (op: Op): boolean =>
  op === "sign" || op === "floor" || op === "ceil" || op === "round" || isCondition(op);

function isRounded(value: number): boolean {
  const [digits] = Math.abs(value).toExponential().split("e");
  return Number.isFinite(value) && !Number.isSafeInteger(value) && digits.length > LONG_CONSTANT;
}

/**
 * Evaluates nodes at a point, in doubles and in interval arithmetic side by side. The intervals' widths are
 * the rounding errors, and they stay true through cancellation, overflow and underflow.
 */
export class PointEvaluator {
  private readonly registerOf = new Map<NodeId, number>([[NONE, 0]]);
  private readonly registers: Registers;
  private readonly constants: Constants;
  private readonly values: Float64Array;
  private readonly inputs: { register: number; position: number }[] = [];
  private readonly steps: Operation[] = [];

  constructor(
    private readonly problem: CheckProblem,
    roots: readonly NodeId[],
  ) {
    const order = problem.graph.postorder(roots);
    this.registers = new Registers(RESERVED + order.length);
    this.constants = new Constants(this.registers);
    this.values = new Float64Array(RESERVED + order.length);
    const varying = new Set<number>();
    order.forEach((node, k) => {
      this.registerOf.set(node, RESERVED + k);
      if (this.add(node, RESERVED + k, varying)) varying.add(RESERVED + k);
    });
  }

  /** The work of one evaluation. */
  get size(): number {
    return this.steps.length;
  }

  /** Each coordinate is taken as uncertain by the share `blur` of itself. */
  moveTo(x: Float64Array, blur = 0): void {
    for (const { register, position } of this.inputs) this.set(register, x[position], blur);
    for (const step of this.steps) this.run(step);
  }

  faults(node: NodeId): Faults {
    return this.registers.faults[this.register(node)];
  }

  isDefined(node: NodeId): boolean {
    return this.faults(node) < OUTSIDE;
  }

  value(node: NodeId): number {
    return this.values[this.register(node)];
  }

  /** Where rounding leaves it open whether the node has a value, the interval is the whole line. */
  read(node: NodeId): Reading {
    const register = this.register(node);
    const { lo, hi, faults } = this.registers;
    if (faults[register] >= EMPTY) return { value: NaN, lo: NaN, hi: NaN };
    if (faults[register] >= OUTSIDE) return { value: NaN, lo: -Infinity, hi: Infinity };
    const value = this.values[register] + 0;
    const isTrue = lo[register] <= value && value <= hi[register];
    return {
      value: isTrue ? value : lo[register] / 2 + hi[register] / 2,
      lo: lo[register],
      hi: hi[register],
    };
  }

  /** The same at two points that take the same branches. */
  branches(): string {
    const { values } = this;
    const sides = this.steps.map(({ op, target, a, b }) => {
      if (op === "abs" || op === "min" || op === "max") return Number(values[target] === values[a]);
      if (op === "mod") return Math.floor(values[a] / values[b]);
      return isStep(op) ? values[target] : "";
    });
    return sides.join("");
  }

  /** The arguments of the periodic functions. */
  phases(): number[] {
    return this.steps.flatMap(({ op, a }) => (PERIODIC.test(op) ? [this.values[a]] : []));
  }

  /** The size of each intermediate value in the branches taken, as a power of ten. Those that cancel to zero are left out. */
  decades(root: NodeId): [NodeId, number][] {
    const { graph } = this.problem;
    const { lo, hi } = this.registers;
    const taken = (node: NodeId): number =>
      graph.op(node) === "if" ? (this.value(graph.operand(node, 0)) === 1 ? 2 : 4) : 7;
    return graph.postorder([root], taken).flatMap((node): [NodeId, number][] => {
      const [least, most] = [lo[this.register(node)], hi[this.register(node)]];
      const size = Math.max(-least, most);
      return size === 0 || (least < 0 && most > 0) || !this.isDefined(node) ? [] : [[node, Math.log10(size)]];
    });
  }

  private register(node: NodeId): number {
    return this.registerOf.get(node) ?? 0;
  }

  /** Lists a node's work, or does it now if it is constant. Returns whether it varies. */
  private add(node: NodeId, target: number, varying: ReadonlySet<number>): boolean {
    const { graph, positions } = this.problem;
    const [op, operator, position] = [graph.op(node), graph.operator(node), positions.get(node)];
    if (position !== undefined) this.inputs.push({ register: target, position });
    else if (!operator) this.setConstant(node, target);
    if (!operator) return position !== undefined;
    const [a, b, c] = [0, 1, 2].map((which) => this.register(graph.operand(node, which)));
    const { apply, rule } =
      op === "call"
        ? callOperation(
            graph,
            node,
            graph.arguments(node).map((argument) => this.register(argument)),
            this.values,
          )
        : { apply: operator.apply, rule: ruleFor(op) };
    const step = { op, apply, rule, target, a, b, c };
    if (varying.has(a) || varying.has(b) || varying.has(c)) return this.steps.push(step) > 0;
    this.run(step);
    // A choice that constants make, such as k >= 0.1, falls as it does in doubles.
    if (isStep(op) && !Number.isNaN(this.values[target])) this.set(target, this.values[target]);
    return false;
  }

  private setConstant(leaf: NodeId, target: number): void {
    const { graph, paramValue } = this.problem;
    const op = graph.op(leaf);
    if (op === "symbol") {
      const value = paramValue(graph.name(leaf));
      const ownError = Number.isSafeInteger(value) ? 0 : Number.EPSILON;
      this.set(target, value, isRounded(value) ? CONSTANT_ERROR : ownError);
    } else if (op === "number" && isRounded(graph.value(leaf))) {
      this.set(target, graph.value(leaf), CONSTANT_ERROR);
    } else {
      this.values[target] = op === "number" ? graph.value(leaf) : op === "pi" ? Math.PI : Math.E;
      this.constants.load(target, graph, leaf);
    }
  }

  private set(register: number, value: number, blur = 0): void {
    const error = blur * Math.abs(value);
    this.values[register] = value;
    this.registers.faults[register] = this.registers.set(register, value - error, value + error);
  }

  private run({ apply, rule, target, a, b, c }: Operation): void {
    const { registers, values } = this;
    const { faults } = registers;
    values[target] = apply(values[a], values[b], values[c]);
    const inherited = rule.lazy ? 0 : faults[a] | faults[b];
    faults[target] = inherited >= EMPTY ? EMPTY : inherited | rule.enclose(registers, target, a, b, c);
  }
}
