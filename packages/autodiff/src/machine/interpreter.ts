import type { Graph, NodeId, Operator, OperatorName } from "@zeroset/expr";
import type { Access, Kernel, Loop, Store } from "./loop.js";
import { isUnsafe, rangeGuard } from "./range-guard.js";
import { buildTape, inputPositions, type Tape } from "./tape.js";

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
    for (const { op, operator, target, a, b, c, call } of instructions) {
      const apply = call ? (): number => call.run(...call.args.map((k) => registers[k])) : operator.apply;
      const squares = op === "pow" && constants[b] === 2;
      const inlined = INLINED.indexOf(squares ? "mul" : op);
      code[at++] = inlined >= 0 ? inlined : INLINED.length + this.called.push(apply) - 1;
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
          registers[target] = a === 0 || b === 0 ? 0 : a * b;
          break;
        default:
          registers[target] = called[code[at] - INLINED.length](a, b, registers[code[at + 4]]);
      }
    }
  }
}

/** Moves between registers and one array, listed as plain numbers so that they run as one tight loop. */
interface Transfers {
  readonly array: Access["array"];
  readonly adds: boolean;
  /** A register, a base and a stride for each move. */
  readonly moves: number[];
  /** If there is one, it gives each instance's index, and the base and stride are 0. */
  readonly table: Int32Array | undefined;
}

/** Merges neighbouring accesses of one kind, and so keeps their order. */
function listTransfers(accesses: readonly (Access | Store)[], registers: readonly number[]): Transfers[] {
  const lists: Transfers[] = [];
  accesses.forEach((access, j) => {
    const { array, at } = access;
    const adds = "adds" in access && access.adds;
    let list = lists.at(-1);
    if (list?.array !== array || list.adds !== adds || list.table !== at.table) {
      lists.push((list = { array, adds, moves: [], table: at.table }));
    }
    list.moves.push(registers[j], at.base, at.stride);
  });
  return lists;
}

function load({ moves, table }: Transfers, from: Float64Array, registers: Float64Array, k: number): void {
  const offset = table ? table[k] : 0;
  for (let at = 0; at < moves.length; at += 3)
    registers[moves[at]] = from[offset + moves[at + 1] + moves[at + 2] * k];
}

function store(
  { moves, table, adds }: Transfers,
  into: Float64Array,
  registers: Float64Array,
  k: number,
): void {
  const offset = table ? table[k] : 0;
  for (let at = 0; at < moves.length; at += 3) {
    const index = offset + moves[at + 1] + moves[at + 2] * k;
    into[index] = adds ? into[index] + registers[moves[at]] : registers[moves[at]];
  }
}

/** A loop as a kernel, with no code generated. */
export function interpret(loop: Loop): Kernel {
  const { tape, count, backward } = loop;
  const guard = rangeGuard(loop);
  const interpreter = new Interpreter(tape);
  const { registers } = interpreter;
  const loads = listTransfers(
    loop.loads,
    tape.inputs.map(({ register }) => register),
  );
  const stores = listTransfers(loop.stores, tape.outputs);
  return (a0, a1, a2, a3) => {
    const arrayOf = ({ array }: Transfers): Float64Array =>
      typeof array !== "number" ? array : array === 0 ? a0 : array === 1 ? a1 : array === 2 ? a2 : a3;
    for (let step = 0; step < count; step++) {
      const k = backward ? count - 1 - step : step;
      for (const list of loads) load(list, arrayOf(list), registers, k);
      interpreter.run();
      if (guard && isUnsafe(guard, registers)) guard.redo(k, a0, a1, a2, a3);
      else for (const list of stores) store(list, arrayOf(list), registers, k);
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
  const sources = inputPositions(tape, leaves);
  return (values) => {
    tape.inputs.forEach(({ register }, k) => (registers[register] = values[sources[k]]));
    interpreter.run();
    return tape.outputs.map((register) => registers[register]);
  };
}
