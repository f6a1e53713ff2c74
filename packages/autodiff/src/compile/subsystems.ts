import { Extraction, type Extract } from "../blocks/extraction.js";
import type { Program } from "../blocks/program.js";
import { ProgramKernels } from "./program-kernels.js";
import type { SparsityPattern, Subsystem } from "./types.js";

/** Subsystems with up to this many instances share their kernels with others of the same shape. */
const LARGEST_SHARED = 64;

/** The kernels of an extract, with their vectors. The unknowns that are held are its last columns. */
class Workspace {
  readonly kernels: ProgramKernels;
  readonly x: Float64Array;
  readonly gradient: Float64Array;
  readonly constants: Float64Array;
  readonly pattern: SparsityPattern;
  readonly entries: Float64Array;
  /** Which of `entries` lie in the columns that are not held. */
  readonly kept: number[] = [];

  constructor(program: Program, columns: number) {
    this.constants = program.shared.slice();
    this.kernels = new ProgramKernels({ ...program, shared: this.constants }, "when-hot");
    this.x = new Float64Array(program.unknownCount);
    this.gradient = new Float64Array(program.unknownCount);
    const { rows, rowStart, columnIndex } = this.kernels.pattern;
    this.entries = new Float64Array(columnIndex.length);
    const starts = new Int32Array(rows + 1);
    for (let row = 0; row < rows; starts[++row] = this.kept.length) {
      for (let at = rowStart[row]; at < rowStart[row + 1] && columnIndex[at] < columns; at++)
        this.kept.push(at);
    }
    this.pattern = {
      rows,
      columns,
      rowStart: starts,
      columnIndex: Int32Array.from(this.kept, (at) => columnIndex[at]),
    };
  }
}

/** Makes subsystems of one program. */
export class Subsystems {
  private readonly extraction: Extraction;
  private readonly workspaces = new Map<string, Workspace>();

  constructor(program: Program) {
    this.extraction = new Extraction(program);
  }

  of(rows: ArrayLike<number>, columns: ArrayLike<number>, held: Float64Array): Subsystem {
    const extract = this.extraction.extract(rows, columns);
    const { program, positions } = extract;
    const count = columns.length;
    const { kernels, x, gradient, constants, pattern, entries, kept } = this.workspaceFor(extract, count);
    const load = (point: Float64Array): Float64Array => {
      for (let k = 0; k < x.length; k++) x[k] = k < count ? point[k] : held[positions[k]];
      for (let k = 0; k < constants.length; k++) constants[k] = program.shared[k];
      return x;
    };
    return {
      pattern,
      residual: (point, f) => {
        kernels.residual(load(point), f);
      },
      termSizes: (point, out) => {
        kernels.termSizes(load(point), out);
      },
      roundingErrors: (point, out) => {
        kernels.roundingErrors(load(point), out);
      },
      linearize(point, f, out) {
        kernels.linearize(load(point), f, entries);
        for (let k = 0; k < kept.length; k++) out[k] = entries[kept[k]];
      },
      vjp(point, w, out) {
        kernels.vjp(load(point), w, gradient);
        for (let k = 0; k < count; k++) out[k] = gradient[k];
      },
    };
  }

  private workspaceFor({ program, origins }: Extract, columns: number): Workspace {
    if (program.blocks.reduce((total, { count }) => total + count, 0) > LARGEST_SHARED)
      return new Workspace(program, columns);
    let shape = `${columns} ${origins.join()}`;
    for (const { count, inputs, outputs } of program.blocks) {
      for (const { at } of [...inputs, ...outputs])
        shape += ` ${count}:${at.table?.join() ?? `${at.base}+${at.stride}`}`;
    }
    let workspace = this.workspaces.get(shape);
    if (!workspace) this.workspaces.set(shape, (workspace = new Workspace(program, columns)));
    return workspace;
  }
}
