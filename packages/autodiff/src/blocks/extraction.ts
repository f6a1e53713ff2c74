// Some rows of a program as a program of their own, at a cost that goes with those rows.
import { indexAt, tabulate } from "../machine/index-map.js";
import type { Block, Input, Output, Program } from "./program.js";

export interface Extract {
  /** Its `shared` holds every constant that it reads. */
  readonly program: Program;
  /** The position in the whole of each of its unknowns: those asked for, then the others that it reads. */
  readonly positions: readonly number[];
  /** The part of the whole that each block comes from. */
  readonly origins: readonly number[];
}

/** One output of a block, with only the inputs that it reads. */
interface Part {
  readonly count: number;
  readonly inputs: readonly Input[];
  readonly output: Output;
}

/** In the order in which they run. */
function partsOf({ graph, blocks }: Program): Part[] {
  return blocks.flatMap(({ count, inputs, outputs }) => {
    const inputOf = new Map(inputs.map((input) => [input.node, input]));
    const readBy = ({ node }: Output): Input[] =>
      graph.postorder([node]).flatMap((leaf) => inputOf.get(leaf) ?? []);
    return outputs.map((output) => ({ count, inputs: outputs.length > 1 ? readBy(output) : inputs, output }));
  });
}

/** Gives each distinct key the next number. */
class Numbering extends Map<number, number> {
  numberOf(key: number): number {
    if (!this.has(key)) this.set(key, this.size);
    return this.get(key) ?? 0;
  }
}

export class Extraction {
  private readonly parts: Part[];
  /** What writes each row, and after the rows each intermediate: a part and an instance of it. */
  private readonly writerStart: Int32Array;
  private readonly writers: Int32Array;

  constructor(private readonly whole: Program) {
    const { equationCount, intermediateCount } = whole;
    const parts = (this.parts = partsOf(whole));
    const starts = (this.writerStart = new Int32Array(equationCount + intermediateCount + 2));
    const eachWrite = (visit: (target: number, part: number, instance: number) => void): void => {
      parts.forEach(({ count, output: { to, at } }, part) => {
        for (let k = 0; k < count; k++) visit((to === "w" ? equationCount : 0) + indexAt(at, k), part, k);
      });
    };
    eachWrite((target) => starts[target + 2]++);
    for (let target = 2; target < starts.length; target++) starts[target] += starts[target - 1];
    const writers = (this.writers = new Int32Array(2 * starts[starts.length - 1]));
    eachWrite((target, part, instance) => {
      const at = 2 * starts[target + 1]++;
      writers[at] = part;
      writers[at + 1] = instance;
    });
  }

  extract(rows: ArrayLike<number>, columns: ArrayLike<number>): Extract {
    const { whole, parts } = this;
    const numbers = { x: new Numbering(), w: new Numbering(), f: new Numbering() };
    for (let k = 0; k < columns.length; k++) numbers.x.numberOf(columns[k]);
    for (let k = 0; k < rows.length; k++) numbers.f.numberOf(rows[k]);
    const needed = [...this.instancesFor(rows)].sort(([a], [b]) => a - b);
    const constants: number[] = [];
    const blocks = needed.map(([part, instances]): Block => {
      const { inputs, output } = parts[part];
      const count = instances.sort((j, k) => j - k).length;
      const renumber = ({ node, from, at }: Input): Input => {
        const values = from === "shared" ? whole.shared : from;
        const place = (index: number): number =>
          typeof values === "string" ? numbers[values].numberOf(index) : constants.push(values[index]) - 1;
        const table = tabulate(count, (k) => place(indexAt(at, instances[k])));
        return { node, from: typeof from === "string" ? from : "shared", at: table };
      };
      const at = tabulate(count, (k) => numbers[output.to].numberOf(indexAt(output.at, instances[k])));
      return { count, inputs: inputs.map(renumber), outputs: [{ ...output, at }] };
    });
    const program = {
      graph: whole.graph,
      blocks,
      unknownCount: numbers.x.size,
      equationCount: rows.length,
      intermediateCount: numbers.w.size,
      shared: Float64Array.from(constants),
    };
    return { program, positions: [...numbers.x.keys()], origins: needed.map(([part]) => part) };
  }

  /** For each part, the instances that write these rows or the intermediates that they read. */
  private instancesFor(rows: ArrayLike<number>): Map<number, number[]> {
    const { writerStart, writers, parts, whole } = this;
    const instances = new Map<number, number[]>();
    // The set grows as it is gone through.
    const targets = new Set(Array.from(rows));
    for (const target of targets) {
      for (let at = writerStart[target]; at < writerStart[target + 1]; at++) {
        const [part, k] = [writers[2 * at], writers[2 * at + 1]];
        if (!instances.get(part)?.push(k)) instances.set(part, [k]);
        for (const input of parts[part].inputs)
          if (input.from === "w") targets.add(whole.equationCount + indexAt(input.at, k));
      }
    }
    return instances;
  }
}
