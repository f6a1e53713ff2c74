import type { IntervalSystem, Intervals } from "./interval-system.js";
import type { Step } from "./interval-tape.js";

/** An unknown's equations are revised again once it has less than this share of its width. IBEX's value. */
const SHRUNK = 0.9;

/**
 * Constraint propagation by HC4 (Benhamou, Goualard, Granvilliers and Puget, 1999): each equation narrows its own
 * unknowns by a forward and a backward sweep, and wakes the other equations of those that shrank.
 * @internal
 */
export class Propagation {
  private readonly stepsOf: Step[][];
  private readonly rowsOf: number[][];
  /** A ring of the rows that wait, and 1 for each row in it. */
  private readonly queue: Int32Array;
  private readonly queued: Uint8Array;
  private first = 0;
  private waiting = 0;

  constructor(private readonly system: IntervalSystem) {
    const { rows, columns, rowStart, columnIndex } = system.pattern;
    this.stepsOf = Array.from(system.outputs, (output) => system.tape.stepsUnder(output));
    this.rowsOf = Array.from({ length: columns }, () => []);
    for (let i = 0; i < rows; i++) {
      for (let at = rowStart[i]; at < rowStart[i + 1]; at++) this.rowsOf[columnIndex[at]].push(i);
    }
    this.queue = new Int32Array(rows);
    this.queued = new Uint8Array(rows);
  }

  /** Shrinks a box without losing a zero, starting from the equations of one unknown. False if it holds none. */
  narrow(box: Intervals, unknown: number): boolean {
    const { queue, queued } = this;
    let feasible = true;
    this.wake(unknown);
    for (; this.waiting > 0; this.waiting--) {
      const row = queue[this.first];
      feasible &&= this.revise(row, box);
      queued[row] = 0;
      this.first = (this.first + 1) % queue.length;
    }
    return feasible;
  }

  private wake(unknown: number): void {
    const { queue, queued } = this;
    const rows = this.rowsOf[unknown];
    for (let k = 0; k < rows.length; k++) {
      if (queued[rows[k]] === 1) continue;
      queued[rows[k]] = 1;
      queue[(this.first + this.waiting++) % queue.length] = rows[k];
    }
  }

  private revise(row: number, box: Intervals): boolean {
    const { tape, inputs, outputs, pattern } = this.system;
    const { rowStart, columnIndex } = pattern;
    const { registers } = tape;
    const steps = this.stepsOf[row];
    for (let at = rowStart[row]; at < rowStart[row + 1]; at++) {
      const j = columnIndex[at];
      registers.set(inputs[j], box[2 * j], box[2 * j + 1]);
    }
    tape.sweepForward(steps);
    if (!registers.narrow(outputs[row], 0, 0) || !tape.sweepBackward(steps)) return false;
    for (let at = rowStart[row]; at < rowStart[row + 1]; at++) {
      const j = columnIndex[at];
      const lo = registers.lo[inputs[j]];
      const hi = registers.hi[inputs[j]];
      if (hi / 2 - lo / 2 < SHRUNK * (box[2 * j + 1] / 2 - box[2 * j] / 2)) this.wake(j);
      box[2 * j] = lo;
      box[2 * j + 1] = hi;
    }
    return true;
  }
}
