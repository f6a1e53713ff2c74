import { OPERATORS, type Graph, type NodeId, type Operator, type OperatorName } from "@zeroset/expr";
import { indexAt } from "./index-map.js";
import type { Kernel, Loop } from "./loop.js";
import { buildTape, type Tape } from "./tape.js";

/** The operators that `run` has a case for, in the order of its cases. The rest are called. */
const INLINED: readonly OperatorName[] = ["add", "sub", "mul", "div", "neg", "weigh"];
const WIDTH = 5;

/** Runs a tape on an array of registers. */
class Interpreter {
  readonly registers: Float64Array;
  private readonly code: Int32Array;
  private readonly called: Operator["apply"][] = [];

  constructor({ constants, instructions }: Tape) {
    const registers = (this.registers = new Float64Array(constants.length));
    const code = (this.code = new Int32Array(instructions.length * WIDTH));
    for (let k = 0; k < constants.length; k++) registers[k] = constants[k] ?? 0;
    let at = 0;
    for (const { op, operator, target, a, b, c } of instructions) {
      const squares = op === "pow" && constants[b] === 2;
      const inlined = INLINED.indexOf(squares ? "mul" : op);
      code[at++] = inlined >= 0 ? inlined : INLINED.length + this.called.push(operator.apply) - 1;
      code[at++] = target;
      code[at++] = a;
      code[at++] = squares ? a : b;
      code[at++] = c;
    }
  }

  run(): void {
    const { code, registers, called } = this;
    for (let at = 0; at < code.length; at += WIDTH) {
      const target = code[at + 1];
      const a = registers[code[at + 2]];
      const b = registers[code[at + 3]];
      switch (code[at]) {
        case 0:
          registers[target] = a + b;
          break;
        case 1:
          registers[target] = a - b;
          break;
        case 2:
          registers[target] = a * b;
          break;
        case 3:
          registers[target] = a / b;
          break;
        case 4:
          registers[target] = -a;
          break;
        case 5:
          registers[target] = OPERATORS.weigh.apply(a, b, 0);
          break;
        default:
          registers[target] = called[code[at] - INLINED.length](a, b, registers[code[at + 4]]);
      }
    }
  }
}

/** A loop as a kernel, with no code generated. */
export function interpret({ tape, count, loads, stores, backward }: Loop): Kernel {
  const interpreter = new Interpreter(tape);
  const { registers } = interpreter;
  const { inputs, outputs } = tape;
  const args: Float64Array[] = [];
  return (a0, a1, a2, a3) => {
    args[0] = a0;
    args[1] = a1;
    args[2] = a2;
    args[3] = a3;
    for (let step = 0; step < count; step++) {
      const k = backward ? count - 1 - step : step;
      for (let j = 0; j < loads.length; j++) {
        const { array, at } = loads[j];
        registers[inputs[j].register] = (typeof array === "number" ? args[array] : array)[indexAt(at, k)];
      }
      interpreter.run();
      for (let j = 0; j < stores.length; j++) {
        const { array, at, adds } = stores[j];
        const into = typeof array === "number" ? args[array] : array;
        if (adds) into[indexAt(at, k)] += registers[outputs[j]];
        else into[indexAt(at, k)] = registers[outputs[j]];
      }
    }
  };
}

/**
 * Nodes of a flat graph as a function of its leaves, which must include every one that the nodes use.
 * @internal
 */
export function numericFunction(
  graph: Graph,
  leaves: readonly NodeId[],
  outputs: readonly NodeId[],
): (values: ArrayLike<number>) => number[] {
  const tape = buildTape(graph, outputs);
  const interpreter = new Interpreter(tape);
  const { registers } = interpreter;
  const positions = new Map(leaves.map((leaf, k) => [leaf, k]));
  const sources = tape.inputs.map(({ leaf }) => positions.get(leaf) ?? -1);
  return (values) => {
    tape.inputs.forEach(({ register }, k) => (registers[register] = values[sources[k]]));
    interpreter.run();
    return tape.outputs.map((register) => registers[register]);
  };
}
