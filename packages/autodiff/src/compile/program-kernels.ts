import type { Program } from "../blocks/program.js";
import { forward } from "../calculus/forward.js";
import { roundingErrors, termSizes } from "../calculus/magnitudes.js";
import type { Urgency } from "../machine/kernel.js";
import type { Kernel } from "../machine/loop.js";
import { Elimination } from "./elimination.js";
import { localPartials, type LocalPartials } from "./local-partials.js";
import { Passes } from "./passes.js";
import type { Kernels, SparsityPattern } from "./types.js";

/** The kernels of a program, each built on its first call. An argument that a kernel ignores is given x. */
export class ProgramKernels implements Omit<Kernels, "system"> {
  private readonly passes: Passes;
  private structure: { local: LocalPartials; elimination: Elimination | undefined } | undefined;
  private residualKernel: Kernel | undefined;
  private jacobianKernel: Kernel | undefined;
  private linearizeKernel: Kernel | undefined;
  private jvpKernel: Kernel | undefined;
  private vjpKernel: Kernel | undefined;
  private sizeKernel: Kernel | undefined;
  private errorKernel: Kernel | undefined;

  constructor(
    private readonly program: Program,
    urgency: Urgency = "now",
    { isGradient = false } = {},
  ) {
    this.passes = new Passes(program, urgency, Number(isGradient));
  }

  get pattern(): SparsityPattern {
    const { local, elimination } = this.analyse();
    return (elimination ?? local).pattern;
  }

  residual(x: Float64Array, f: Float64Array): void {
    (this.residualKernel ??= this.passes.values())(x, f, x, x);
  }

  jacobian(x: Float64Array, entries: Float64Array): void {
    (this.jacobianKernel ??= this.differentiate(false))(x, x, x, entries);
  }

  linearize(x: Float64Array, f: Float64Array, entries: Float64Array): void {
    (this.linearizeKernel ??= this.differentiate(true))(x, f, x, entries);
  }

  jvp(x: Float64Array, v: Float64Array, out: Float64Array): void {
    (this.jvpKernel ??= this.passes.upward(forward, "from-unknowns"))(x, x, v, out);
  }

  vjp(x: Float64Array, w: Float64Array, out: Float64Array): void {
    (this.vjpKernel ??= this.passes.adjoints())(x, x, w, out);
  }

  termSizes(x: Float64Array, out: Float64Array): void {
    (this.sizeKernel ??= this.passes.upward(termSizes, "unseeded"))(x, x, x, out);
  }

  roundingErrors(x: Float64Array, out: Float64Array): void {
    (this.errorKernel ??= this.passes.upward(roundingErrors, "unseeded"))(x, x, x, out);
  }

  private analyse(): { local: LocalPartials; elimination: Elimination | undefined } {
    if (!this.structure) {
      const { equationCount, unknownCount, intermediateCount } = this.program;
      const local = localPartials(this.program, this.passes.algebra);
      const elimination =
        intermediateCount > 0 ? new Elimination(local.pattern, equationCount, unknownCount) : undefined;
      this.structure = { local, elimination };
    }
    return this.structure;
  }

  private differentiate(withResiduals: boolean): Kernel {
    const { local, elimination } = this.analyse();
    const kernel = this.passes.partials(local, withResiduals);
    if (!elimination) return kernel;
    const partials = new Float64Array(local.pattern.columnIndex.length);
    return (x, f, seed, entries) => {
      kernel(x, f, seed, partials);
      elimination.run(partials, entries);
    };
  }
}
