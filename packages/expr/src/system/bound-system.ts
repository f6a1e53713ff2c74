import { constantValue } from "../evaluate/constants.js";
import { Evaluator, type Scope } from "../evaluate/evaluator.js";
import { NONE, type Graph, type NodeId } from "../graph/graph.js";
import { LIMITS } from "../limits.js";
import { formatNode } from "../print/format.js";
import { toTree, type SystemText } from "../syntax/parse.js";
import { abridge } from "../syntax/source.js";
import { suggest } from "../suggest.js";
import type { Equation, SystemTree } from "../syntax/tree.js";
import { Dependence } from "./dependence.js";
import { requireDetermined } from "./determinacy.js";
import { ONCE, enter, extend, type Domain } from "./domain.js";
import { findFault } from "./explain.js";
import { Family } from "../evaluate/family.js";
import { listUnknowns } from "./listing.js";
import { Parameters } from "./parameters.js";
import { isInterval } from "./points.js";
import { boundEquations, checkOptionTypes, checkParamNames, roleOf, suppliedBy } from "./roles.js";
import type { BindOptions, Role } from "./roles.js";
import type { Params, Unknowns } from "../types.js";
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

/**
 * Parses a system if need be, and settles what each of its names is.
 * @internal
 */
export function bind(system: SystemText, options: BindOptions = {}): BoundSystem {
  checkOptionTypes(options);
  return new BoundSystem(toTree(system, suppliedBy(options)), options);
}

/**
 * A system whose parameters have values, so that its unknowns and equations can be counted.
 * @internal
 */
export class BoundSystem {
  readonly graph: Graph;
  readonly warnings: readonly string[];
  readonly equations: readonly EquationFamily[];
  readonly equationCount: number;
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
  /** By the number of their name in the graph, for speed. */
  private readonly families: (Family | undefined)[] = [];
  private readonly variables: readonly Family[];
  /** The symbols of the unknowns that no `var` declares. */
  readonly undeclared: readonly NodeId[];
  private shapingParams: string[] | undefined;

  constructor(
    readonly tree: SystemTree,
    readonly options: BindOptions,
  ) {
    this.graph = tree.graph;
    this.warnings = tree.source.warnings;
    const equations = boundEquations(tree, options);
    this.dependence = new Dependence(tree, equations, (name) => this.roleOf(name));
    checkParamNames(tree, this.dependence.symbols, options);
    this.evaluator = new Evaluator(this.graph, this.scopeAt(undefined), tree.source);
    this.parameters = new Parameters(tree, options.free ?? []);
    this.parameters.assign(options.params ?? {}, this.evaluator);

    this.undeclared = this.dependence
      .namesIn(equations.map(({ residual }) => residual))
      .filter((node) => !this.dependence.isStatic(node) && !tree.declarations.has(this.graph.name(node)));
    this.variables = listUnknowns(this);
    let rows = 0;
    this.equations = equations.map((equation) => {
      const domain = this.instancesOf(equation, LIMITS.unknowns - rows);
      rows += domain.count;
      return { equation, domain, firstRow: rows - domain.count };
    });
    if (rows === 0)
      throw tree.source.error("index", "Every range is empty: there is no equation.", equations[0].position);
    this.equationCount = rows;

    const { count } = this.table;
    const bounded = this.variables.some(({ declaration }) => declaration.lower !== NONE);
    this.start = new Float64Array(count).fill(1);
    this.lower = bounded ? new Float64Array(count).fill(-Infinity) : undefined;
    this.upper = bounded ? new Float64Array(count).fill(Infinity) : undefined;
    for (const family of this.variables) this.readStartAndBounds(family);
    for (const name of options.free ?? []) {
      this.start[this.table.position(this.table.firstSlot(name))] = this.paramValue(name) ?? 1;
    }
  }

  get unknowns(): Unknowns {
    return this.table;
  }

  roleOf(name: string): Role {
    return roleOf(name, this.tree, this.options);
  }

  paramValue(name: string): number | undefined {
    return this.parameters.get(name);
  }

  /** The default of a parameter as the text states it, or NONE if the caller gave the value. */
  paramDefinition(name: string): NodeId {
    return this.parameters.isOverridden(name) ? NONE : (this.tree.declarations.get(name)?.value ?? NONE);
  }

  /**
   * Gives the parameters new values. Returns false if that changes the system's shape, or which of its names
   * are parameters; the old values then stay, and the system must be bound anew.
   */
  setParams(params: Params): boolean {
    const { parameters, dependence } = this;
    if (!parameters.keepsNames(params)) return false;
    const old = parameters.overrides;
    const shaping = (this.shapingParams ??= [...parameters.names].filter((name) => dependence.shapes(name)));
    const before = shaping.map((name) => parameters.get(name));
    let fits = false;
    try {
      parameters.assign(params, this.evaluator);
      fits = shaping.every((name, k) => parameters.get(name) === before[k]);
    } finally {
      if (!fits) parameters.assign(old, this.evaluator);
    }
    if (!fits) return false;
    for (const family of this.variables) {
      const { value, lower, upper } = family.declaration;
      const moves =
        dependence.usesParams(value) || dependence.usesParams(lower) || dependence.usesParams(upper);
      if (moves) this.readStartAndBounds(family);
    }
    return true;
  }

