import { WORK_PER_NAME, checkpoint } from "../checkpoint.js";
import { Evaluator } from "../evaluate/evaluator.js";
import { Family } from "../evaluate/family.js";
import { Parameters } from "../evaluate/parameters.js";
import { NONE, type Graph, type NodeId } from "../graph/graph.js";
import { LIMITS } from "../limits.js";
import type { Callables } from "../special/callables.js";
import type { Declaration, Equation, SystemTree } from "../syntax/tree.js";
import type { Unknowns } from "../types.js";
import { analyse } from "./analysis.js";
import type { Dependence } from "./dependence.js";
import { requireDetermined } from "./determinacy.js";
import { ONCE, enter, type Domain } from "./domain.js";
import { describeEquation, faultAt, type EquationFault } from "./explain.js";
import { instancesIn } from "./filter.js";
import { checkUncertainties, listInputs, type SystemInput } from "./inputs.js";
import { listUnknowns } from "./listing.js";
import { outputsAt, type Outputs } from "./outputs.js";
import { byName } from "./points.js";
import { checkParamNames, type BindOptions, type Role } from "./roles.js";
import { SystemScope } from "./scope.js";
import { readStartAndBounds, startFreed } from "./starts.js";
import { UnknownTable } from "./unknown-table.js";

/**
 * An equation of the text with its instances, which are rows `firstRow` onward.
 * @internal
 */
export interface EquationFamily {
  readonly equation: Equation;
  readonly domain: Domain;
  readonly firstRow: number;
}

const noOutputs = (): Record<string, number> => ({});

/**
 * A system whose parameters have values, so that its unknowns and equations can be counted.
 * @internal
 */
export class BoundSystem {
  readonly graph: Graph;
  readonly warnings: readonly string[];
  readonly roleOf: (name: string) => Role;
  readonly equations: readonly EquationFamily[];
  readonly equationCount: number;
  readonly lets: readonly Declaration[];
  readonly dependence: Dependence;
  /** Evaluates the nodes that depend on no unknown. */
  readonly evaluator: Evaluator;
  /** As declared, else 1, or the nearest bound to 1. */
  readonly start: Float64Array;
  /** Absent if the text declares no bounds. */
  readonly lower: Float64Array | undefined;
  readonly upper: Float64Array | undefined;
  readonly table = new UnknownTable();
  readonly parameters: Parameters;
  /** The unknowns that `var` declares. */
  readonly variables: readonly Family[];
  /** The symbols of the others. */
  readonly undeclared: readonly NodeId[];
  /** By the number of their name in the graph, for speed. */
  private readonly families: (Family | undefined)[] = [];
  private tables: Callables | undefined;
  private outputsAtStart: Outputs | undefined;

  constructor(
    readonly tree: SystemTree,
    readonly options: BindOptions,
  ) {
    const { graph, source } = tree;
    const { functions, free } = options;
    this.graph = graph;
    this.warnings = source.warnings;
    const { roleOf, equations, lets, dependence } = analyse(tree, options);
    this.roleOf = roleOf;
    this.lets = lets;
    this.dependence = dependence;
    checkParamNames(tree, this.dependence.symbols, options);
    this.evaluator = this.evaluatorFor(undefined);
    const lacking = (name: string): "start" | undefined => (free?.includes(name) ? "start" : undefined);
    this.parameters = new Parameters(tree, this.evaluator, { functions, lacking });
    if (options.params || tree.declarations.size + tree.knowns.size > 0) {
      this.parameters.assign(options.params ?? {});
      checkUncertainties(this);
    }
    if (functions) this.tables = this.parameters.newCallables();
    for (const call of this.dependence.calls)
      if (graph.callee(call).lists.length > 0) this.callables.table(graph.callee(call));

    this.undeclared = this.dependence.unknownSymbols.filter(
      (node) => !tree.declarations.has(graph.name(node)),
    );
    this.variables = listUnknowns(this);
    let rows = 0;
    this.equations = equations.map((equation) => {
      checkpoint(WORK_PER_NAME);
      const domain = this.instancesOf(equation, LIMITS.unknowns - rows);
      rows += domain.count;
      return { equation, domain, firstRow: rows - domain.count };
    });
    if (rows === 0) {
      const cause = equations.length > 0 ? "Every range is empty" : "Every known is freed";
      throw source.error("index", `${cause}: there is no equation.`, tree.equations[0].position);
    }
    this.equationCount = rows;

    const { count } = this.table;
    const bounded = this.variables.some(({ declaration }) => declaration.lower !== NONE);
    this.start = new Float64Array(count).fill(1);
    this.lower = bounded ? new Float64Array(count).fill(-Infinity) : undefined;
    this.upper = bounded ? new Float64Array(count).fill(Infinity) : undefined;
    for (const family of this.variables) readStartAndBounds(this, family);
    startFreed(this);
  }

