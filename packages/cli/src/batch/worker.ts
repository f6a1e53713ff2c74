// The entry of a worker thread of `solve --batch`.
import { getEnvironmentData } from "node:worker_threads";
import type { Block } from "../table/records.js";
import type { Plan } from "./plan.js";
import { PLAN_KEY, RowSolver } from "./row-solver.js";
import type { Solved } from "./solved.js";

const solver = new RowSolver(getEnvironmentData(PLAN_KEY) as Plan);

export default function solveBlock(block: Block): Solved {
  return solver.solve(block);
}
