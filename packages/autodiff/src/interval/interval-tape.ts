import type { Graph, NodeId, OperatorName } from "@zeroset/expr";
import { buildTape } from "../machine/tape.js";
import { encloseConstant } from "./constants.js";
import { EMPTY, RESERVED, Registers } from "./registers.js";
import { ruleFor, type Rule } from "./rules.js";

export interface Step extends Rule {
  readonly op: OperatorName;
  readonly target: number;
  readonly a: number;
  readonly b: number;
  readonly c: number;
}

function placed(register: number): number {
  return register === 0 ? 0 : register + RESERVED;
}

/** A tape over intervals. Its constants are enclosed once, and its steps are those that depend on a symbol. */
export class IntervalTape {
  readonly registers: Registers;
  readonly steps: Step[] = [];
  /** The register of each node asked for. Each one's steps come before those that only later ones need. */
  readonly outputs: Int32Array;

  constructor(graph: Graph, nodes: readonly NodeId[]) {
    const tape = buildTape(graph, nodes, "exact");
    const registers = (this.registers = new Registers(tape.constants.length + RESERVED));
    const { constant, faults } = registers;
    this.outputs = Int32Array.from(tape.outputs, placed);
    for (const { leaf, register } of tape.inputs) {
      if (graph.op(leaf) === "symbol") constant[placed(register)] = 0;
      else faults[placed(register)] = encloseConstant(registers, placed(register), graph, leaf);
    }
    for (const { op, ...instruction } of tape.instructions) {
      const [target, a, b, c] = [instruction.target, instruction.a, instruction.b, instruction.c].map(placed);
      const { enclose, narrow, lazy } = ruleFor(op);
      const step = { op, enclose, narrow, lazy, target, a, b, c };
      constant[target] = constant[a] & constant[b] & constant[c];
      if (constant[target] === 1) this.sweepForward([step]);
      else this.steps.push(step);
    }
  }

  sweepForward(steps: readonly Step[]): void {
    const { registers } = this;
    const { faults } = registers;
    for (let k = 0; k < steps.length; k++) {
      const { enclose, lazy, target, a, b, c } = steps[k];
      const inherited = lazy ? 0 : faults[a] | faults[b];
      faults[target] = inherited >= EMPTY ? EMPTY : inherited | enclose(registers, target, a, b, c);
    }
  }

  /** Passes what is required of the registers on to their operands. False if it cannot be met. */
  sweepBackward(steps: readonly Step[]): boolean {
    const { registers } = this;
    const { pending } = registers;
    for (let k = steps.length - 1; k >= 0; k--) {
      const step = steps[k];
      if (pending[step.target] === 1 && !step.narrow(registers, step.target, step.a, step.b, step.c))
        return false;
    }
    return true;
  }
}
