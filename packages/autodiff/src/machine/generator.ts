// JavaScript for a loop. The source holds only numbers and names made here, never a user's text.
import { isSmallWhole } from "@zeroset/expr";
import type { Access, Kernel, Loop } from "./loop.js";
import { MOST_SAFE, rangeGuard, type RangeGuard } from "./range-guard.js";
import type { Instruction, Tape } from "./tape.js";

/** Takes the arrays, tables and functions that the source refers to. */
type Factory = (captured: readonly unknown[], count: number) => Kernel;

/** Equal sources share one function, and with it the engine's optimised code. */
const factories = new Map<string, Factory>();
const MAX_FACTORIES = 200;
let forbidden = false;

function literal(value: number): string {
  if (Object.is(value, -0)) return "(-0)";
  if (Number.isFinite(value)) return value < 0 ? `(${value})` : `${value}`;
  return `(${Math.sign(value) || 0} / 0)`;
}

/** A whole power by squaring and multiplying. The engine computes the repeated halves once. */
function product(base: string, exponent: number): string {
  if (exponent === 1) return base;
  const half = product(base, exponent >> 1);
  return exponent & 1 ? `(${half} * ${half} * ${base})` : `(${half} * ${half})`;
}

class Writer {
  readonly captured: unknown[] = [];

  constructor(private readonly tape: Tape) {}

  register(register: number): string {
    const value = this.tape.constants[register];
    return value === undefined ? `r${register}` : literal(value);
  }

  place({ array, at: { base, stride, table } }: Access): string {
    const name = typeof array === "number" ? `a${array}` : this.capture(array);
    if (table) return `${name}[${this.capture(table)}[k]]`;
    if (stride === 0) return `${name}[${base}]`;
    return `${name}[${stride === 1 ? "k" : `${stride} * k`} + ${base}]`;
  }

  instruction({ op, operator, target, call, ...operands }: Instruction): string {
    const [a, b] = [this.register(operands.a), this.register(operands.b)];
    const r = `r${target}`;
    if (call)
      return `const ${r} = ${this.capture(call.run)}(${call.args.map((k) => this.register(k)).join()});`;
    const exponent = op === "pow" ? this.tape.constants[operands.b] : undefined;
    if (exponent !== undefined && isSmallWhole(exponent)) return `const ${r} = ${product(a, exponent)};`;
    switch (op) {
      case "add":
      case "sub":
      case "mul":
      case "div":
        return `const ${r} = ${a} ${operator.symbol ?? ""} ${b};`;
      case "neg":
        return `const ${r} = -${a};`;
      // The edge rule costs one comparison until a NaN turns up.
      case "weigh":
        return `let ${r} = ${a} * ${b}; if (${r} !== ${r} && (${a} === 0 || ${b} === 0)) ${r} = 0;`;
      case "if":
        return `const ${r} = ${a} === 1 ? ${b} : ${a} === 0 ? ${this.register(operands.c)} : 0 / 0;`;
      default:
        return `const ${r} = ${this.capture(operator.apply)}(${operator.arity === 1 ? a : `${a}, ${b}`});`;
    }
  }

  /** Leaves the instance to wide arithmetic if it is unsafe, as `isUnsafe` has it. */
  guard({ watches, redo }: RangeGuard, count: number): string {
    const tests = watches.map(({ register, needs, least }) => {
      const size = `Math.abs(r${register})`;
      if (least === 0) return `${size} > ${MOST_SAFE}`;
      return `(${size} > ${MOST_SAFE} || ${size} < ${least}) && ${this.register(needs)} !== 0`;
    });
    const [k, leave] = count === 1 ? [0, "return"] : ["k", "continue"];
    return `if (${tests.join(" || ")}) { ${this.capture(redo)}(${k}, a0, a1, a2, a3); ${leave}; }`;
  }

  private capture(value: unknown): string {
    const known = this.captured.indexOf(value);
    return `c${known < 0 ? this.captured.push(value) - 1 : known}`;
  }
}

/** The body of a factory for the loop, and what it captures. */
export function writeSource(loop: Loop): { source: string; captured: unknown[] } {
  const { tape, count, loads, stores, backward } = loop;
  const writer = new Writer(tape);
  let [before, body] = ["", ""];
  loads.forEach((load, j) => {
    const line = `const r${tape.inputs[j].register} = ${writer.place(load)};\n`;
    if (load.at.stride === 0 && !load.at.table) before += line;
    else body += line;
  });
  for (const instruction of tape.instructions) body += `${writer.instruction(instruction)}\n`;
  const guard = rangeGuard(loop);
  if (guard) body += `${writer.guard(guard, count)}\n`;
  stores.forEach((store, j) => {
    body += `${writer.place(store)} ${store.adds ? "+=" : "="} ${writer.register(tape.outputs[j])};\n`;
  });
  const steps = backward ? "let k = n - 1; k >= 0; k--" : "let k = 0; k < n; k++";
  const { captured } = writer;
  const head = captured.map((_, k) => `const c${k} = captured[${k}];\n`).join("");
  const work = count === 1 ? body : `for (${steps}) {\n${body}}\n`;
  // The brackets ask the engine to compile the function at once, and so parse it only once.
  return {
    source: `"use strict";\n${head}return (function (a0, a1, a2, a3) {\n${before}${work}});`,
    captured,
  };
}

/** The loop as generated code, or undefined where that is forbidden, as by a content security policy. */
export function generate(loop: Loop): Kernel | undefined {
  if (forbidden) return undefined;
  const { source, captured } = writeSource(loop);
  let factory = factories.get(source);
  if (!factory) {
    try {
      // eslint-disable-next-line @typescript-eslint/no-implied-eval -- generating code is this file's job
      factory = new Function("captured", "n", source) as Factory;
    } catch (error) {
      if (error instanceof SyntaxError) throw error;
      forbidden = true;
      return undefined;
    }
    if (factories.size === MAX_FACTORIES) factories.delete(factories.keys().next().value ?? "");
    factories.set(source, factory);
  }
  return factory(captured, loop.count);
}
