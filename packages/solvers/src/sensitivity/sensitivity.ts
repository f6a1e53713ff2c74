import type { System } from "@zeroset/autodiff";
import { checkKeys, type BoundSystem } from "@zeroset/expr";
import type { CurrentIterate } from "../iteration/iterate.js";
import { SENSITIVITY_WARNINGS } from "../messages/sensitivity.js";
import { bind } from "../model/bind.js";
import { freeInputs, inputsOf, type FreedSystem } from "../model/inputs.js";
import type { Problem } from "../model/problem.js";
import { SOLVE_OPTIONS } from "../roots/options.js";
import { RootSolver } from "../roots/solver.js";
import { curvatureOf, differentiate, type Column } from "./columns.js";
import { ImplicitFunction } from "./implicit-function.js";
import { isSingular } from "./regularity.js";
import {
  checkSelection,
  chooseInputs,
  chooseResults,
  requireEntries,
  requireRoom,
  uncertaintiesOf,
} from "./selection.js";
import { standardErrorsOf, withTables } from "./tables.js";
import type { SensitivityOptions, SensitivityResult } from "./types.js";

/** Curvature that shifts a result by this share of its standard error changes that error's second digit. */
const MAX_CURVATURE = 0.1;
/** A departure this small a share of a result is the noise of the solves. */
const NEGLIGIBLE = 1e-9;

/** A freed system, with the columns that it fills. */
interface Group {
  readonly freed: FreedSystem;
  readonly columns: Column[];
}

/**
 * Solves a system, and gives the exact derivative of each unknown and `let` by each parameter and known. With
 * uncertain inputs, it gives standard errors too.
 * @example
 * const { derivatives, standardErrors } = sensitivity("param a = 4 ± 0.2; x^2 = a");
 * derivatives.x.a; // 0.25
 * standardErrors.x; // 0.05
 */
export function sensitivity(system: System, options: SensitivityOptions = {}): SensitivityResult {
  checkKeys("sensitivity", options, [...SOLVE_OPTIONS, "uncertainty", "of", "wrt"]);
  checkSelection(options);
  const solveOptions = Object.fromEntries(
    Object.entries(options).filter(([key]) => SOLVE_OPTIONS.includes(key)),
  );
  const solver = new RootSolver("solve", system, solveOptions);
  const result = solver.solve(undefined, undefined);
  const empty = (): SensitivityResult => withTables(result, () => [], [], new Float64Array(0));
  if (result.status === "aborted") return empty();

  const { iterate, problem } = solver.chainFor(solver.prepare().instanceAt(undefined)).run;
  const outcome = solver.monitor.guard(() => {
    const bound = bind(system, options, { free: options.free }).system;
    const { groups, results } = select(system, bound, options);
    if (!result.converged) return empty();
    const { outputNames } = groups[0].freed;
    const nameOf = (k: number): string =>
      k < bound.unknowns.count ? bound.unknowns.nameOf(k) : outputNames[k - bound.unknowns.count];
    const valueOf = (k: number): number => (k < result.x.length ? result.x[k] : result.outputs[nameOf(k)]);
    const columns = groups.flatMap((group) => group.columns);
    const obstacle = obstacleAtRoot(iterate, problem);
    if (obstacle !== undefined) {
      for (const { derivatives } of columns) derivatives.fill(NaN);
      result.warnings.push(obstacle);
    }
    const departures = groups.flatMap(({ freed, columns: own }) => {
      if (obstacle !== undefined) return [];
      const implicit = new ImplicitFunction(iterate, freed);
      differentiate(iterate, implicit, results, own);
      return [curvatureOf(implicit, own)];
    });
    const errors = standardErrorsOf(columns, results.length);
    const isCurved = (k: number, i: number): boolean =>
      departures.some(
        (sizes) =>
          sizes[k] !== 0 && !(sizes[k] <= MAX_CURVATURE * errors[i] + NEGLIGIBLE * Math.abs(valueOf(k))),
      );
    const isUncertain = columns.some(({ uncertainty }) => uncertainty > 0);
    const curved = isUncertain ? results.filter((k, i) => !Number.isNaN(errors[i]) && isCurved(k, i)) : [];
    result.warnings.push(...describeObstacles(columns, nameOf));
    if (curved.length > 0) result.warnings.push(SENSITIVITY_WARNINGS.curved(Array.from(curved, nameOf)));
    return withTables(result, () => Array.from(results, nameOf), columns, errors);
  });
  if ("x" in outcome) return outcome;
  result.warnings.push(SENSITIVITY_WARNINGS.interrupted);
  return empty();
}

function select(
  system: System,
  bound: BoundSystem,
  options: SensitivityOptions,
): { groups: Group[]; results: Int32Array } {
  const inputs = chooseInputs(inputsOf(bound), options);
  const { unknowns } = bound;
  // Naming the `let`s of a large system costs as much as the derivatives.
  const hasOutputs = options.of?.some((name) => !unknowns.positionsOf(name)) ?? true;
  const freedSystems = freeInputs(system, bound, inputs, hasOutputs);
  const results = chooseResults(unknowns, freedSystems[0].outputNames, options);
  requireRoom(results.length, inputs);
  const groups = freedSystems.map((freed) => {
    const uncertainties = uncertaintiesOf(freed.entries, options);
    const columns = freed.entries.map((entry, k) => ({
      entry,
      uncertainty: uncertainties[k],
      derivatives: new Float64Array(results.length),
    }));
    return { freed, columns };
  });
  requireEntries(
    groups.flatMap(({ freed }) => freed.entries),
    options,
  );
  return { groups, results };
}

function obstacleAtRoot(iterate: CurrentIterate, problem: Problem): string | undefined {
  if (!iterate.isSquare) return SENSITIVITY_WARNINGS.notSquare;
  return isSingular(iterate, problem) ? SENSITIVITY_WARNINGS.singular : undefined;
}

function describeObstacles(columns: readonly Column[], nameOf: (result: number) => string): string[] {
  const blocked = (kind: "bound" | "kink"): string[] =>
    columns.filter(({ obstacle }) => obstacle?.kind === kind).map(({ entry }) => entry.name);
  const held = columns.map(({ obstacle }) => obstacle).find((obstacle) => obstacle?.kind === "bound");
  return [
    ...(held ? [SENSITIVITY_WARNINGS.bound(nameOf(held.unknown), blocked("bound"))] : []),
    ...(blocked("kink").length > 0 ? [SENSITIVITY_WARNINGS.kink(blocked("kink"))] : []),
  ];
}
