import { CompiledSystem } from "@zeroset/autodiff";
import {
  isList,
  listedUnknowns,
  readPoint,
  ZerosetError,
  type Params,
  type Point,
  type Unknowns,
} from "@zeroset/expr";
import { boxFor, project } from "../model/box.js";
import { namesIn, badOption } from "../iteration/options.js";
import { Chain } from "./chain.js";
import type { CodeSystem, SolveMethod, SolveOptions, SolveResult } from "./types.js";
import { CodeProblem } from "../model/code-problem.js";

/** Whether a system is given as code. A compiled system has a `residual` too, and is not. */
export function isCodeSystem(system: unknown): system is CodeSystem {
  return (
    typeof system === "object" &&
    system !== null &&
    "residual" in system &&
    !(system instanceof CompiledSystem)
  );
}

/** Solves a system given as code. The first start fixes how many unknowns and equations it has. */
export class CodeSolver {
  private unknowns: Unknowns | undefined;
  private chain: Chain | undefined;

  constructor(
    private readonly system: CodeSystem,
    private readonly options: SolveOptions,
    private readonly methods: readonly SolveMethod[],
  ) {
    const given: { residual?: unknown; jacobian?: unknown } = system;
    if (typeof given.residual !== "function" || !["function", "undefined"].includes(typeof given.jacobian)) {
      throw new ZerosetError(
        "argument",
        "In a system given as code, residual and jacobian must be functions.",
      );
    }
  }

  solve(point: Point | undefined, params: Params | undefined): SolveResult {
    const { options } = this;
    if (params !== undefined || options.params !== undefined) {
      throw new ZerosetError("argument", "A system given as code takes no params.");
    }
    const unknowns = (this.unknowns ??= listedUnknowns(this.namesFrom(options.start ?? point)));
    const start = new Float64Array(unknowns.count).fill(1);
    if (options.start !== undefined) readPoint(options.start, unknowns, start, "start");
    if (point !== undefined) readPoint(point, unknowns, start, "start");
    return (this.chain ??= this.prepare(unknowns, start)).solve(start, []);
  }

  private prepare(unknowns: Unknowns, start: Float64Array): Chain {
    const box = boxFor({ unknowns }, this.options.bounds);
    project(start, box);
    const problem = new CodeProblem(this.system, unknowns, box, start);
    return new Chain(problem, problem, box, this.options, this.methods);
  }

  private namesFrom(start: Point | undefined): readonly string[] {
    const variables: unknown = this.options.variables;
    if (
      variables !== undefined &&
      !(Array.isArray(variables) && variables.every((name) => typeof name === "string"))
    ) {
      throw badOption("variables", "a list of names", variables);
    }
    const names =
      this.options.variables ?? (isList(start) ? Array.from(start, (_, j) => `x${j + 1}`) : namesIn(start));
    if (names.length > 0) return names;
    throw new ZerosetError(
      "argument",
      "A system given as code needs a start or variables, to tell how many unknowns it has.",
    );
  }
}