  /** The position in x of an unknown in the text, at the present values of the loop indices. */
  positionOf(unknown: NodeId, evaluator = this.evaluator): number {
    const first = this.table.firstSlot(this.graph.name(unknown));
    if (this.graph.op(unknown) === "symbol") return this.table.position(first);
    const offset = this.familyOf(unknown).checkedOffset(unknown, evaluator.subscripts(unknown), evaluator);
    return this.table.position(first + offset);
  }

  /** "equation 2", with the line and indices where it is one of a family. */
  describeEquation(row: number): string {
    const { equation, domain, firstRow } = this.familyAt(row);
    if (this.options.columns) return `row ${domain.values[0][row - firstRow] + 1} of the data`;
    if (domain.indices.length === 0) return `equation ${row + 1}`;
    const indices = domain.indices.map(
      (index, k) => `${this.graph.indexNames[index]} = ${domain.values[k][row - firstRow]}`,
    );
    return `equation ${row + 1} (line ${this.tree.source.place(equation.position).line}, ${indices.join(", ")})`;
  }

  /** Why a residual is not finite at x: "log of -3.2 in equation 2: log(x - 4)". */
  explain(x: Float64Array, row: number): string {
    const { equation, domain, firstRow } = this.familyAt(row);
    const evaluator = new Evaluator(this.graph, this.scopeAt(x), this.tree.source);
    enter(evaluator, domain, row - firstRow);
    if (Number.isFinite(evaluator.result(equation.residual)))
      return `a slope that is not finite in ${this.describeEquation(row)}`;
    const { node, fault } = findFault(evaluator, equation.residual);
    return `${fault} in ${this.describeEquation(row)}: ${abridge(formatNode(this.graph, node))}`;
  }

  /** Throws if there are too many unknowns, and some are neither declared nor among those given. */
  requireDetermined(given: readonly string[] = []): void {
    requireDetermined(this, given);
  }

  private scopeAt(x: Float64Array | undefined): Scope {
    const { graph } = this;
    const noValue = (node: NodeId): never => {
      const name = graph.name(node);
      const advice =
        suggest(name, this.parameters.names) || " Only a parameter declared above can be used here.";
      throw this.evaluator.error("unknown-name", `"${name}" has no value here.${advice}`, node);
    };
    return {
      symbol: (node) => {
        const name = graph.name(node);
        if (x && !this.dependence.isStatic(node)) return x[this.positionOf(node)];
        return (
          this.parameters.get(name) ??
          (this.roleOf(name) === "constant" ? constantValue(name) : undefined) ??
          noValue(node)
        );
      },
      element: (node, subscripts, evaluator) => {
        const family = this.familyOf(node);
        family.checkedOffset(node, subscripts, evaluator);
        if (family.declaration.kind === "let") return 0;
        return x ? x[this.positionOf(node, evaluator)] : noValue(node);
      },
      column: (node, row) => this.options.columns?.[graph.name(node)][row] ?? NaN,
    };
  }

  familyOf(element: NodeId): Family {
    const id = this.graph.payload(element);
    return (this.families[id] ??= new Family(this.dependence.declarationOf(element), this.evaluator));
  }

  private familyAt(row: number): EquationFamily {
    return this.equations.findLast(({ firstRow }) => firstRow <= row) ?? this.equations[0];
  }

  private instancesOf({ ranges }: Equation, room: number): Domain {
    let domain = ONCE;
    for (const range of ranges) {
      domain = extend(
        this.evaluator,
        domain,
        range,
        room,
        `That makes more than ${LIMITS.unknowns} equations.`,
      ).domain;
    }
    return domain;
  }

  private readStartAndBounds(family: Family): void {
    const { evaluator, table } = this;
    const { name, value, lower, upper, position } = family.declaration;
    const first = table.firstSlot(name);
    const varies = [value, lower, upper].some(
      (node) => node !== NONE && this.graph.freeIndices(node).length > 0,
    );
    let [start, low, high] = [1, -Infinity, Infinity];
    for (let offset = 0; offset < family.count; offset++) {
      if (varies || offset === 0) {
        family.enter(evaluator, offset);
        low = lower === NONE ? -Infinity : evaluator.result(lower);
        high = upper === NONE ? Infinity : evaluator.result(upper);
        start = value === NONE ? Math.min(Math.max(1, low), high) : evaluator.result(value);
      }
      if (!isInterval(low, high) || !Number.isFinite(start)) {
        const problem = isInterval(low, high) ? `starts at ${start}` : `has no value in [${low}, ${high}]`;
        throw this.tree.source.error("declaration", `"${family.nameOf(offset)}" ${problem}.`, position);
      }
      const at = table.position(first + offset);
      this.start[at] = start;
      if (this.lower && this.upper) [this.lower[at], this.upper[at]] = [low, high];
    }
  }
}
