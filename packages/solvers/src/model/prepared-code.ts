import type { Params, Point } from "@zeroset/expr";
import { project } from "./box.js";
import { CodeProblem } from "./code-problem.js";
import { bindCode, checkCodeSystem, refuseParams, type CodeSystem } from "./code-system.js";
import type { ModelOptions } from "./options.js";
import { PointReader } from "./point-reader.js";
import type { Instance, Prepared } from "./prepared.js";

/** A system given as code, prepared for many solves. The first start fixes its unknowns and equations. */
export class PreparedCode implements Prepared {
  private first: { instance: Instance; reader: PointReader } | undefined;

  constructor(
    private readonly system: CodeSystem,
    private readonly options: ModelOptions,
  ) {
    checkCodeSystem(system);
  }

  setParams(params: Params | undefined): void {
    if (params !== undefined) refuseParams();
  }

  setParamValues(names: readonly string[]): void {
    if (names.length > 0) refuseParams();
  }

  instanceAt(point: Point | undefined): Instance {
    const { instance, reader } = (this.first ??= this.bind(point));
    this.readStart(reader, point, instance.start);
    return instance;
  }

  private bind(point: Point | undefined): { instance: Instance; reader: PointReader } {
    const { system, options } = this;
    const { unknowns, box, start } = bindCode({ ...options, start: options.start ?? point });
    const reader = new PointReader(unknowns);
    this.readStart(reader, point, start);
    project(start, box);
    const problem = new CodeProblem(system, unknowns, box, start);
    return { instance: { problem, naming: problem, box, start, warnings: [] }, reader };
  }

  private readStart(reader: PointReader, point: Point | undefined, start: Float64Array): void {
    start.fill(1);
    if (this.options.start !== undefined) reader.read(this.options.start, start);
    if (point !== undefined) reader.read(point, start);
  }
}
