import type { Graph, NodeId, OperatorName } from "@zeroset/expr";
import { buildTape } from "../machine/tape.js";
import { Constants } from "./constants.js";
import { EMPTY, RESERVED, Registers, type Enclose } from "./registers.js";
import { ruleFor, ruleForCall, type Rule } from "./rules.js";
import { WorkMeter } from "./work-meter.js";

export interface Step extends Rule {
  readonly op: OperatorName;
  readonly target: number;
  readonly a: number;
  readonly b: number;
  readonly c: number;
}

/** The prices of one step, forward or backward; of making one; and of one whose rule sums a series or uses BigInt. */
const STEP_WORK = 25;
const SETUP_WORK = 1000;
const LONG_WORK = 10_000;

const SUMS_A_SERIES = /gamma|bessel|erf|norm|lambertw/;

function placed(register: number): number {
  return register === 0 ? 0 : register + RESERVED;
}

/** A tape over intervals. Its constants are enclosed once, and its steps are those that depend on a symbol. */
export class IntervalTape {
  readonly registers: Registers;
  readonly steps: Step[] = [];
  readonly meter = new WorkMeter();
  /** The register of each node asked for. Each one's steps come before those that only later ones need. */
  readonly outputs: Int32Array;

  constructor(graph: Graph, nodes: readonly NodeId[]) {
    const tape = buildTape(graph, nodes, "exact");
    const registers = (this.registers = new Registers(tape.constants.length + RESERVED));
    const { constant } = registers;
    const constants = new Constants(registers);
    this.outputs = Int32Array.from(tape.outputs, placed);
    for (const { leaf, register } of tape.inputs) {
      if (graph.op(leaf) === "symbol") constant[placed(register)] = 0;
      else constants.load(placed(register), graph, leaf);
      this.meter.charge(SETUP_WORK);
    }
    for (const { op, call, ...instruction } of tape.instructions) {
      const [target, a, b, c] = [instruction.target, instruction.a, instruction.b, instruction.c].map(placed);
      const rule = call ? ruleForCall(call.run, call.args.map(placed)) : ruleFor(op);
      const { enclose, narrow, lazy } = SUMS_A_SERIES.test(op) ? this.metered(rule) : rule;
      const step = { op, enclose, narrow, lazy, target, a, b, c };
      constant[target] = constant[a] & constant[b] & constant[c];
      this.meter.charge(SETUP_WORK);
      if (constant[target] === 0) {
        this.steps.push(step);
      } else {
        this.sweepForward([step]);
        constants.refine(op, target, a, b, c);
        this.meter.charge(LONG_WORK);
      }
    }
  }

  /** The steps that one register needs. */
  stepsUnder(register: number): Step[] {
    const needed = new Uint8Array(this.registers.lo.length);
    needed[register] = 1;
    this.meter.charge(STEP_WORK * this.steps.length);
    for (let k = this.steps.length - 1; k >= 0; k--) {
      const { target, a, b, c } = this.steps[k];
      if (needed[target] === 1) needed[a] = needed[b] = needed[c] = 1;
    }
    return this.steps.filter(({ target }) => needed[target] === 1);
  }

  sweepForward(steps: readonly Step[]): void {
    const { registers } = this;
    const { faults, pending } = registers;
    this.meter.charge(STEP_WORK * steps.length);
    for (let k = 0; k < steps.length; k++) {
      const { enclose, lazy, target, a, b, c } = steps[k];
      const inherited = lazy ? 0 : faults[a] | faults[b];
      faults[target] = inherited >= EMPTY ? EMPTY : inherited | enclose(registers, target, a, b, c);
      pending[target] = 0;
    }
  }

  /** Passes what is required of the registers on to their operands. False if it cannot be met. */
  sweepBackward(steps: readonly Step[]): boolean {
    const { registers } = this;
    const { pending } = registers;
    this.meter.charge(STEP_WORK * steps.length);
    for (let k = steps.length - 1; k >= 0; k--) {
      const step = steps[k];
      if (pending[step.target] === 1 && !step.narrow(registers, step.target, step.a, step.b, step.c))
        return false;
    }
    return true;
  }

  private metered({ enclose, narrow, lazy }: Rule): Rule {
    const charged =
      <Result>(rule: (...operands: Parameters<Enclose>) => Result) =>
      (...operands: Parameters<Enclose>): Result => {
        this.meter.charge(LONG_WORK);
        return rule(...operands);
      };
    return { enclose: charged(enclose), narrow: charged(narrow), lazy };
  }
}
