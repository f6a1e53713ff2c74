import { readFileSync } from "node:fs";
import { join } from "node:path";
import { solve } from "zeroset";
import { timed, type CaseResult, type Suite } from "./suite.js";

/** A power network, as parameters of power-flow.eqs, and its operating point. */
interface Grid {
  readonly params: Record<"kind" | "P" | "Q" | "Vm" | "Va" | "from" | "to" | "G" | "B", number[]>;
  readonly solution: { readonly v: number[]; readonly t: number[] };
}

const GRIDS = ["1354pegase", "1888rte", "6468rte", "9241pegase", "ACTIVSg10k"];
const LOAD_BUS = 1;
const SLACK_BUS = 3;
/** In per-unit voltage, and in radians. */
const DISTANCE_LIMIT = 1e-7;

/** Unit voltage at the loads, and every angle at the slack bus's. */
function flatStart({ params: { kind, Vm, Va } }: Grid): number[] {
  const voltages = Vm.map((voltage, bus) => (kind[bus] === LOAD_BUS ? 1 : voltage));
  return [...voltages, ...Va.map(() => Va[kind.indexOf(SLACK_BUS)])];
}

/** Any root but the operating point counts as false. */
function runGrid(name: string, model: string, { params, solution }: Grid, start?: number[]): CaseResult {
  const { value: result, milliseconds } = timed(() => solve(model, { params, start }));
  const distance = [...solution.v, ...solution.t].reduce(
    (most, value, j) => Math.max(most, Math.abs(result.x[j] - value)),
    0,
  );
  const passed = result.converged && distance <= DISTANCE_LIMIT;
  return {
    name,
    passed,
    falseClaim: result.converged && !passed,
    milliseconds,
    detail: `${result.status}, off by ${distance.toExponential(1)}, ${result.method}`,
  };
}

export const gridSuites = GRIDS.map((name): Suite => ({
  file: `grids/${name}.json.gz`,
  isSlow: true,
  run(data, folder) {
    const grid = data as Grid;
    const model = readFileSync(join(folder, "grids/power-flow.eqs"), "utf8");
    const cases = [runGrid("stored start", model, grid), runGrid("flat start", model, grid, flatStart(grid))];
    return [{ name: `grid ${name}`, required: cases.length, cases }];
  },
}));
