import { buildResult } from "../../iteration/result.js";
import { rootMessage } from "../../messages/roots.js";
import type { Instance } from "../../model/prepared.js";
import { ROOT } from "../../termination/root/verdict.js";
import { RootSolver } from "../solver.js";
import type { SolveResult } from "../types.js";
import { EasyPath } from "./easy-path.js";

/** A solver that will be used often enough to pay for an `EasyPath`. */
export class PreparedSolver extends RootSolver {
  private easy: { readonly instance: Instance; readonly path: EasyPath | undefined } | undefined = undefined;

  /** The easy path, if it leads to a root from the instance's start. */
  solveEasily(instance: Instance): EasyPath | undefined {
    if (this.easy?.instance !== instance) this.easy = { instance, path: EasyPath.of(instance, this.options) };
    const { monitor } = this;
    const { path } = this.easy;
    if (path === undefined || (monitor.isLimited && monitor.interruption() !== undefined)) return undefined;
    return path.solve() ? path : undefined;
  }

  protected override solveInstance(instance: Instance): SolveResult {
    const path = this.solveEasily(instance);
    if (path === undefined) return super.solveInstance(instance);
    const { problem, naming, warnings } = instance;
    const { x, residualNorm } = path.at;
    return buildResult({
      outcome: ROOT,
      message: rootMessage(ROOT, naming),
      unknowns: naming.unknowns,
      system: problem.system,
      x,
      residualNorm,
      method: "newton",
      progress: path,
      attempts: undefined,
      warnings,
    });
  }
}