  get unknowns(): Unknowns {
    return this.table;
  }

  /** How many of the last unknowns are freed parameters and knowns. */
  get freedCount(): number {
    const countOf = (name: string): number => this.table.positionsOf(name)?.length ?? 0;
    return (this.options.free ?? []).reduce((count, name) => count + countOf(name), 0);
  }

  /** The parameters and knowns, with their present values. */
  get inputs(): SystemInput[] {
    return listInputs(this);
  }

  /** The `let`s, at the start. */
  get outputs(): Outputs {
    return (this.outputsAtStart ??= outputsAt(this, this.start));
  }

  /** What kernels call. Its tables follow new parameters. */
  get callables(): Callables {
    return (this.tables ??= this.parameters.newCallables());
  }

  refreshTables(): void {
    this.tables?.refresh();
  }

  /** A function that gives each `let` at x, under the parameters as they are now. */
  outputsAt(x: Float64Array): () => Record<string, number> {
    if (this.lets.length === 0) return noOutputs;
    const { revision } = this.parameters;
    const params = this.parameters.snapshot();
    return () => {
      const isCurrent = revision === this.parameters.revision;
      const system = isCurrent ? this : new BoundSystem(this.tree, { ...this.options, params: params() });
      const { names, values } = outputsAt(system, x);
      return byName(names, values);
    };
  }

  /** The value of a parameter, a known, or an element such as `c[2]`. */
  paramValue(name: string): number | undefined {
    const parameter = this.parameters.all.get(name);
    if (parameter) return parameter.list ? undefined : this.parameters.valueOf(parameter);
    const [family, subscripts = ""] = name.split(/[[\]]/);
    const list = this.parameters.all.get(family)?.list;
    return list?.data[list.family.offsetOf(subscripts.split(",").map(Number))];
  }

  /** The position in x of an unknown in the text, at the present values of the loop indices. */
  positionOf(unknown: NodeId, evaluator = this.evaluator): number {
    const first = this.table.firstSlot(this.graph.name(unknown));
    if (this.graph.op(unknown) === "symbol") return this.table.position(first);
    const offset = this.familyOf(unknown).checkedOffset(unknown, evaluator.subscripts(unknown), evaluator);
    return this.table.position(first + offset);
  }

  describeEquation(row: number): string {
    return describeEquation(this, row);
  }

  /** Why a residual or its slope is not finite at x. */
  fault(x: Float64Array, row: number): EquationFault {
    return faultAt(this, x, row);
  }

  explain(x: Float64Array, row: number): string {
    return this.fault(x, row).text;
  }

  /** An evaluator of every node at x, or with no x, of those that depend on no unknown. */
  evaluatorFor(x: Float64Array | undefined): Evaluator {
    return new Evaluator(this.graph, new SystemScope(this, x), this.tree.source);
  }

  /** An evaluator at x with the indices of one row, and that row's residual. */
  evaluatorAt(x: Float64Array, row: number): { evaluator: Evaluator; root: NodeId } {
    const { equation, domain, firstRow } = this.familyAt(row);
    const evaluator = this.evaluatorFor(x);
    enter(evaluator, domain, row - firstRow);
    return { evaluator, root: equation.residual };
  }

  /** Throws if there are too many unknowns, and some are neither declared nor among those given. */
  requireDetermined(given: readonly string[] = []): void {
    requireDetermined(this, given);
  }

  familyOf(element: NodeId): Family {
    const id = this.graph.payload(element);
    return (this.families[id] ??= new Family(this.dependence.declarationOf(element), this.evaluator));
  }

  familyAt(row: number): EquationFamily {
    return this.equations.findLast(({ firstRow }) => firstRow <= row) ?? this.equations[0];
  }

  instancesOf({ ranges }: Pick<Equation, "ranges">, room: number): Domain {
    let domain = ONCE;
    for (const range of ranges) {
      domain = instancesIn(
        this,
        domain,
        range,
        room,
        `That makes more than ${LIMITS.unknowns} equations.`,
      ).domain;
    }
    return domain;
  }
}
